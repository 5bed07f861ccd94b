using System.Globalization;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>
/// A completion that a log gives. In a row it is the text <c>2025-10-04 With the new broom [by Alex]</c>, which
/// survives a trip through Export-Csv.
/// </summary>
/// <param name="Note">As the app's log holds it, with any credit at its end.</param>
internal sealed record LoggedDay(DateOnly Day, string Note)
{
    private const int LengthOfDay = 10;

    /// <summary>
    /// The cell is a list of completions, and not the count that statistics give under the same header.
    /// </summary>
    public static bool AreIn(object cell) => Scalars.Tags(cell) is [var first, ..] && DayAtStartOf(first) is not null;

    public static IReadOnlyList<LoggedDay> AllIn(object cell) => [.. Scalars.Tags(cell).Select(Parse)];

    public static TagList ToCell(IEnumerable<LoggedDay> days) => new([.. days.Select(day => day.ToString())]);

    public CompletionValues ToValues(string? place) => new(Day, Note, place) { IsFromHistory = true };

    public override string ToString() => $"{Day.ToIso()} {Note}".TrimEnd();

    private static LoggedDay Parse(string text) =>
        DayAtStartOf(text) is { } day
            ? new(day, text[LengthOfDay..].Trim())
            : throw Problems.InvalidDate(text, "a completion starts with its day, as yyyy-MM-dd.").ToException();

    private static DateOnly? DayAtStartOf(string text)
    {
        var start = text.AsSpan(0, Math.Min(text.Length, LengthOfDay));
        return DateOnly.TryParseExact(start, "O", CultureInfo.InvariantCulture, default, out var day) ? day : null;
    }
}
