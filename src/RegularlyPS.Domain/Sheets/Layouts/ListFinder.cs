using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts;

/// <summary>How well a header fits a chore list.</summary>
internal enum HeaderFit
{
    None,

    /// <summary>Its names are periods: it says what "Weekly" means, for the formulas of another list.</summary>
    Lookup,
    NameOrId,

    /// <summary>It has periods, and a column such as Description that may hold the names.</summary>
    Likely,
    NameAndPeriod,
}

/// <summary>A header and the rows below it.</summary>
internal sealed record Block(HeaderFit Fit, GridRow Header, IReadOnlyList<Column> Columns, IReadOnlyList<GridRow> Rows);

/// <summary>One choice of list in a file: a Table, or the blocks of a sheet that lie outside its Tables.</summary>
internal sealed record FoundList(Grid Grid, SheetTable? Table, IReadOnlyList<Block> Blocks)
{
    public HeaderFit Fit => Blocks[0].Fit;

    public override string ToString() =>
        Table is null ? $"sheet '{Grid.Sheet}'" : $"Table '{Table.Name}' on sheet '{Grid.Sheet}'";
}

/// <summary>Finds the headers in a sheet.</summary>
internal sealed class ListFinder(ColumnRules rules)
{
    /// <summary>A sheet's first header stands within this many filled rows.</summary>
    public const int RowsSearched = 100;

    // Further down, a lone "Task" is more likely a value than a header.
    private const int RowsSearchedForNames = 20;

    private readonly Dictionary<string, HeaderMatch?> _matches = [];

    public static List<Column> ColumnsOf(Grid grid, GridRow header) =>
        [
            .. grid.Columns.Select(
                (number, slot) =>
                    new Column(slot, header.Cells.At(slot) is { } cell ? CellText.Of(cell).Trim() : "", number)
            ),
        ];

    public FoundList? InTable(Grid grid, SheetTable table)
    {
        var body = table.Range with { LastRow = table.Range.LastRow - table.TotalsRows };
        if (grid.Where(body.Contains).Rows is not [var header, ..] rows || header.Number != body.FirstRow)
        {
            return null;
        }

        var columns = ColumnsOf(grid, header).FindAll(column => body.Contains(header.Number, column.Number!.Value));
        return Judge(columns).Fit is > HeaderFit.None and var fit
            ? new(grid, table, [BlockOf(fit, header, columns, [.. rows.Skip(1)])])
            : null;
    }

    public FoundList? OutsideTables(Grid grid, IReadOnlyList<SheetTable> tables)
    {
        // A Table that was made with no header of its own has the real one as its first row.
        var bounded = tables
            .Select(table => table.Range)
            .Where(range => grid.Value(range.FirstRow, range.FirstColumn) is not "Column1")
            .ToList();
        var rows =
            bounded.Count == 0
                ? grid.Rows
                : grid.Where((row, column) => !bounded.Exists(range => range.Contains(row, column))).Rows;
        var blocks = new List<Block>();
        var at = FirstHeader(grid, rows);
        while (at is { } start)
        {
            var columns = ColumnsOf(grid, rows[start]);
            at = NextHeader(grid, rows, start, columns);
            var body = rows.Take(new Range(start + 1, at ?? rows.Count)).ToList();
            if (
                body is [var below, ..]
                && below.Number == rows[start].Number + 1
                && WithSecondLine(columns, below) is { } joined
            )
            {
                (columns, body) = (joined, body[1..]);
            }

            blocks.AddRange(SideBySide(columns).Select(part => BlockOf(Judge(part).Fit, rows[start], part, body)));
        }

        return blocks.Count == 0
            ? null
            : new(grid, null, blocks.FindAll(block => block.Fit != HeaderFit.Lookup) is [_, ..] lists ? lists : blocks);
    }

    private Block BlockOf(HeaderFit fit, GridRow header, List<Column> columns, List<GridRow> body)
    {
        var name = rules.Mapped(ChoreField.Name, columns)
            ?? columns.Find(column => Match(column.Header)?.Field == ChoreField.Name)
            ?? columns.Find(column => Headers.SpareName(column.Header) is not null);
        var names = body.Select(row => row.Cells.At(name)).OfType<string>().Take(6).ToList();
        return new(
            names.Count > 1 && names.TrueForAll(text => Periods.InWords(text) is not null) ? HeaderFit.Lookup : fit,
            header,
            columns,
            body
        );
    }

    private int? FirstHeader(Grid grid, IReadOnlyList<GridRow> rows)
    {
        (int? Index, (HeaderFit Fit, int Fields, int Width) Score) best = default;
        for (var i = 0; i < Math.Min(rows.Count, RowsSearched); i++)
        {
            // The row below a good header can only be the second line of that header.
            if (best.Score.Fit == HeaderFit.NameAndPeriod && (i > best.Index + 1 || !CouldBeHeader(rows[i])))
            {
                break;
            }

            var score = Judge(ColumnsOf(grid, rows[i]));
            var isBetter =
                best.Score.Fit > HeaderFit.NameOrId
                    ? (score.Fit, score.Fields).CompareTo((best.Score.Fit, best.Score.Fields)) > 0
                    : score.CompareTo(best.Score) > 0;
            if (
                isBetter
                && score.Fit > (i < RowsSearchedForNames ? HeaderFit.None : HeaderFit.NameOrId)
                && (score.Fit > best.Score.Fit || CouldBeHeader(rows[i]))
            )
            {
                best = (i, score);
            }
        }

        return best.Index;
    }

    // A list further down may have its columns in another order, or its periods in another unit.
    private int? NextHeader(Grid grid, IReadOnlyList<GridRow> rows, int start, List<Column> columns)
    {
        var name = columns.Find(column => Match(column.Header)?.Field == ChoreField.Name);
        for (var i = start + 2; i < rows.Count && rules.Map.Count == 0; i++)
        {
            var standsOut =
                rows[i].Number > rows[i - 1].Number + 1
                || Array.FindIndex(rows[i - 1].Cells, IsFilled) == Array.FindLastIndex(rows[i - 1].Cells, IsFilled)
                || name?.Header.Equals(rows[i].Cells.At(name)) == true;
            if (
                standsOut
                && CouldBeHeader(rows[i])
                && ColumnsOf(grid, rows[i]) is var other
                && Judge(other).Fit == HeaderFit.NameAndPeriod
                && !other.Select(Meaning).SequenceEqual(columns.Select(Meaning))
            )
            {
                return i;
            }
        }

        return null;

        static bool IsFilled(object? cell) => cell is not null;

        static string Meaning(Column column) => Words.Key(column.Header);
    }

    // "Frequency" with "(weeks)" in the row below it.
    private List<Column>? WithSecondLine(List<Column> columns, GridRow below)
    {
        var name = columns.Find(column => Match(column.Header)?.Field == ChoreField.Name);
        var period = columns.Find(column => Match(column.Header)?.Field == ChoreField.Period);
        var isSecondLine =
            period is not null
            && name is not null
            && (below.Cells.At(name) is null || name.Header.Equals(below.Cells.At(name)))
            && below.Cells.At(period) is string text
            && PeriodWords.Find(Words.Key(text)) is not { Kind: 'A' }
            && PeriodHeader.Read($"{period.Header} {text}") is not null;
        return !isSecondLine
            ? null
            : columns.ConvertAll(column =>
                (column == period || column.Header == "")
                && below.Cells.At(column) is string more
                && more != column.Header
                    ? column with
                    {
                        Header = $"{column.Header} {more}".Trim(),
                    }
                    : column
            );
    }

    // "Daily chores | Every day" is a chore.
    private static bool CouldBeHeader(GridRow row) =>
        !row.Cells.Any(cell =>
            (cell is not null && Scalars.WholeNumber(Cells.Plain(cell)!) is not null)
            || (
                cell is string text
                && Periods.InWords(text) is not null
                && Words.Fold(text).Split(' ') is ["every" or "each", _, ..]
                && !text.Contains('(', StringComparison.Ordinal)
            )
        );

    // "Chore | Days | | Chore | Days": each part starts with the header that the first one starts with.
    private List<List<Column>> SideBySide(List<Column> columns)
    {
        var first = Match(columns.Find(column => Match(column.Header) is not null)?.Header ?? "")?.Field;
        var starts = Enumerable
            .Range(0, columns.Count)
            .Where(i => first is not null && Match(columns[i].Header)?.Field == first)
            .Skip(1)
            .Prepend(0)
            .ToList();
        var parts = starts
            .Select((start, i) => columns[start..(i + 1 < starts.Count ? starts[i + 1] : columns.Count)])
            .ToList();
        return parts.TrueForAll(part => Judge(part).Fit == HeaderFit.NameAndPeriod) ? parts : [columns];
    }

    private (HeaderFit Fit, int Fields, int Width) Judge(List<Column> columns)
    {
        var mapped = rules.Map.Keys.Select(field => rules.Mapped(field, columns)).ToList();
        var headers = columns.Except(mapped).Select(column => column!.Header).Where(header => header != "").ToList();
        var matches = headers
            .Select(Match)
            .OfType<HeaderMatch>()
            .Where(match => !match.IsLoose() || headers.Count + mapped.Count > 1)
            .ToList();
        var fields = matches.Select(match => match.Field).Concat(rules.Map.Keys).ToHashSet();
        var hasPeriod =
            fields.Contains(ChoreField.Period)
            || headers.Exists(header =>
                Words.Key(header) is "per" or "unit" && headers.Exists(other => Words.Key(other) == "times")
            );
        var fit =
            mapped.Contains(null) ? HeaderFit.None
            : fields.Contains(ChoreField.Name) ? (hasPeriod ? HeaderFit.NameAndPeriod : HeaderFit.NameOrId)
            : hasPeriod && headers.Exists(header => Headers.SpareName(header) is not null) ? HeaderFit.Likely
            : fields.Contains(ChoreField.Id) ? HeaderFit.NameOrId
            : HeaderFit.None;
        return (fit, fields.Count, columns.Count(column => column.Header != ""));
    }

    private HeaderMatch? Match(string header) =>
        _matches.TryGetValue(header, out var match) ? match : _matches[header] = Headers.Match(header);
}
