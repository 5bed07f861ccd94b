using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts;

/// <summary>Finds the headers in a sheet, and the rows that belong to each.</summary>
internal sealed class ListFinder(ColumnRules rules)
{
    /// <summary>A sheet's first header stands within this many filled rows.</summary>
    public const int RowsSearched = 100;

    // Further down, a lone "Task" is more likely a value than a header.
    private const int RowsSearchedForNames = 20;

    // If this many names in a row are periods, the rest are too.
    private const int NamesSampled = 6;

    private readonly HeaderJudge _judge = new(rules);

    /// <summary>The cells of a Table, without its totals.</summary>
    public static Grid Inside(SheetTable table, Grid grid) =>
        grid.Where((table.Range with { LastRow = table.Range.LastRow - table.TotalsRows }).Contains);

    public static Grid Outside(IReadOnlyList<SheetTable> tables, Grid grid)
    {
        // A Table that was made with no header of its own has the real one as its first row.
        var ranges = tables
            .Select(table => table.Range)
            .Where(range => grid.Value(range.FirstRow, range.FirstColumn) is not "Column1")
            .ToList();
        return ranges.Count == 0
            ? grid
            : grid.Where((row, column) => !ranges.Exists(range => range.Contains(row, column)));
    }

    /// <param name="grid">The cells <see cref="Inside"/> the Table.</param>
    public FoundList? InTable(Grid grid, SheetTable table)
    {
        var (range, rows) = (table.Range, grid.Rows);
        if (rows is not [var header, ..] || header.Number != range.FirstRow)
        {
            return null;
        }

        var columns = grid.ColumnsUnder(header).FindAll(column => range.Contains(header.Number, column.Number!.Value));
        if (_judge.Score(columns).Fit == HeaderFit.None)
        {
            return null;
        }

        return new(grid, table, [BlockOf(grid, header, columns, [.. rows.Skip(1)])]);
    }

    public FoundList? OutsideTables(Grid grid, IReadOnlyList<SheetTable> tables)
    {
        var rows = Outside(tables, grid).Rows;
        var blocks = new List<Block>();
        var headerIndex = FirstHeader(grid, rows);
        while (headerIndex is { } start)
        {
            var header = rows[start];
            var columns = grid.ColumnsUnder(header);
            headerIndex = NextHeader(grid, rows, start, columns);
            var body = rows.Take((start + 1)..(headerIndex ?? rows.Count)).ToList();
            if (body is [var below, ..] && !below.FollowsGapAfter(header) && IsSecondLine(below, columns))
            {
                columns = WithSecondLine(columns, below);
                body.RemoveAt(0);
            }

            blocks.AddRange(SideBySide(columns).Select(part => BlockOf(grid, header, part, body)));
        }

        if (blocks.Exists(block => block.Fit != HeaderFit.Lookup))
        {
            blocks.RemoveAll(block => block.Fit == HeaderFit.Lookup);
        }

        return blocks.Count == 0 ? null : new(grid, null, blocks);
    }

    private Block BlockOf(Grid grid, GridRow header, List<Column> columns, List<GridRow> body)
    {
        var column = _judge.NamesAmong(columns);
        var names = body.Select(row => row.Cells.At(column)).OfType<string>().Take(NamesSampled).ToList();
        var isLookup = names.Count > 1 && names.TrueForAll(Sample.IsPeriodInWords);
        var block = new Block(isLookup ? HeaderFit.Lookup : _judge.Score(columns).Fit, header, columns, body);
        return rules.AreLettersOf(columns) ? WithOrWithoutHeader(block, grid) : block;
    }

    // Letters fit any row, so the first may be a chore. In doubt it is one: a chore too many is seen, and a lost one
    // is not.
    private Block WithOrWithoutHeader(Block block, Grid grid)
    {
        var firstRow = _judge.JudgeFirstRow(block.Header, block.Columns, block.Rows);
        if (firstRow == FirstRow.Header)
        {
            return block;
        }

        var headerless = block.WithHeaderAsChore();
        if (firstRow == FirstRow.Unknown)
        {
            headerless.Remarks.Warn(
                $"{grid.PlaceOf(block.Header.Number)}: This row is read as a chore. "
                    + "If it is the header, give -Map its headers in place of letters."
            );
        }

        return headerless;
    }

    private int? FirstHeader(Grid grid, IReadOnlyList<GridRow> rows)
    {
        int? bestIndex = null;
        HeaderScore best = default;
        for (var i = 0; i < Math.Min(rows.Count, RowsSearched); i++)
        {
            // The row below a good header can only be the second line of that header.
            var couldBeHeader = HeaderJudge.CouldBeHeader(rows[i]);
            if (best.Fit == HeaderFit.NameAndPeriod && (i > bestIndex + 1 || !couldBeHeader))
            {
                break;
            }

            var score = _judge.Score(grid.ColumnsUnder(rows[i]));
            var leastFit = i < RowsSearchedForNames ? HeaderFit.NameOrId : HeaderFit.FallbackNameAndPeriod;
            var isGoodEnough = score.Fit >= leastFit;
            var isBetter = couldBeHeader ? score.Beats(best) : score.Fit > best.Fit;
            if (isGoodEnough && isBetter)
            {
                (bestIndex, best) = (i, score);
            }
        }

        return bestIndex;
    }

    // A list further down may have its columns in another order, or its periods in another unit.
    private int? NextHeader(Grid grid, IReadOnlyList<GridRow> rows, int start, List<Column> columns)
    {
        if (rules.Map.Count > 0)
        {
            return null;
        }

        var names = _judge.Find(ChoreField.Name, columns);
        for (var i = start + 2; i < rows.Count; i++)
        {
            var (row, above) = (rows[i], rows[i - 1]);
            var repeatsHeaderOfNames = names is not null && names.Header.Equals(row.Cells.At(names));
            var standsOut = row.FollowsGapAfter(above) || above.FilledCount == 1 || repeatsHeaderOfNames;
            if (standsOut && HeaderJudge.CouldBeHeader(row) && IsOtherHeader(grid.ColumnsUnder(row)))
            {
                return i;
            }
        }

        return null;

        bool IsOtherHeader(List<Column> other) =>
            _judge.Score(other).Fit == HeaderFit.NameAndPeriod && !KeysOf(other).SequenceEqual(KeysOf(columns));

        static IEnumerable<string> KeysOf(List<Column> header) => header.Select(column => Words.Key(column.Header));
    }

    // "Frequency" with "(weeks)" in the row below it.
    private bool IsSecondLine(GridRow row, List<Column> columns)
    {
        var names = _judge.Find(ChoreField.Name, columns);
        var periods = _judge.Find(ChoreField.Period, columns);
        if (names is null || periods is null || row.Cells.At(periods) is not string text)
        {
            return false;
        }

        var namesChore = row.Cells.At(names) is { } name && !names.Header.Equals(name);
        var continuesHeader = !PeriodWords.IsAdverb(text) && PeriodHeader.Read($"{periods.Header} {text}") is not null;
        return !namesChore && continuesHeader;
    }

    private List<Column> WithSecondLine(List<Column> columns, GridRow secondLine)
    {
        var periods = _judge.Find(ChoreField.Period, columns);
        return columns.ConvertAll(column => column == periods || column.Header == "" ? Continued(column) : column);

        // A header that is merged over both lines stands in each.
        Column Continued(Column column) =>
            secondLine.Cells.At(column) is string more && more != column.Header
                ? column with
                {
                    Header = $"{column.Header} {more}".Trim(),
                }
                : column;
    }

    // "Chore | Days | | Chore | Days": each part starts with the header that the first one starts with.
    private List<List<Column>> SideBySide(List<Column> columns)
    {
        var first = columns.Find(column => _judge.FieldOf(column) is not null);
        List<List<Column>> parts =
        [
            [],
        ];
        foreach (var column in columns)
        {
            var startsPart = first is not null && column != first && _judge.FieldOf(column) == _judge.FieldOf(first);
            if (startsPart)
            {
                parts.Add([]);
            }

            parts[^1].Add(column);
        }

        return parts.TrueForAll(part => _judge.Score(part).Fit == HeaderFit.NameAndPeriod) ? parts : [columns];
    }
}
