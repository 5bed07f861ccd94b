using System.Globalization;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Blocks;

/// <summary>How good a row would be as the header.</summary>
/// <param name="Fields">How many of our fields it names.</param>
/// <param name="Width">How many cells it has.</param>
internal readonly record struct HeaderScore(Fit Fit, int Fields, int Width)
{
    /// <summary>Width counts only between weak headers, where it tells a header from the title above it.</summary>
    public bool Beats(HeaderScore other)
    {
        if (Fit != other.Fit)
        {
            return Fit > other.Fit;
        }

        if (Fields != other.Fields)
        {
            return Fields > other.Fields;
        }

        return Fit <= Fit.HeadedNames && Width > other.Width;
    }
}

/// <summary>What the first row of a list turns out to be. A title counts as a header.</summary>
internal enum FirstRowKind
{
    Unknown,
    Header,
    Chore,
}

/// <summary>Judges rows as headers. It remembers each text, since a sheet is searched row by row.</summary>
internal sealed class HeaderJudge(ColumnRules rules)
{
    private readonly Dictionary<string, HeaderMatch?> _matches = [];

    public ChoreField? FieldOf(Column column) => Match(column.Header)?.Field;

    public Column? Find(ChoreField field, IEnumerable<Column> columns) =>
        columns.FirstOrDefault(column => FieldOf(column) == field);

    /// <summary>The column that is most likely to hold the names.</summary>
    public Column? NamesAmong(IReadOnlyList<Column> columns) =>
        rules.Mapped(ChoreField.Name, columns)
        ?? Find(ChoreField.Name, columns)
        ?? columns.FirstOrDefault(column => Headers.FallbackNameRank(column.Header) is not null);

    public HeaderScore Score(IReadOnlyList<Column> columns)
    {
        if (rules.Remembered is { } remembered && RecalledColumns.AreAmong(remembered, columns))
        {
            return new(Fit.Remembered, 0, 0);
        }

        var mapped = rules.MappedFields.Select(field => rules.Mapped(field, columns)).ToList();
        var headers = columns
            .Except(mapped)
            .Select(column => column!.Header)
            .Where(header => header != "" && !IsValue(header))
            .ToList();

        // Alone in its row, "Our chores" is a title.
        var isLoneCell = headers.Count + mapped.Count <= 1;
        var matches = headers.Select(Match).OfType<HeaderMatch>().Where(match => !(match.IsLoose && isLoneCell));
        var fields = matches.Select(match => match.Field).Concat(rules.MappedFields).ToHashSet();
        var lacksMappedColumn = mapped.Contains(null);
        var fit = lacksMappedColumn ? Fit.None : FitOf(fields, headers);
        return new(fit, fields.Count, columns.Count(column => column.Header != ""));
    }

    /// <summary>No header holds a whole number, and "Daily chores | Every day" is a chore.</summary>
    public static bool CouldBeHeader(GridRow row) => !row.Cells.OfType<object>().Any(IsValue);

    /// <summary>What the first row is, in columns that the user has named by letter.</summary>
    public FirstRowKind JudgeFirstRow(HeadedRows block)
    {
        var (top, columns, below) = (block.Grid.RowAt(block.Place.Row)!, block.AllColumns, block.Rows);
        var periods = rules.Mapped(ChoreField.Period, columns);
        if (periods is not null && top.Cells.At(periods) is { } period)
        {
            // The column's would-be header is this very cell. "Weekly in summer" is a chore's period with a remark,
            // while "Times per week" is a header that names a unit.
            var isPeriodWithRemark =
                PeriodHeader.Read(periods.Header) is null && PeriodInText.Find(periods.Header) is not null;
            return IsPeriod(period) || isPeriodWithRemark ? FirstRowKind.Chore : FirstRowKind.Header;
        }

        if (top.Cells.Any(cell => IsPeriod(cell) || IsDate(cell)))
        {
            return FirstRowKind.Chore;
        }

        var hasKnownHeader = columns.Any(column => Match(column.Header) is { IsLoose: false });
        var isTitle =
            top.FilledCount == 1 && below is [{ FilledCount: > 1 }, ..] && top.Cells.At(NamesAmong(columns)) is null;
        return hasKnownHeader || isTitle ? FirstRowKind.Header : FirstRowKind.Unknown;

        static bool IsDate(object? cell) => Dates.Readings(Cells.Plain(cell), CultureInfo.InvariantCulture).Count > 0;
    }

    private bool IsPeriod(object? cell) => rules.Types.Of(cell) is { IsPeriodValue: true };

    private static bool IsValue(object cell)
    {
        if (Scalars.WholeNumber(Cells.Plain(cell)!) is not null)
        {
            return true;
        }

        // "Every (days)" is a header.
        return cell is string text
            && Words.Fold(text).Split(' ') is ["every" or "each", _, ..]
            && !text.Contains('(', StringComparison.Ordinal)
            && Periods.InWords(text) is not null;
    }

    private static Fit FitOf(HashSet<ChoreField> fields, List<string> headers)
    {
        var keys = headers.ConvertAll(Words.Key);
        var hasTimesPerUnit = keys.Contains("times") && (keys.Contains("per") || keys.Contains("unit"));
        var hasPeriod =
            fields.Contains(ChoreField.Period)
            || hasTimesPerUnit
            || headers.Exists(header => PeriodHeader.Compound(header) is not null);
        if (fields.Contains(ChoreField.Name))
        {
            return hasPeriod ? Fit.HeadedNamesAndPeriods : Fit.HeadedNames;
        }

        if (hasPeriod && headers.Exists(header => Headers.FallbackNameRank(header) is not null))
        {
            return Fit.HeadedPeriods;
        }

        return fields.Contains(ChoreField.Id) ? Fit.HeadedNames : Fit.None;
    }

    private HeaderMatch? Match(string header)
    {
        if (!_matches.TryGetValue(header, out var match))
        {
            match = _matches[header] = Headers.Match(header);
        }

        return match;
    }
}
