using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Sheets.Layouts.Reshaping;

namespace RegularlyPS.Tests.Reading;

public class LayoutPropertyTests
{
    private static readonly object?[][] Kinds =
    [
        ["Name", "Chore", "Who", "Room", "Frequency", "Days", "Times", "Part", "Id", "Notes", "Total", null],
        ["Date", "Week", "Done on", "Done by", "Done", "Status", "Day", "Last done", "Completions"],
        ["Daily", "Weekly tasks", "every 0 days", "Monday", "Spring", "as needed", "900 years", "2.5 days", "D", "W"],
        ["Mop the hall", "Bins", "Oil", "Kitchen", "Mop (weekly)", "a, b", "(", ": x", "\n", "[ ] ", "@"],
        ["Sam", "Alex & Sam", "Ada", "Both", "[by", "\"", "-"],
        ["2025-03-01", "2025-03-08", "9999-12-31", "6 Oct", "31/02", "Week 2", "Mon", "Jan", new DateTime(2025, 3, 4)],
        ["x", "no", "done", true, 1.0, 7.0, -3.0, 45_000.0, 1e300, "1,3,5", new CellError(null), new CellError("#N/A")],
    ];

    private static readonly string[] Sheets =
    [
        "Chore|Days|Who/Mop|7|Sam/Bins|weekly|Ada",
        "Date|Chore|Who/2025-03-01|Mop|Sam/2025-03-08|Mop|Ada",
        "Done on|Chore|Done by/2025-03-01|Mop|Sam/2025-03-08|Mop|Ada",
        "From|Sam|Alex/6 Oct|Hall|Bins/13 Oct|Bins|Hall",
        "Chore|Mon|Tue/Hall|Sam|x/Bins|Alex|Sam",
        "Chore|Daily|Weekly/Mop|x|/Bins||x",
        "Daily|Weekly/Mop|Bins/Dust|",
        "Daily/Mop/Weekly/Bins",
    ];

    [Fact]
    public void Any_cells_in_any_layout_give_named_chores_or_an_error_of_ours()
    {
        var layoutsRead = new HashSet<ChoreLayout>();
        for (var seed = 0; seed < 800; seed++)
        {
            var random = new Random(seed);
            var chosen = seed % 3 > 0 ? (ChoreLayout?)null : Pick(random, Enum.GetValues<ChoreLayout>());
            var grid = seed % 5 == 0 ? RandomGrid(random) with { Lines = RandomLines(random) } : RandomGrid(random);
            var failure = Record.Exception(() => layoutsRead.UnionWith(Read(grid, chosen)));
            Assert.True(failure is null or ProblemException, $"Seed {seed}: {failure}");
        }

        Assert.Equal([ChoreLayout.Worksheets], Enum.GetValues<ChoreLayout>().Except(layoutsRead));
    }

    private static IEnumerable<ChoreLayout> Read(Grid grid, ChoreLayout? chosen)
    {
        var found = new LayoutChoice(new(), culture: null, chosen).ListsOn(grid, []);
        var lists = found.SelectMany(
            list => list.Blocks,
            (list, block) => new ChoreList(list, block, new(), null, new())
        );
        foreach (var list in lists)
        {
            Assert.All(list.Rows, row =>
                Assert.True(row.Row is { IsRejected: true } or { Name: not null } or { Id: not null })
            );
            yield return list.Layout;
        }
    }

    // A sheet in one of the layouts, with some of its cells replaced, or now and then nearly all.
    private static Grid RandomGrid(Random random)
    {
        var grid = new GridBuilder("random", sheet: null);
        var shareReplaced = Math.Pow(random.NextDouble(), 2);
        var stray = Pick(random, Kinds);
        foreach (var (row, line) in Pick(random, Sheets).Split('/').Index())
        {
            foreach (var (column, cell) in line.Split('|').Index())
            {
                var kind = random.Next(2) == 0 ? stray : Pick(random, Kinds);
                grid.Add(row + 1, column + 1, random.NextDouble() < shareReplaced ? Pick(random, kind) : cell);
            }
        }

        return grid.Build();
    }

    private static List<DocumentLine> RandomLines(Random random)
    {
        return
        [
            .. Enumerable
                .Range(1, random.Next(1, 9))
                .Select(row => LineAt(row, Pick(random, Enum.GetValues<LineKind>()))),
        ];

        DocumentLine LineAt(int row, LineKind kind) =>
            new(
                row,
                kind,
                kind is LineKind.Heading or LineKind.Item ? random.Next(1, 4) : 0,
                $"{Pick(random, Pick(random, Kinds))}"
            );
    }

    private static T Pick<T>(Random random, T[] items) => items[random.Next(items.Length)];
}
