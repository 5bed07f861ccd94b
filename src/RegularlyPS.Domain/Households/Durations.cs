using System.Globalization;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>How long a task takes, in whole minutes: <c>15</c>, <c>1h30</c>, <c>0:45</c> or <c>5-10 min</c>.</summary>
internal static partial class Durations
{
    // A chore that takes more than a week is a misread cell.
    public const int MostMinutes = 7 * 24 * MinutesInHour;

    private const int MinutesInHour = 60;
    private const string Number = @"[0-9]{1,6}(?:[.,][0-9]{1,6})?";
    private const string HourUnit = @"(?:hours?|hrs?|heures?|horas?|stunden?|std|uur|h)\.?";
    private const string MinuteUnit = @"(?:minutes?|minuten|minutos?|minuti|mins?|mn|m|')\.?";

    // Excel shows a time as a date this early, and no one writes such a date to mean one.
    private const int LastYearOfTimeCells = 1904;

    public static int Minutes(object value) => TryMinutes(value) ?? throw Problems.InvalidMinutes(value).ToException();

    /// <summary>
    /// Null if the value is no duration. A range stands for its middle, and half a minute is rounded up.
    /// </summary>
    public static int? TryMinutes(object value)
    {
        var minutes = value switch
        {
            TimeSpan span => span.TotalMinutes,
            TimeOnly time => time.ToTimeSpan().TotalMinutes,
            DateTime moment when moment.Year <= LastYearOfTimeCells => moment.TimeOfDay.TotalMinutes,
            string text => OfText(Words.Fold(text)),
            _ => Scalars.Number(value),
        };
        return minutes is >= 0 and <= MostMinutes
            ? (int)Math.Round(minutes.Value, MidpointRounding.AwayFromZero)
            : null;
    }

    private static double? OfText(string folded)
    {
        var ends = Approximation().Replace(folded, "").Split(["-", " to "], StringSplitOptions.TrimEntries);
        if (ends is not [var shortest, var longest])
        {
            return ends.Length == 1 ? OfOne(ends[0], bareUnit: 1) : null;
        }

        // In "1-2 hours" the unit stands once for both numbers. In "30-1h" it cannot.
        var most = OfOne(longest, bareUnit: 1);
        var inHours = OfOne(shortest, bareUnit: MinutesInHour);
        var isInHours = HoursAndMinutes().Match(longest).Groups["hours"].Success && inHours <= most;
        var least = isInHours ? inHours : OfOne(shortest, bareUnit: 1);
        return least <= most ? (least + most) / 2 : null;
    }

    private static double? OfOne(string text, int bareUnit)
    {
        var match = HoursAndMinutes().Match(text);
        if (text.Length == 0 || !match.Success)
        {
            return null;
        }

        var isBareNumber = match.Groups["minutes"].Length == text.Length;
        return isBareNumber
            ? ValueOf(match.Groups["minutes"]) * bareUnit
            : (ValueOf(match.Groups["hours"]) * MinutesInHour) + ValueOf(match.Groups["minutes"]);
    }

    private static double ValueOf(Group number) =>
        number.Success ? double.Parse(number.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(
        $"^(?:(?<hours>[0-9]{{1,3}}):(?<minutes>[0-5][0-9])(?::[0-5][0-9])?(?: ?{HourUnit})?"
            + $"|(?:(?<hours>{Number}) ?{HourUnit} ?)?(?:(?<minutes>{Number}) ?(?:{MinuteUnit})?)?)$"
    )]
    private static partial Regex HoursAndMinutes();

    [GeneratedRegex(@"^(?:~|about |approx\.? |ca\.? ) ?")]
    private static partial Regex Approximation();
}
