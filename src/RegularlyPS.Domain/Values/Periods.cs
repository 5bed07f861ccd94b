using System.Globalization;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Values;

/// <summary>A period in days. The warning is a whole sentence, and is there if the reading was a choice.</summary>
internal readonly record struct PeriodReading(int Days, string? Warning = null);

/// <summary>The one parser of periods, for arguments and cells.</summary>
internal static class Periods
{
    public const int Longest = 36_500;

    private const string Advice =
        "write days in plain digits, or words such as 'weekly', 'every 3 months', 'twice a week' or 'as needed'.";

    /// <summary>Reads a number, a <see cref="TimeSpan"/> or text. Bare numbers are days, unless a unit is given.</summary>
    public static PeriodReading Parse(object value, PeriodUnit? unit = null)
    {
        var cadence = Read(value, unit ?? PeriodUnit.Day) ?? throw Problems.InvalidPeriod(value, Advice).ToException();
        var days = Math.Round(cadence.Days, 6);
        var problem =
            cadence.IsBare && unit == PeriodUnit.Unknown ? Problems.AmbiguousPeriod(value)
            : days < 0
                ? Problems.InvalidPeriod(
                    value,
                    "it is negative. Write the days from one time to the next, or 0 for 'as needed'."
                )
            : days > Longest ? Problems.InvalidPeriod(value, "the longest is 36,500 days.")
            : !double.IsInteger(days) && !cadence.MayRound
                ? Problems.InvalidPeriod(
                    value,
                    "the app counts whole days. Write a whole number, or words such as 'twice a week'."
                )
            : null;
        return problem is null ? Round(value, days, cadence) : throw problem.ToException();
    }

    /// <summary>The period of text that needs no header to explain it, such as <c>weekly</c>; else null.</summary>
    public static Cadence? InWords(object? value) =>
        value is string text && Read(text, PeriodUnit.Day) is { IsBare: false } cadence ? cadence : null;

    /// <summary>The value before it is rounded and checked, or null if it cannot be read.</summary>
    public static Cadence? Read(object value, PeriodUnit unit) =>
        value switch
        {
            TimeSpan span => new Cadence(span.TotalDays),
            string text when int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) =>
                Cadence.Bare(number, unit),
            string text
                when text.Contains(":00:00", StringComparison.Ordinal)
                    && TimeSpan.TryParseExact(text, @"d\.hh\:mm\:ss", null, out var span) => new Cadence(
                span.TotalDays
            ),
            string text
                when text.Contains("E+", StringComparison.Ordinal)
                    && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) => Read(
                number,
                unit
            ),
            string text => PeriodPhrase.Read(text, unit),
            _ => Scalars.Number(value) is { } number && double.IsFinite(number) ? Cadence.Bare(number, unit) : null,
        };

    // To the nearest day, and a half down: twice a week is 3, which keeps up, where 4 would not.
    private static PeriodReading Round(object value, double exact, Cadence cadence)
    {
        var days = exact == 0 ? 0 : Math.Max(1, (int)Math.Ceiling(exact - 0.5));
        var doubt = exact is > 0 and < 1
            ? "the app cannot repeat a task more than once a day"
            : cadence.Doubt
                ?? (Math.Abs(days - exact) > (cadence.IsRate ? exact / 5 : 0) ? "the app counts whole days" : null);
        var reading = days switch
        {
            0 => "0 (as needed)",
            1 => "1 day",
            _ => $"{days} days",
        };
        return new(days, doubt is null ? null : $"{CellText.Quote(value)} is read as {reading}: {doubt}.");
    }
}
