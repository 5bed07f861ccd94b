using System.Globalization;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Values;

/// <summary>Dates as people and programs write them. <see cref="DateTime.Parse(string)"/> would supply a missing year or day unasked.</summary>
internal static partial class DateText
{
    public const string Advice = "write day, month and year, best as yyyy-MM-dd.";

    private const int LongestText = 100;

    public static bool MeansBlank(string text) =>
        !text.AsSpan().ContainsAnyInRange('0', '9')
        && Words.Fold(text) is var folded
        && (
            folded.AsSpan().Trim("-? ").IsEmpty
            || (
                !folded.StartsWith('#')
                && Words.Key(folded)
                    is "never"
                        or "na"
                        or "none"
                        or "notyet"
                        or "notdone"
                        or "neverdone"
                        or "notyetdone"
                        or "notdoneyet"
                        or "unknown"
                        or "tbd"
                        or "tbc"
                        or "null"
                        or "nie"
                        or "nochnie"
                        or "jamais"
                        or "nunca"
                        or "mai"
                        or "nooit"
                        or "aldrig"
            )
        );

    /// <summary>A spreadsheet's number of the day, as text. <c>3.11</c> is a date without a year, not a number.</summary>
    public static double? Serial(string text) =>
        SerialNumber().IsMatch(text) ? double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture) : null;

    /// <summary>Whether the text's meaning hangs on the order of day and month, and the order that it proves, if any.</summary>
    public static (bool IsAmbiguous, DateOrder? Proves) Examine(string text, CultureInfo culture)
    {
        if (
            text.Length > LongestText
            || text is [_, _, _, _, '-', _, _, '-', _, _]
            || NumericDate().Match(Words.Fold(text)) is not { Success: true } date
            || date.Groups["a"].Length > 2
        )
        {
            return default;
        }

        return (Number(date, "a"), Number(date, "b")) switch
        {
            _ when HasShortYearFirst(date, culture) => (true, null),
            (> 12 and <= 31, >= 1 and <= 12) => (false, DateOrder.DayFirst),
            (>= 1 and <= 12, > 12 and <= 31) => (false, DateOrder.MonthFirst),
            (>= 1 and <= 12 and var a, >= 1 and <= 12 and var b) => (a != b, null),
            _ => default,
        };
    }

    public static DateOnly? Read(string text, CultureInfo culture, DateOrder order)
    {
        var folded = text.Length > LongestText ? "" : Words.Fold(text);
        if (NumericDate().Match(folded) is { Success: true } date && IsTimeOrNothing(date.Groups["rest"].Value))
        {
            var (a, b, c) = (Number(date, "a"), Number(date, "b"), Number(date, "c"));
            var isIso = date.Groups["a"].Length == 4 && date.Groups["mark"].Value == "-";
            return date.Groups["a"].Length > 2 || HasShortYearFirst(date, culture)
                    ? (!isIso && WritesYearDayMonth(culture) ? Day(a, c, b) : Day(a, b, c, isIso))
                : date.Groups["c"].Length is not (2 or 4) ? throw Problems.InvalidDate(text, Advice).ToException()
                : c == 1900 && a * b == 0 ? null // How Excel shows day 0.
                : order == DateOrder.DayFirst ? Day(c, b, a)
                : Day(c, a, b);
        }

        return WithMonthName(folded, culture) is var (year, month, day)
            ? Day(year, month, day)
            : throw Problems.InvalidDate(text, Advice).ToException();

        DateOnly Day(int year, int month, int day, bool isIso = false)
        {
            year +=
                year < 70 ? 2000
                : year < 100 ? 1900
                : 0;
            var calendar =
                year is >= 1899 and < 2400 || (isIso && year >= 1899)
                    ? CultureInfo.InvariantCulture.Calendar
                    : culture.DateTimeFormat.Calendar;
            try
            {
                var found = DateOnly.FromDateTime(calendar.ToDateTime(year, month, day, 0, 0, 0, 0));
                return isIso || found.Year is >= 1899 and < 2400
                    ? found
                    : throw Problems
                        .InvalidDate(
                            text,
                            "its year is centuries away. If it is in another calendar, name the culture with -Culture."
                        )
                        .ToException();
            }
            catch (ArgumentOutOfRangeException)
            {
                throw Problems
                    .InvalidDate(
                        text,
                        $"no month {month} has a day {day} in {year}. If day and month are the other way round, use -Culture or write yyyy-MM-dd."
                    )
                    .ToException();
            }
        }
    }

    private static (int Year, int Month, int Day)? WithMonthName(string folded, CultureInfo culture)
    {
        var text = TimeOfDay().Replace(folded, " ");
        var numbers = Digits().Matches(text).Select(match => match.Value).ToArray();
        var months = Letters()
            .Matches(text)
            .Select(word => MonthNames.Find(word.Value, culture))
            .OfType<int>()
            .ToArray();

        // "mar." is Tuesday in French and Spanish, and stands before the month.
        if (numbers is not [{ Length: <= 4 } first, { Length: <= 4 } second] || months is not ([_] or [3, _]))
        {
            return null;
        }

        var (year, day) = first.Length == 4 ? (first, second) : (second, first);
        return year.Length is 2 or 4 && day.Length <= 2
            ? (int.Parse(year, CultureInfo.InvariantCulture), months[^1], int.Parse(day, CultureInfo.InvariantCulture))
            : null;
    }

    // A second date in the cell is not a time.
    private static bool IsTimeOrNothing(string rest) => !rest.Any(char.IsAsciiDigit) || TimeAfterDate().IsMatch(rest);

    private static bool HasShortYearFirst(Match date, CultureInfo culture) =>
        date.Groups["a"].Length == 2
        && date.Groups["c"].Length <= 2
        && culture.DateTimeFormat.ShortDatePattern.StartsWith('y');

    private static bool WritesYearDayMonth(CultureInfo culture) =>
        culture.DateTimeFormat.ShortDatePattern.StartsWith('y') && Dates.OrderOf(culture) == DateOrder.DayFirst;

    private static int Number(Match date, string part) =>
        int.Parse(date.Groups[part].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^\s*(-?[0-9]{1,8}|[0-9]{5}[.,][0-9]+)\s*$")]
    private static partial Regex SerialNumber();

    [GeneratedRegex(
        @"^[\p{L}\p{M}.,' ]*(?<a>[0-9]{1,4}) ?(?<mark>[-./ 年]) ?(?<b>[0-9]{1,2}) ?[-./ 月] ?(?<c>[0-9]{1,4})(?![0-9:])(?<rest>.*)$"
    )]
    private static partial Regex NumericDate();

    [GeneratedRegex(
        @"^[^0-9]+[0-9]{1,2}(( ?[^0-9/ -]{1,8} ?[0-9]{1,2}){1,2}([.,][0-9]+)?| ?[ap]\.?m)[^0-9]*([-+][0-9]{1,2}:?[0-9]{0,2})?$"
    )]
    private static partial Regex TimeAfterDate();

    [GeneratedRegex(@"[0-9]{1,2}(:[0-9]{2}){1,2}(\.[0-9]+)?( ?(gmt|utc)?[-+][0-9]{2}:?[0-9]{2})?")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"[\p{L}\p{M}]+")]
    private static partial Regex Letters();
}
