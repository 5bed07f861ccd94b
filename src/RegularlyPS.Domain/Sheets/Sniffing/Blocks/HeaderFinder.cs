using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Blocks;

/// <summary>A header that we know some words of, and how well they fit a plain list.</summary>
/// <param name="Doubt">That the row is a chore and no header, if that is a guess.</param>
internal sealed record KnownHeader(HeadedRows Block, Fit Fit, Guess? Doubt = null);

/// <summary>Finds the headers in an area of a sheet, and the rows that belong to each.</summary>
internal sealed class HeaderFinder(SheetArea area)
{
    /// <summary>A sheet's first header stands within this many filled rows.</summary>
    public const int RowsSearched = 100;

    // Further down, a lone "Task" is more likely a value than a header.
    private const int RowsSearchedForNames = 20;

    // If this many names in a row are periods, the rest are too.
    private const int NamesSampled = 6;

    // A rota's header has no word that we know, and is looked for just below any titles.
    private const int UnknownHeadersTried = 4;

    private readonly HeaderJudge _judge = new(area.Rules);

    public static bool IsTitle(GridRow row) => row.FilledCount == 1;

    public List<KnownHeader> Known() => area.Bounds.Table is { } table ? InTable(table.Range) : OutsideTables();

    /// <summary>
    /// The first row of several cells as a header. That may be a title too, if one below it is wider.
    /// </summary>
    public List<HeadedRows> Unknown()
    {
        var rows = area.Grid.Rows.Take(RowsSearched).Where(row => !IsTitle(row)).Take(UnknownHeadersTried).ToList();
        return [.. rows.Where((row, i) => i == 0 || StandsBelowTitle(row, rows[i - 1])).Select(Under)];

        static bool StandsBelowTitle(GridRow row, GridRow above) =>
            row.FilledCount > above.FilledCount + (row.FollowsGapAfter(above) ? 0 : 1);
    }

    /// <summary>The row as a header, whatever its words.</summary>
    public HeadedRows Under(GridRow header)
    {
        var below = area.Grid.Rows.Skip(area.Grid.IndexFrom(header.Number + 1));
        var columns = WithSharedHeaders(header);
        return area.Under(
            header,
            columns.FindAll(column => column.Header != "" || below.Any(row => row.Cells.At(column) is not null))
        );
    }

    // "Feeding" may stand once above "Dawn | Dusk", merged over both or not.
    private List<Column> WithSharedHeaders(GridRow header)
    {
        var columns = area.Grid.ColumnsUnder(header);
        var secondLine =
            area.Grid.RowAt(header.Number + 1) is { Cells: [null, ..] cells } && columns[0].Header != "" ? cells : [];
        for (var i = 1; i < columns.Count; i++)
        {
            var (left, column) = (columns[i - 1], columns[i]);
            var isMerged = area.Grid.Merges.Any(merge =>
                merge.Contains(header.Number, left.Number!.Value) && merge.Contains(header.Number, column.Number!.Value)
            );
            var hasSecondLine = secondLine.At(left) is string && secondLine.At(column) is string;
            columns[i] =
                column.Header == "" && (isMerged || hasSecondLine) ? column with { Header = left.Header } : column;
        }

        return columns;
    }

    private List<KnownHeader> InTable(CellRange range)
    {
        if (area.Grid.RowAt(range.FirstRow) is not { } header)
        {
            return [];
        }

        var columns = area
            .Grid.ColumnsUnder(header)
            .FindAll(column => range.Contains(header.Number, column.Number!.Value));
        return _judge.Score(columns).Fit == Fit.None ? [] : [Judged(area.Under(header, columns))];
    }

    private List<KnownHeader> OutsideTables()
    {
        var (grid, rows) = (area.Grid, area.Grid.Rows);
        var found = new List<KnownHeader>();
        var headerIndex = FirstHeader(grid, rows);
        while (headerIndex is { } start)
        {
            var header = rows[start];
            var columns = grid.ColumnsUnder(header);
            var block = area.Under(header, columns);
            headerIndex = NextHeader(grid, rows, start, columns);
            var body = headerIndex is { } next
                ? block.Bounds.Body with
                {
                    LastRow = rows[next].Number - 1,
                }
                : block.Bounds.Body;
            if (grid.RowAt(header.Number + 1) is { } below && IsSecondLine(below, columns))
            {
                (columns, body) = (WithSecondLine(columns, below), body with { FirstRow = below.Number + 1 });
            }

            var parts = SideBySide(columns);
            foreach (var part in parts)
            {
                var own =
                    parts.Count == 1
                        ? body
                        : body with
                        {
                            FirstColumn = part[0].Number!.Value,
                            LastColumn = part[^1].Number!.Value,
                        };

                // A workbook remembers one list of a sheet.
                var rules = found.Count == 0 ? area.Rules : area.Rules with { Remembered = null };
                found.Add(Judged(block.Within(own, part).With(rules)));
            }
        }

        return found.TrueForAll(each => each.Fit == Fit.Lookup) ? found : found.FindAll(each => each.Fit != Fit.Lookup);
    }

    private KnownHeader Judged(HeadedRows block)
    {
        var fit = _judge.Score(block.AllColumns).Fit;
        var column = _judge.NamesAmong(block.AllColumns);
        var names = block.Rows.Select(row => row.Cells.At(column)).OfType<string>().Take(NamesSampled).ToList();
        var isLookup = names.Count > 1 && names.TrueForAll(name => block.TypeOf(name)!.IsPeriodInWords);
        var header = new KnownHeader(block, isLookup && fit != Fit.Remembered ? Fit.Lookup : fit);
        return fit != Fit.Remembered && area.Rules.AreLettersOf(block.AllColumns)
            ? WithOrWithoutHeader(header)
            : header;
    }

    // Where -Map gives column letters, the first row may be a chore. In doubt it is read as one: the user sees a chore
    // too many, but would not see that one is missing.
    private KnownHeader WithOrWithoutHeader(KnownHeader header)
    {
        var kind = _judge.JudgeFirstRow(header.Block);
        if (kind == FirstRowKind.Header)
        {
            return header;
        }

        const string Advice = "If it is the header, give -Map its headers in place of letters.";
        var doubt = new Guess(GuessKind.Row, "This row is read as a chore.", Advice).At(header.Block.Place);
        return new(header.Block.WithHeaderAsChore(), header.Fit, kind == FirstRowKind.Unknown ? doubt : null);
    }

    private int? FirstHeader(Grid grid, IReadOnlyList<GridRow> rows)
    {
        int? bestIndex = null;
        HeaderScore best = default;
        for (var i = 0; i < Math.Min(rows.Count, RowsSearched); i++)
        {
            // The row below a good header can only be the second line of that header.
            var couldBeHeader = HeaderJudge.CouldBeHeader(rows[i]);
            if (best.Fit >= Fit.HeadedNamesAndPeriods && (i > bestIndex + 1 || !couldBeHeader))
            {
                break;
            }

            var score = _judge.Score(grid.ColumnsUnder(rows[i]));
            var leastFit = i < RowsSearchedForNames ? Fit.HeadedNames : Fit.HeadedPeriods;
            var isGoodEnough = score.Fit >= leastFit;
            var isBetter = couldBeHeader ? score.Beats(best) : score.Fit > best.Fit;

            if (isGoodEnough && isBetter && !(i > bestIndex + 1 && ContinuesList(rows, i)))
            {
                (bestIndex, best) = (i, score);
            }
        }

        return bestIndex;
    }

    // Below a header and some rows, a row is one more chore if it is the last, or has a period under another.
    private bool ContinuesList(IReadOnlyList<GridRow> rows, int index)
    {
        var (row, above, types) = (rows[index], rows[index - 1], area.Rules.Types);
        var hasPeriodUnderPeriod = row
            .Cells.Zip(above.Cells)
            .Any(cells =>
                types.Of(cells.First) is { StatesRhythm: true } && types.Of(cells.Second) is { StatesRhythm: true }
            );
        return !row.FollowsGapAfter(above) && (index == rows.Count - 1 || hasPeriodUnderPeriod);
    }

    // A list further down may have its columns in another order, or its periods in another unit.
    private int? NextHeader(Grid grid, IReadOnlyList<GridRow> rows, int start, List<Column> columns)
    {
        if (area.Rules.MappedFields.Any())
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
            _judge.Score(other).Fit >= Fit.HeadedNamesAndPeriods && !KeysOf(other).SequenceEqual(KeysOf(columns));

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

        return parts.TrueForAll(part => _judge.Score(part).Fit >= Fit.HeadedNamesAndPeriods) ? parts : [columns];
    }
}
