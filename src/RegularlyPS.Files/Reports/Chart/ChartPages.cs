namespace RegularlyPS.Files.Reports.Chart;

/// <summary>The blocks in columns and pages. A block that goes on in the next column has its heading again.</summary>
internal sealed record ChartPages(ChartStyle Style, List<ChartBlock>[][] Pages)
{
    /// <summary>From what can be read across a kitchen to the smallest that can be read at all.</summary>
    private static readonly double[] PointSizes = [14, 12, 11, 10, 9, 8, 7.5, 7, 6.5, 6];

    /// <summary>Once a chart needs several pages anyway, there is no call for tiny type.</summary>
    private const double PointsForSeveralPages = 9;

    /// <summary>The largest type that puts the chart on one page, if any does.</summary>
    public static ChartPages Of(IReadOnlyList<ChartBlock> blocks, int days, bool hasFootnote)
    {
        var styles = PointSizes
            .SelectMany(points =>
                (ChartStyle[])[new(points, Columns: 1, days, hasFootnote), new(points, Columns: 2, days, hasFootnote)]
            )
            .Where(style => style.LeavesRoomForNames)
            .ToList();
        var onePage = styles.Select(style => In(style, blocks)).FirstOrDefault(layout => layout.Pages.Length == 1);
        return onePage ?? In(styles.First(style => style.Points <= PointsForSeveralPages), blocks);
    }

    // Keep each person's block in one column, unless that costs another page.
    private static ChartPages In(ChartStyle style, IReadOnlyList<ChartBlock> blocks)
    {
        var whole = Columns(style, blocks, keepsBlocksWhole: true).Chunk(style.Columns).ToArray();
        var packed = Columns(style, blocks, keepsBlocksWhole: false).Chunk(style.Columns).ToArray();
        return new ChartPages(style, whole.Length <= packed.Length ? whole : packed);
    }

    private static List<List<ChartBlock>> Columns(
        ChartStyle style,
        IReadOnlyList<ChartBlock> blocks,
        bool keepsBlocksWhole
    )
    {
        List<List<ChartBlock>> columns =
        [
            [],
        ];
        var used = 0.0;
        foreach (var block in blocks)
        {
            var heights = block.Rows.Select(style.RowHeight).ToArray();
            if (block.Totals is not null)
            {
                // The totals stay with the last row.
                heights[^1] += style.TotalsHeight;
            }

            var neededToBegin = keepsBlocksWhole ? heights.Sum() : heights.FirstOrDefault();
            if (used > 0 && used + style.HeadingHeight + neededToBegin > style.ColumnHeight)
            {
                StartColumn();
            }

            var rows = StartPart(block);
            foreach (var (row, height) in block.Rows.Zip(heights))
            {
                if (rows.Count > 0 && used + height > style.ColumnHeight)
                {
                    columns[^1][^1] = columns[^1][^1] with { Totals = null };
                    StartColumn();
                    rows = StartPart(block);
                }

                rows.Add(row);
                used += height;
            }
        }

        return columns;

        void StartColumn()
        {
            columns.Add([]);
            used = 0;
        }

        List<ChartRow> StartPart(ChartBlock block)
        {
            var rows = new List<ChartRow>();
            columns[^1].Add(block with { Rows = rows });
            used += style.HeadingHeight;
            return rows;
        }
    }
}
