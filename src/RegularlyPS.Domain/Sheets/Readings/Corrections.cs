using System.Globalization;
using System.IO.Enumeration;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>
/// What the user says about how to read a file. Whatever is null or empty is found out from the file.
/// </summary>
internal record Corrections
{
    /// <summary>In <see cref="Map"/>, the name of the list's sheet. A column with this header comes first.</summary>
    public const string WorksheetSource = "Worksheet";

    /// <summary>In <see cref="Map"/>, the heading above each chore. A column with this header comes first.</summary>
    public const string HeadingSource = "Heading";

    public string[]? Worksheet { get; init; }

    public string[]? Table { get; init; }

    public ChoreLayout? Layout { get; init; }

    public CultureInfo? Culture { get; init; }

    /// <summary>The headers, or the column letters, that give each field.</summary>
    public IReadOnlyDictionary<ChoreField, IReadOnlyList<string>> Map { get; init; } =
        new Dictionary<ChoreField, IReadOnlyList<string>>();

    /// <summary>What a cell's text means.</summary>
    public IReadOnlyDictionary<string, string> Values { get; init; } = new Dictionary<string, string>();

    /// <summary>The value of a field whose column is missing, or whose cell is blank.</summary>
    public IReadOnlyDictionary<ChoreField, string> Defaults { get; init; } = new Dictionary<ChoreField, string>();

    /// <summary>The columns whose values hold for the blank cells below, each by field, header or letter.</summary>
    public IReadOnlyList<string> FillDown { get; init; } = [];

    /// <summary>The texts of the sheets, sections, rows and columns to leave out.</summary>
    public IReadOnlyList<string> Exclude { get; init; } = [];

    /// <summary>The <see cref="Guess.Text"/> of each guess that the user has accepted.</summary>
    public IReadOnlyList<string> Accepted { get; init; } = [];

    /// <summary>
    /// <see cref="WorksheetSource"/> or <see cref="HeadingSource"/>, if the map gives the field that.
    /// </summary>
    public string? SourceOf(ChoreField field) =>
        Map.GetValueOrDefault(field) is [var given]
            ? Array.Find([WorksheetSource, HeadingSource], source => Names.Same(source, given))
            : null;

    public bool MapsHeadings => Map.Keys.Any(key => SourceOf(key) == HeadingSource);

    /// <summary>Rows get this field even where no column has it.</summary>
    public bool Supplies(ChoreField field) => Defaults.ContainsKey(field) || SourceOf(field) is not null;

    public bool Excludes(object? cell) =>
        Exclude.Count > 0 && cell is string text && Exclude.Any(pattern => Matches(pattern, text));

    /// <summary>
    /// The texts of <see cref="Exclude"/> and <see cref="Values"/> that stand nowhere in these grids.
    /// </summary>
    public List<string> Unmatched(IEnumerable<Grid> grids)
    {
        var texts = grids.SelectMany(TextsIn).ToHashSet();
        return [.. Exclude.Concat(Values.Keys).Where(given => !texts.Any(text => Mentions(text, given)))];

        static IEnumerable<string> TextsIn(Grid grid) =>
            grid
                .Rows.SelectMany(row => row.Cells.Select(Cells.Plain).OfType<object>().Select(CellText.Of))
                .Concat(grid.Lines?.Select(line => line.Text) ?? [])
                .Append(grid.Sheet ?? "");

        // A line may hold a chore's name and its period. A part of a word is no mention.
        static bool Mentions(string text, string given) =>
            Matches(given, text)
            || (
                text.Contains(given.Trim(), StringComparison.OrdinalIgnoreCase)
                && Regex.IsMatch(
                    text,
                    $@"(?<![A-Za-z0-9]){Regex.Escape(given.Trim())}(?![A-Za-z0-9])",
                    RegexOptions.IgnoreCase
                )
            );
    }

    /// <summary>Both together. Where they speak of the same thing, <paramref name="given"/> wins.</summary>
    public static T Combine<T>(T given, Corrections stored)
        where T : Corrections
    {
        var choosesList = given.Worksheet is not null || given.Table is not null;
        return given with
        {
            Worksheet = choosesList ? given.Worksheet : stored.Worksheet,
            Table = choosesList ? given.Table : stored.Table,
            Layout = given.Layout ?? stored.Layout,
            Culture = given.Culture ?? stored.Culture,
            Map = Over(given.Map, stored.Map),
            Values = Over(given.Values, stored.Values, StringComparer.OrdinalIgnoreCase),
            Defaults = Over(given.Defaults, stored.Defaults),
            FillDown = [.. stored.FillDown.Union(given.FillDown, StringComparer.OrdinalIgnoreCase)],
            Exclude = [.. stored.Exclude.Union(given.Exclude, StringComparer.OrdinalIgnoreCase)],
            Accepted = [.. stored.Accepted.Union(given.Accepted)],
        };
    }

    private static bool Matches(string pattern, string text) =>
        FileSystemName.MatchesSimpleExpression(pattern.Trim(), text.Trim())
        || (Words.Key(pattern) is { Length: > 0 } key && key == Words.Key(text));

    private static Dictionary<TKey, TValue> Over<TKey, TValue>(
        IReadOnlyDictionary<TKey, TValue> given,
        IReadOnlyDictionary<TKey, TValue> stored,
        IEqualityComparer<TKey>? comparer = null
    )
        where TKey : notnull
    {
        var both = new Dictionary<TKey, TValue>(comparer);
        foreach (var (key, value) in stored.Concat(given))
        {
            both[key] = value;
        }

        return both;
    }
}
