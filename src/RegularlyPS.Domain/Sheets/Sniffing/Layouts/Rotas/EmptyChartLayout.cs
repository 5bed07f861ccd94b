using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;

/// <summary>
/// <code>
/// Week starting | Sweep the porch | Bins
/// </code>
/// A <see cref="DutyChart"/> that has no rows yet. Only its first header says how often the chores come.
/// </summary>
internal sealed class EmptyChartLayout(HeadedRows block) : ListLayout
{
    private readonly DutyChart? _chart =
        block.Rows.Count == 0 && block.Columns is [var first, ..] && Words.In(first.Header).Any(Timeline.IsWeekHeader)
            ? DutyChart.In(block, [.. block.Columns.Skip(1)])
            : null;

    public override ChoreLayout Kind => ChoreLayout.RotaByChore;

    public override string Evidence => "chores head the columns of an empty chart of weeks";

    public override Fit Fit => _chart is null ? Fit.None : Fit.Form;

    public override ListReading ToReading()
    {
        var list = new FoundChores(block.Grid, block.Rules.Corrections);
        var period = block.Rules.Corrections.Defaults.GetValueOrDefault(ChoreField.Period);
        foreach (var column in _chart!.Chores)
        {
            list.Add(list.WithPeriod(list.Chore(block.Place.Row, column.Header), period ?? $"{DaysIn.Week}"));
        }

        if (period is null)
        {
            const string Text = "This is read as an empty chart of weeks, so each heading is a weekly chore.";
            list.Report(new Guess(GuessKind.Period, Text).At(block.Place));
        }

        IEnumerable<ColumnRole> roles =
        [
            .. RoleOf(block.Columns[0], null, "when each turn is"),
            .. _chart.Chores.SelectMany(column => RoleOf(column, ChoreField.Name, "its header is a chore")),
        ];
        return list.ToReading(Kind, block.Bounds, block.MapOf(roles));
    }
}
