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

    // Each word goes into one cell or a whole column, which the seed chooses. The real workbook is synced and read once,
    // and the word is put into its cells in memory, since saving a file for each would take minutes.
    [Theory]
    [InlineData(
        1,
        "Name|Period|Tags|Owner|Room|Details",
        "Mop|7|wet|Sam|Hall|Soap",
        "Dust|2|dry|Alex|Hall|Cloth",
        "Iron|30|hot|Sam|Attic|Shirts"
    )]
    [InlineData(2, "Chore|Kind|Every|Tool|Who", "Mop|wet|7|pail|Sam", "Dust|dry|2|cloth|Alex", "Iron|hot|3|board|Sam")]
    [InlineData(3, "Room|Job|Times per week|Supplies", "Hall|Mop|1|pail", "Hall|Dust|2|cloth", "Attic|Iron|7|board")]
    public void No_word_in_a_text_cell_of_a_synced_workbook_changes_a_period(int seed, params string[] rows)
    {
        using var folder = new TempFolder();
        var file = Synced(KeptBook.Create(folder.File("Chores.xlsx"), rows).Path);
        var (grid, periods) = (file.Lists[0].Grid, PeriodsIn(file.Lists[0]));
        var slots = Enumerable
            .Range(0, grid.Columns.Count)
            .Where(slot => grid.Rows[1].Cells.At(slot) is string)
            .ToArray();
        var words = Vocabulary.Lines.SelectMany(line => line.FoldedWords()).Distinct().ToList();
        var random = new Random(seed);

        var misread = words.Select(Misreading).OfType<string>().ToList();

        Assert.True(
            words.Count > 1000 && periods == PeriodsIn(Read(grid)) && !periods.Contains("=,", StringComparison.Ordinal)
        );
        Assert.True(misread.Count == 0, $"{misread.Count} times, such as:\n{string.Join('\n', misread.Take(12))}");

        string? Misreading(string word)
        {
            var (slot, only) = (
                slots[random.Next(slots.Length)],
                random.Next(2) == 0 ? random.Next(1, rows.Length) : (int?)null
            );
            var typed = grid.Rows.Select(
                (row, index) =>
                    index > 0 && index == (only ?? index)
                        ? row with
                        {
                            Cells = [.. row.Cells[..slot], word, .. row.Cells[(slot + 1)..]],
                        }
                        : row
            );
            var read = PeriodsIn(Read(grid with { Rows = [.. typed] }));
            return read == periods ? null : $"'{word}' in column {slot + 1}, row {only + 1}: {read}";
        }

        ChoreList? Read(Grid cells)
        {
            var sheet = new WorkbookSheet(cells.Sheet, IsHidden: false, [], _ => cells);
            var reading = Sniffer.Sniff(file.Path, [sheet], new Corrections(), file.Memory.Readings);
            return reading is { Refusal: null, Lists: [var list] }
                ? ChoreList.Read(list.Grid, list.Reading, new Remarks())
                : null;
        }
    }

    private static string PeriodsIn(ChoreList? list) =>
        string.Concat(list?.Rows.Select(row => $"{row.Number}={row.Row.Period},") ?? ["no list"]);

    private static ChoreFile Synced(string path)
    {
        using (var sheet = new ExistingSheet(ChoreFile.Read(path, new ReadingOptions(), new Remarks()), forget: false))
        {
            using var written = sheet.Prepare(
                ListSync.Plan(sheet.Kept, Household.Empty, Today, new SyncOptions()).Sheet
            );
            written.PublishAsNewVersion();
        }

        return ChoreFile.Read(path, new ReadingOptions(), new Remarks());
    }
}
