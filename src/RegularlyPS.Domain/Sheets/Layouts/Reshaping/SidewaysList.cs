using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// <code>
/// Chore     | Hens  | Porch
/// How often | daily | weekly
/// </code>
/// A plain list on its side, with its headers down the first column.
/// </summary>
internal sealed class SidewaysList(Table table) : Layout
{
    // Each row is a field, so a longer table is a list in which some chore happens to be called "Schedule".
    private const int MostFields = 20;

    public override ChoreLayout Kind => ChoreLayout.List;

    public override LayoutFit Fit
    {
        get
        {
            if (table.Rows.Count > MostFields || table.HasPeriodColumn || Chores.Count < 2)
            {
                return LayoutFit.None;
            }

            var hasNamesOnTop = Labels.Header == "" || Headers.Match(Labels.Header)?.Field == ChoreField.Name;
            return hasNamesOnTop && table.Rows.Any(GivesPeriods) ? LayoutFit.Sure : LayoutFit.None;
        }
    }

    private Column Labels => table.Columns[0];

    private List<Column> Chores => field ??= [.. table.Columns.Skip(1).Where(column => column.Header != "")];

    public override Block ToPlainList()
    {
        var top = table.Block.Header.Number;
        string[] headers = [nameof(ChoreField.Name), .. table.Rows.Select(LabelOf)];
        var columns = headers.Select((header, slot) => new Column(slot, header));
        return new(HeaderFit.Reshaped, new(top, [.. headers]), [.. columns], Chores.ConvertAll(RowOf))
        {
            IsReshaped = true,
            HoldsOnlyChores = true,
        };

        GridRow RowOf(Column chore) => new(top, [chore.Header, .. table.Rows.Select(row => row.Cells.At(chore))]);
    }

    private string LabelOf(GridRow row) => Table.TextOf(row.Cells.At(Labels)) ?? "";

    private bool GivesPeriods(GridRow row) =>
        Headers.Match(LabelOf(row))?.Field == ChoreField.Period
        && Chores.Count(chore => HeaderJudge.IsPeriod(row.Cells.At(chore))) * 2 > Chores.Count;
}
