using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>Filled cells that a reading does not use.</summary>
/// <param name="Where">As in "column D", "rows 12-14" or "sheet 'Old'".</param>
/// <param name="Sample">The text of the first cell.</param>
internal sealed record LeftOut(string Where, int Cells, string Sample, string Reason)
{
    /// <summary>All the cells of these rows, of which there is at least one.</summary>
    public static LeftOut Of(string where, IReadOnlyList<GridRow> rows, string reason)
    {
        var first = rows.SelectMany(row => row.Cells).OfType<object>().Select(CellText.Of).FirstOrDefault("");
        return new(where, rows.Sum(row => row.FilledCount), first, reason);
    }
}
