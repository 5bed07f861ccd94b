using DocumentFormat.OpenXml;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>How ranges of cells lie to each other.</summary>
internal static class Ranges
{
    public const int MaxRow = 1_048_576;
    public const int MaxColumn = 16_384;

    public static CellRange Of(StringValue? reference) => CellRange.Parse(reference?.Value ?? "");

    extension(CellRange range)
    {
        public int Height => range.LastRow - range.FirstRow + 1;

        public int Width => range.LastColumn - range.FirstColumn + 1;

        public bool IsOneCell => range.Height == 1 && range.Width == 1;

        public CellRange WholeRows => range with { FirstColumn = 1, LastColumn = MaxColumn };

        public bool HasColumn(int column) => range.FirstColumn <= column && column <= range.LastColumn;

        public bool Overlaps(CellRange other) =>
            range.FirstRow <= other.LastRow && other.FirstRow <= range.LastRow && range.SharesColumns(other);

        public bool SharesColumns(CellRange other) =>
            range.FirstColumn <= other.LastColumn && other.FirstColumn <= range.LastColumn;

        public bool SpansColumnsOf(CellRange other) =>
            range.FirstColumn <= other.FirstColumn && other.LastColumn <= range.LastColumn;

        /// <summary>The smallest range that holds both.</summary>
        public CellRange Around(CellRange other) =>
            new(
                Math.Min(range.FirstRow, other.FirstRow),
                Math.Min(range.FirstColumn, other.FirstColumn),
                Math.Max(range.LastRow, other.LastRow),
                Math.Max(range.LastColumn, other.LastColumn)
            );

        /// <summary>What is left above, below and to either side when the hole is cut out.</summary>
        public IEnumerable<CellRange> Without(CellRange hole)
        {
            if (!range.Overlaps(hole))
            {
                return [range];
            }

            var level = range with
            {
                FirstRow = Math.Max(range.FirstRow, hole.FirstRow),
                LastRow = Math.Min(range.LastRow, hole.LastRow),
            };
            var above = range with { LastRow = hole.FirstRow - 1 };
            var left = level with { LastColumn = hole.FirstColumn - 1 };
            var right = level with { FirstColumn = hole.LastColumn + 1 };
            var below = range with { FirstRow = hole.LastRow + 1 };
            return new[] { above, left, right, below }.Where(piece => piece.Height > 0 && piece.Width > 0);
        }
    }
}
