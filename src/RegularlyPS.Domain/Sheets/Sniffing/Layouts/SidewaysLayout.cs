using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts;

/// <summary>
/// <code>
/// Chore     | Hens  | Porch
/// How often | daily | weekly
/// </code>
/// A plain list on its side, with its headers down the first column.
/// </summary>
internal sealed class SidewaysLayout(HeadedRows block) : ListLayout
{
    // Each row is a field, so a longer table is a list in which some chore happens to be called "Schedule".
    private const int MostFields = 20;

    public override ChoreLayout Kind => ChoreLayout.List;

    public override string Evidence => "the headers run down the first column";

    public override Fit Fit
    {
        get
        {
            if (block.Rows.Count > MostFields || block.HasPeriodColumn || Chores.Count < 2)
            {
                return Fit.None;
            }

            var hasNamesOnTop = Labels.Header == "" || Headers.FieldOf(Labels) == ChoreField.Name;
            return hasNamesOnTop && block.Rows.Any(GivesPeriods) ? Fit.FormAndWords : Fit.None;
        }
    }

    private Column Labels => block.Columns[0];

    private List<Column> Chores => field ??= [.. block.Columns.Skip(1).Where(column => column.Header != "")];

    public override ListReading ToReading()
    {
        string[] headers = [nameof(ChoreField.Name), .. block.Rows.Select(LabelOf)];
        var bounds = block.Bounds with
        {
            IsSideways = true,
            Body = block.Bounds.Body with { FirstColumn = Labels.Number!.Value },
        };
        var columns = headers.Select((header, slot) => new Column(slot, header));
        return PlainLayout.ReadingOf(new(block.Grid, bounds, [.. columns], block.Rules));
    }

    private string LabelOf(GridRow row) => Cells.TextOrNull(row.Cells.At(Labels)) ?? "";

    private bool GivesPeriods(GridRow row) =>
        Headers.Match(LabelOf(row))?.Field == ChoreField.Period
        && Chores.Most(chore => block.TypeOf(row.Cells.At(chore)) is { IsPeriodValue: true });
}
