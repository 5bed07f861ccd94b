using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Domain.Values;
using RegularlyPS.Files.Sheets.Reading;
using RegularlyPS.Files.Sheets.Writing;
using RegularlyPS.TestKit;

namespace RegularlyPS.Tests.Syncing;

public class RememberedReadingTests
{
    private static readonly DateOnly Today = new(2025, 12, 1);

    private static readonly string[] OwnList =
    [
        "Chore|Kind|Every|Tool|Who",
        "Mop|wet|7|pail|Sam",
        "Dust|dry|2|cloth|Alex",
        "Iron|hot|3|board|Sam",
    ];

    private static readonly string[] Export =
    [
        "Id|Name|Period|Owner|Room|Tags|LastPerformed|Due|Details",
        "1|Mop|7|Sam|Hall|wet|||Soap",
        "2|Dust|2|Alex|Hall|dry|||Cloth",
        "3|Iron|30|Sam|Attic|hot|||Shirts",
    ];

    private static readonly string[] Counts =
    [
        "Room|Job|Times per week|Supplies",
        "Hall|Mop|1|pail",
        "Hall|Dust|2|cloth",
        "Attic|Iron|7|board",
    ];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [Trait("Category", "Long")]
    public void No_word_in_a_text_cell_of_a_synced_workbook_changes_a_period(int seed)
    {
        using var folder = new TempFolder();
        string[][] lists = [OwnList, Export, Counts];
        var file = Synced(KeptBook.Create(folder.File("Chores.xlsx"), lists[seed]).Path);

        Assert.Empty(Misreadings(file, seed));
    }

    [Fact]
    public void Some_words_do_in_a_workbook_that_was_never_synced()
    {
        using var folder = new TempFolder();
        var file = Read(KeptBook.Create(folder.File("Chores.xlsx"), OwnList).Path);

        Assert.NotEmpty(Misreadings(file, seed: 0).Take(1));
    }

    [Fact]
    [Trait("Category", "Long")]
    public void No_word_changes_a_period_in_a_text_file_with_our_headers()
    {
        using var folder = new TempFolder();
        File.WriteAllLines(folder.File("Chores.csv"), Export.Select(row => row.Replace('|', ',')));

        Assert.Empty(Misreadings(Read(folder.File("Chores.csv")), seed: 3));
    }

    // Each word of the vocabulary goes into one text cell or a whole column of them, which the seed chooses. That is
    // done in memory, since saving a file for each word would take minutes.
    private static IEnumerable<string> Misreadings(ChoreFile file, int seed)
    {
        var (grid, periods) = (file.Lists[0].Grid, PeriodsIn(file.Lists[0]));
        Assert.All(file.Lists[0].Rows, row => Assert.NotNull(row.Row.Period));
        var slots = Enumerable.Range(0, grid.Columns.Count).Where(slot => IsWord(grid.Rows[1].Cells.At(slot))).ToList();
        var random = new Random(seed);
        foreach (var word in Vocabulary.Lines.SelectMany(line => line.FoldedWords()).Distinct())
        {
            var slot = slots[random.Next(slots.Count)];
            var rows = random.Next(2) == 0 ? grid.Rows.Skip(1) : [grid.Rows[random.Next(1, grid.Rows.Count)]];
            var typed = grid.Rows.Select(row => rows.Contains(row) ? WithWord(row, slot, word) : row);
            var read = PeriodsIn(ListIn(file, grid with { Rows = [.. typed] }));
            if (read != periods)
            {
                yield return $"'{word}' in column {slot + 1} of {rows.Count()} rows: {read}";
            }
        }

        static bool IsWord(object? cell) => cell is string text && char.IsLetter(text[0]);
    }

    private static GridRow WithWord(GridRow row, int slot, string word) =>
        new(row.Number, [.. row.Cells[..slot], word, .. row.Cells[(slot + 1)..]]);

    private static ChoreList? ListIn(ChoreFile file, Grid cells)
    {
        var sheet = new WorkbookSheet(cells.Sheet, IsHidden: false, [], _ => cells);
        var reading = Sniffer.Sniff(file.Path, [sheet], new Corrections(), file.Memory.Readings);
        return reading is { Refusal: null, Lists: [var list] }
            ? ChoreList.Read(list.Grid, list.Reading, new Remarks())
            : null;
    }

    private static ChoreFile Read(string path) => ChoreFile.Read(path, new ReadingOptions(), new Remarks());

    private static string PeriodsIn(ChoreList? list) =>
        string.Concat(list?.Rows.Select(row => $"{row.Number}={row.Row.Period},") ?? ["no list"]);

    private static ChoreFile Synced(string path)
    {
        using (var sheet = new ExistingSheet(Read(path), forget: false))
        {
            using var written = sheet.Prepare(
                ListSync.Plan(sheet.Kept, Household.Empty, Today, new SyncOptions()).Sheet
            );
            written.PublishAsNewVersion();
        }

        return Read(path);
    }
}
