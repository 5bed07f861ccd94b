using DocumentFormat.OpenXml;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>How ranges of cells lie to each other.</summary>
internal static class Ranges
{
    public const int MaxRow = 1_048_576;
    public const int MaxColumn = 16_384;

    public static CellRange Of(StringValue? reference) => CellRange.Parse(reference?.Value ?? "");

    public static CellRange Cell(int row, int column) => new(row, column, row, column);

    public static bool Overlaps(this CellRange range, CellRange other) =>
        range.FirstRow <= other.LastRow && other.FirstRow <= range.LastRow && range.SharesColumns(other);

    public static bool SharesColumns(this CellRange range, CellRange other) =>
        range.FirstColumn <= other.LastColumn && other.FirstColumn <= range.LastColumn;

    public static bool SpansColumnsOf(this CellRange range, CellRange other) =>
        range.FirstColumn <= other.FirstColumn && other.LastColumn <= range.LastColumn;
}
