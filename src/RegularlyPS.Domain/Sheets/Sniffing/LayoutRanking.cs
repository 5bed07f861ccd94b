using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Layouts;
using RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;

namespace RegularlyPS.Domain.Sheets.Sniffing;

/// <summary>Ranks the layouts that some cells may have, and has the best give its reading.</summary>
internal static class LayoutRanking
{
    /// <summary>Every layout that a header and its rows may have, besides the plain list.</summary>
    public static List<ListLayout> LayoutsOf(HeadedRows block)
    {
        var rota = WallRota.In(block);
        return
        [
            new RotaLayout(block),
            new RotaByPersonLayout(rota),
            new RotaByChoreLayout(rota),
            new EmptyChartLayout(block),
            new LogLayout(block),
            new TicksLayout(block),
            new ColumnsLayout(block),
            new GroupedRowsLayout(block),
            new SidewaysLayout(block),
        ];
    }

    /// <summary>The reading of a layout that has no rival, or null if it does not fit.</summary>
    public static ListReading? Only(ListLayout layout, ChoreLayout? chosen = null)
    {
        ListLayout[] group = [layout];
        return Best([group], chosen);
    }

    /// <summary>
    /// The reading of the layout that fits best, or null if none fits. Of equals, the first group wins.
    /// </summary>
    /// <param name="groups">The layouts under each possible header. A tie within a group is refused.</param>
    /// <param name="chosen">The user's -Layout, which is then the only one that can win.</param>
    public static ListReading? Best(IEnumerable<IEnumerable<ListLayout>> groups, ChoreLayout? chosen)
    {
        var ranked = groups
            .SelectMany((group, index) => group.Select(layout => (Group: index, Layout: layout, layout.Fit)))
            .Where(each => each.Fit > Fit.None)
            .OrderByDescending(each => each.Fit)
            .ToList();
        var eligible = ranked.FindAll(each => chosen is null ? each.Fit > Fit.OnRequest : each.Layout.Kind == chosen);
        if (eligible is not [var best, ..])
        {
            return null;
        }

        var reading = best.Layout.ToReading();
        var tied = eligible.Skip(1).FirstOrDefault(each => each.Group == best.Group && each.Fit == best.Fit).Layout;
        return reading with
        {
            Fit = best.Fit,
            Reason = best.Layout.Evidence,
            Refusal = tied is null
                ? reading.Refusal
                : Problems.AmbiguousLayout($"{reading.Bounds.Place}", Named(best.Layout), Named(tied)),
        };

        static (string, string) Named(ListLayout layout) => (layout.Kind.ToString(), layout.Kind.Describe());
    }
}
