using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts;

/// <summary>How good a row would be as the header.</summary>
/// <param name="Fields">How many of our fields it names.</param>
/// <param name="Width">How many cells it has.</param>
internal readonly record struct HeaderScore(HeaderFit Fit, int Fields, int Width)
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

        return Fit <= HeaderFit.NameOrId && Width > other.Width;
    }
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
        ?? columns.FirstOrDefault(column => Headers.SpareName(column.Header) is not null);

    public HeaderScore Score(IReadOnlyList<Column> columns)
    {
        var mapped = rules.Map.Keys.Select(field => rules.Mapped(field, columns)).ToList();
        var headers = columns.Except(mapped).Select(column => column!.Header).Where(header => header != "").ToList();

        // Alone in its row, "Our chores" is a title.
        var isLoneCell = headers.Count + mapped.Count <= 1;
        var matches = headers.Select(Match).OfType<HeaderMatch>().Where(match => !(match.IsLoose && isLoneCell));
        var fields = matches.Select(match => match.Field).Concat(rules.Map.Keys).ToHashSet();
        var lacksMappedColumn = mapped.Contains(null);
        var fit = lacksMappedColumn ? HeaderFit.None : FitOf(fields, headers);
        return new(fit, fields.Count, columns.Count(column => column.Header != ""));
    }

    /// <summary>No header holds a number, and "Daily chores | Every day" is a chore.</summary>
    public static bool CouldBeHeader(GridRow row) => !row.Cells.OfType<object>().Any(IsValue);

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

    private static HeaderFit FitOf(HashSet<ChoreField> fields, List<string> headers)
    {
        var keys = headers.ConvertAll(Words.Key);
        var hasTimesPerUnit = keys.Contains("times") && (keys.Contains("per") || keys.Contains("unit"));
        var hasPeriod = fields.Contains(ChoreField.Period) || hasTimesPerUnit;
        if (fields.Contains(ChoreField.Name))
        {
            return hasPeriod ? HeaderFit.NameAndPeriod : HeaderFit.NameOrId;
        }

        if (hasPeriod && headers.Exists(header => Headers.SpareName(header) is not null))
        {
            return HeaderFit.Likely;
        }

        return fields.Contains(ChoreField.Id) ? HeaderFit.NameOrId : HeaderFit.None;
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
