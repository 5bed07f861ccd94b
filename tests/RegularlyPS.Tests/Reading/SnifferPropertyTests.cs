using System.Globalization;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing;

namespace RegularlyPS.Tests.Reading;

public class SnifferPropertyTests
{
    // Lists whose columns are told by their values, so that one more row could sway a fresh guess.
    private static readonly string[] SwayedByValues =
    [
        "Chore|Every|Type|Notes/Mop|2|weeks|/Bins|3|days|early",
        "Chore|Frequency|How often/Mop|2|weekly/Bins|3|monthly",
        "Chore|When|Time/Mop|weekly|15 min/Bins|daily|",
        "Name|Job|Days/Sam|Mop the hall|7/Alex|Bins|3",
        "Task|Interval|Times|Last done/Mop|7|3|13.02.2025/Bins|14|1|01.03.2025",
        "Id|Name|Period|Tags|Owner/1|Mop|7||/2|Bins|14||",
    ];

    public SnifferPropertyTests() => CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("en-US");

    [Fact]
    public void A_grid_that_is_read_by_its_own_reading_gives_the_same_rows()
    {
        var remembered = 0;
        foreach (var (seed, grid, reading) in Readings().Where(each => !each.Reading.IsReadOnly))
        {
            var again = Assert.Single(Sniff(grid, reading.ToRemember()).Lists).Reading;

            Assert.True(RowsOf(grid, reading).SequenceEqual(RowsOf(grid, again)), $"Seed {seed}");
            remembered += again.Fit == Fit.Remembered ? 1 : 0;
        }

        Assert.True(remembered > 100, $"Only {remembered} readings were remembered.");
    }

    [Fact]
    public void Adding_a_row_changes_no_row_of_a_given_reading_in_any_layout()
    {
        var layouts = new HashSet<ChoreLayout>();
        foreach (var (seed, grid, reading) in Readings().Where(each => !each.Reading.Bounds.IsSideways))
        {
            var before = RowsOf(grid, reading);

            var after = RowsOf(WithRows(grid, new(seed)), reading);

            Assert.True(before.SequenceEqual(after.Take(before.Count)), $"Seed {seed}");
            layouts.Add(reading.Layout);
        }

        Assert.Equal([ChoreLayout.Worksheets], Enum.GetValues<ChoreLayout>().Except(layouts));
    }

    [Fact]
    public void Adding_rows_changes_no_column_of_a_remembered_reading_though_it_would_sway_a_guess()
    {
        var swayed = 0;
        foreach (var (seed, grid, reading) in Readings().Where(each => !each.Reading.IsReadOnly))
        {
            var longer = WithRows(grid, new(seed));

            var kept = Sniff(longer, reading.ToRemember()).Lists[0].Reading;

            Assert.True(UsedColumns(reading).SequenceEqual(UsedColumns(kept)), $"Seed {seed}");
            var isSame =
                Sniff(longer).Lists is [var guessed]
                && UsedColumns(reading).SequenceEqual(UsedColumns(guessed.Reading));
            swayed += isSame ? 0 : 1;
        }

        Assert.True(swayed > 20, $"Only {swayed} guesses were swayed.");
    }

    [Fact]
    public void Each_filled_cell_is_a_header_is_used_or_is_left_out()
    {
        foreach (var (seed, grid, reading) in Readings().Where(each => !each.Reading.Bounds.IsSideways))
        {
            var choreRows = ChoreList.Read(grid, reading, new()).Rows.Select(row => row.Number);
            var headings = reading.Rows.Where(row =>
                row.Value is { Kind: RowKind.RoomHeading } or { Period: not null }
            );
            var usedRows = choreRows
                .Concat((reading.Chores is null ? headings : reading.Rows).Select(row => row.Key))
                .ToHashSet();
            var unused = grid.Where((row, column) => !IsHeader(row) && !(usedRows.Contains(row) && IsUsed(column)));

            var unsaid = unused.Where((row, column) => !reading.LeftOut.Any(cells => Covers(cells.Where, row, column)));

            Assert.True(unsaid.Rows.Count == 0, $"Seed {seed}");

            bool IsHeader(int row) => row >= reading.Bounds.HeaderRow && row < reading.Bounds.Body.FirstRow;

            // An outline has lines, and no columns.
            bool IsUsed(int column) =>
                reading.Columns.Roles.Count == 0
                || reading.Columns.Roles.Any(role => role.Column.Number == column && role.Use != ColumnUse.NotUsed);
        }

        static bool Covers(string where, int row, int column) =>
            where.Split(' ', '-') switch
            {
                ["column", var letter] => CellRange.ColumnOf(letter) == column,
                [_, .. var rows] => row >= Number(rows[0]) && row <= Number(rows[^1]),
                _ => false,
            };

        static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
    }

    private static IEnumerable<(int Seed, Grid Grid, ListReading Reading)> Readings()
    {
        for (var seed = 0; seed < 700; seed++)
        {
            var random = new Random(seed);
            var grid = seed % 5 == 0 ? GridOf(RandomSheets.Pick(random, SwayedByValues)) : RandomSheets.Grid(random);
            if (Sniff(grid) is { Refusal: null, Lists: [var list] })
            {
                yield return (seed, grid, list.Reading);
            }
        }
    }

    private static FileReading Sniff(Grid grid, params RememberedReading[] remembered) =>
        Sniffer.Sniff(grid.File, [new(null, IsHidden: false, [], _ => grid)], new(), remembered);

    private static List<string> RowsOf(Grid grid, ListReading reading) =>
        [.. ChoreList.Read(grid, reading, new()).Rows.Select(row => Answer.Describe(row.Row))];

    private static IEnumerable<object> UsedColumns(ListReading reading) =>
        reading.Columns.Roles.Where(role => role.Use != ColumnUse.NotUsed).Select(role => role with { Reason = "" });

    private static Grid GridOf(string text)
    {
        var grid = new GridBuilder("random", sheet: null);
        foreach (var (row, line) in text.Split('/').Index())
        {
            foreach (var (column, cell) in line.Split('|').Index())
            {
                grid.Add(row + 1, column + 1, cell);
            }
        }

        return grid.Build();
    }

    // Three equal rows outnumber those that the sheet has.
    private static Grid WithRows(Grid grid, Random random)
    {
        object?[] words = ["Week", "weekly", "Sam", "Oil", "x", "3", "2025-03-08", "Dust the shelves", null];
        var cells = grid.Columns.Select(_ => RandomSheets.Pick(random, words)).ToArray();
        cells[0] ??= "Dust";
        var added = Enumerable.Range(grid.Rows[^1].Number + 1, 3).Select(number => new GridRow(number, cells));
        return grid with { Rows = [.. grid.Rows, .. added] };
    }
}
