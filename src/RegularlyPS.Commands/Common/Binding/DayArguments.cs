using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// Days given as arguments. Date parameters are untyped, since PowerShell reads dates by other rules than it writes
/// them.
/// </summary>
internal static class DayArguments
{
    // A year above this is taken to be of another calendar, such as the Thai.
    private const int LatestGregorianYear = 2400;

    /// <summary>Null if the argument was not given. A blank one is an error.</summary>
    /// <param name="start">The first day of the span that this argument ends, if there is one.</param>
    public static DateOnly? Day(
        this RegularlyCommand command,
        object? argument,
        string parameter,
        Looking looking = Looking.Back,
        DateOnly? start = null,
        CultureInfo? culture = null
    )
    {
        if (argument is null)
        {
            return null;
        }

        var words = new DayWords(command.Today, looking, culture ?? CultureInfo.CurrentCulture) { Start = start };
        return Read(Piped.Unwrap(argument), words, culture, command.WriteWarning)
            ?? throw Problems.DateRequired($"-{parameter}").ToException();
    }

    /// <summary>A day in words, a date that is written out, or null for a blank value.</summary>
    public static DateOnly? Read(object? value, DayWords words, CultureInfo? culture, Action<string> warn)
    {
        var inWords = value is string text ? words.Read(text) : null;
        try
        {
            // A day in words goes through the date parser too, which rejects days that are implausibly early.
            return Read(inWords ?? value, culture, warn);
        }
        catch (ProblemException exception) when (inWords is null)
        {
            const string Advice = "Words will do too: yesterday, Tuesday, '3 days ago', 'in 2 weeks', '20 Dec'.";
            throw (exception.Problem with { Message = $"{exception.Problem.Message} {Advice}" }).ToException();
        }
    }

    /// <summary>A date that is written out, or null for a blank value.</summary>
    public static DateOnly? Read(object? value, CultureInfo? culture, Action<string> warn)
    {
        if (culture is not null || value is not string text || AsInterpolated(text) is not { } interpolated)
        {
            return Dates.Parse(value, culture ?? CultureInfo.CurrentCulture);
        }

        if (AsCultureWritesIt(text) is not { } local || local == interpolated || local.Year != interpolated.Year)
        {
            return DateOnly.FromDateTime(interpolated);
        }

        var day = DateOnly.FromDateTime(local);
        warn(
            $"'{text}' can be read two ways, and is read as {day.ToIso()}. "
                + "Pass the DateTime itself, or write yyyy-MM-dd."
        );
        return day;
    }

    // Inside a string, as in "$date", PowerShell writes the month first whatever the culture.
    private static DateTime? AsInterpolated(string text)
    {
        var isInvariant = DateTime.TryParseExact(
            text,
            "G",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var moment
        );
        return isInvariant && moment.Year <= LatestGregorianYear ? moment : null;
    }

    private static DateTime? AsCultureWritesIt(string text)
    {
        var culture = CultureInfo.CurrentCulture;
        return DateTime.TryParse(text, culture, out var moment) && moment.ToString(culture) == text ? moment : null;
    }
}
