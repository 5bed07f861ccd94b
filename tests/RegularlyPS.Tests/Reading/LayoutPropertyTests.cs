using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing;

namespace RegularlyPS.Tests.Reading;

public class LayoutPropertyTests
{
    [Fact]
    public void Any_cells_in_any_layout_give_named_chores_or_an_error_of_ours()
    {
        var layoutsRead = new HashSet<ChoreLayout>();
        for (var seed = 0; seed < 800; seed++)
        {
            var random = new Random(seed);
            var chosen = seed % 3 > 0 ? (ChoreLayout?)null : RandomSheets.Pick(random, Enum.GetValues<ChoreLayout>());
            var grid =
                seed % 5 == 0
                    ? RandomSheets.Grid(random) with
                    {
                        Lines = RandomSheets.Lines(random),
                    }
                    : RandomSheets.Grid(random);
            var failure = Record.Exception(() => layoutsRead.UnionWith(Read(grid, chosen)));
            Assert.True(failure is null or ProblemException, $"Seed {seed}: {failure}");
        }

        Assert.Equal([ChoreLayout.Worksheets], Enum.GetValues<ChoreLayout>().Except(layoutsRead));
    }

    private static IEnumerable<ChoreLayout> Read(Grid grid, ChoreLayout? chosen)
    {
        var reading = Sniffer.Sniff(grid.File, [new(null, IsHidden: false, [], _ => grid)], new() { Layout = chosen });
        var lists = reading
            .Lists.Where(_ => reading.Refusal is null)
            .Select(list => ChoreList.Read(grid, list.Reading, new()));
        foreach (var list in lists)
        {
            Assert.All(list.Rows, row =>
                Assert.True(row.Row is { IsRejected: true } or { Name: not null } or { Id: not null })
            );
            yield return list.Layout;
        }
    }
}
