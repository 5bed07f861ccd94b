using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>Filled cells that a reading does not use.</summary>
/// <param name="Where">As in "column D", "rows 12-14" or "sheet 'Old'".</param>
/// <param name="Sample">The text of the first cell.</param>
internal sealed record LeftOut(string Where, int Cells, string Sample, string Reason);
