using System.Globalization;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Values;

/// <summary>
/// Dates as people and programs write them. <see cref="DateTime.Parse(string)"/> would supply a missing year or day
/// unasked.
/// </summary>
internal static partial class DateText
{
    public const string Advice = "write day, month and year, best as yyyy-MM-dd.";

    private const int LongestText = 100;

    // A year outside these is one of the culture's own calendar, as 2568 is in Thailand.
    private const int FirstGregorianYear = 1899;
    private const int LastGregorianYear = 2399;

    // A year of two digits lies between 1970 and 2069.
    private const int FirstShortYearOf1900s = 70;

    private static readonly WordList Never = new("answers", "never");

    /// <summary>
    /// A dash, a question mark, or a word such as "never". "#N/A" is an error, though "n/a" is blank.
    /// </summary>
    public static bool MeansBlank(string text)
    {
        if (text.AsSpan().ContainsAnyInRange('0', '9'))
        {
            return false;
        }

        var folded = Words.Fold(text);
        return folded.AsSpan().Trim("-? ").IsEmpty || (!folded.StartsWith('#') && Never.Matches(folded));
    }

    /// <summary>
    /// A spreadsheet's number of the day, as text. <c>3.11</c> is a date without a year, not a number.
    /// </summary>
    public static double? Serial(string text) =>
        SerialNumber().IsMatch(text) ? double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture) : null;

    /// <summary>Whether the text's meaning hangs on the order of day and month, and any order that it proves.</summary>
    public static (bool IsAmbiguous, DateOrder? Proves) Examine(string text, CultureInfo culture)
    {
        var isIso = text is [_, _, _, _, '-', _, _, '-', _, _];
        if (isIso || NumericDate.In(Fold(text)) is not { StartsWithLongYear: false } date)
        {
            return (false, null);
        }

        if (date.StartsWithShortYear(culture))
        {
            return (true, null);
        }

        var (firstMayBeMonth, secondMayBeMonth) = (date.First is >= 1 and <= 12, date.Second is >= 1 and <= 12);
        if (secondMayBeMonth && date.First is > 12 and <= 31)
        {
            return (false, DateOrder.DayFirst);
        }

        if (firstMayBeMonth && date.Second is > 12 and <= 31)
        {
            return (false, DateOrder.MonthFirst);
        }

        return (firstMayBeMonth && secondMayBeMonth && date.First != date.Second, null);
    }

    public static DateOnly? Read(string text, CultureInfo culture, DateOrder order)
    {
        var folded = Fold(text);
        var numeric = NumericDate.In(folded);
        if (numeric is { IsExcelsDayZero: true, EndsInTimeOrNothing: true })
        {
            return null;
        }

        var parts = numeric is { EndsInTimeOrNothing: true }
            ? numeric.Parts(culture, order)
            : WithMonthName(folded, culture);
        return parts is null ? throw Invalid(text, Advice) : ToDay(parts, text, culture);
    }

    private static string Fold(string text) => text.Length > LongestText ? "" : Words.Fold(text);

    private static DateOnly ToDay(DateParts parts, string text, CultureInfo culture)
    {
        var year = parts.Year switch
        {
            < FirstShortYearOf1900s => parts.Year + 2000,
            < 100 => parts.Year + 1900,
            _ => parts.Year,
        };
        var isGregorian = IsNear(year) || (parts.IsIso && year >= FirstGregorianYear);
        var calendar = isGregorian ? CultureInfo.InvariantCulture.Calendar : culture.DateTimeFormat.Calendar;
        DateOnly day;
        try
        {
            day = new DateOnly(year, parts.Month, parts.Day, calendar);
        }
        catch (ArgumentOutOfRangeException)
        {
            throw Invalid(
                text,
                $"no month {parts.Month} has a day {parts.Day} in {year}. "
                    + "If day and month are the other way round, use -Culture or write yyyy-MM-dd."
            );
        }

        if (!parts.IsIso && !IsNear(day.Year))
        {
            throw Invalid(
                text,
                "its year is centuries away. If it is in another calendar, name the culture with -Culture."
            );
        }

        return day;

        static bool IsNear(int year) => year is >= FirstGregorianYear and <= LastGregorianYear;
    }

    private static DateParts? WithMonthName(string folded, CultureInfo culture)
    {
        var text = TimeOfDay().Replace(folded, " ");
        var numbers = Digits().Matches(text).Select(match => match.Value).ToArray();
        var months = Letters()
            .Matches(text)
            .Select(word => MonthNames.Find(word.Value, culture))
            .OfType<int>()
            .ToArray();

        // "mar." is Tuesday in French and Spanish, and stands before the month.
        const int March = 3;
        var hasOneMonth = months is [_] or [March, _];
        if (!hasOneMonth || numbers is not [var first, var second])
        {
            return null;
        }

        var (year, day) = first.Length == 4 ? (first, second) : (second, first);
        return year.Length is 2 or 4 && day.Length <= 2 ? new(Number(year), months[^1], Number(day)) : null;
    }

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static ProblemException Invalid(string text, string reason) =>
        Problems.InvalidDate(text, reason).ToException();

    [GeneratedRegex(@"^\s*(-?[0-9]{1,8}|[0-9]{5}[.,][0-9]+)\s*$")]
    private static partial Regex SerialNumber();

    // Three numbers with marks between them, perhaps after the name of a weekday.
    [GeneratedRegex(
        @"^[\p{L}\p{M}.,' ]*"
            + "(?<first>[0-9]{1,4}) ?(?<mark>[-./ 年]) ?"
            + "(?<second>[0-9]{1,2}) ?[-./ 月] ?"
            + "(?<third>[0-9]{1,4})(?![0-9:])"
            + "(?<rest>.*)$"
    )]
    private static partial Regex ThreeNumbers();

    // The hour; then minutes and seconds, or am or pm; then perhaps an offset from UTC.
    [GeneratedRegex(
        "^[^0-9]+[0-9]{1,2}"
            + @"(( ?[^0-9/ -]{1,8} ?[0-9]{1,2}){1,2}([.,][0-9]+)?| ?[ap]\.?m)"
            + "[^0-9]*([-+][0-9]{1,2}:?[0-9]{0,2})?$"
    )]
    private static partial Regex TimeAfterDate();

    [GeneratedRegex(@"[0-9]{1,2}(:[0-9]{2}){1,2}(\.[0-9]+)?( ?(gmt|utc)?[-+][0-9]{2}:?[0-9]{2})?")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"[\p{L}\p{M}]+")]
    private static partial Regex Letters();

    private sealed record DateParts(int Year, int Month, int Day, bool IsIso = false);

    /// <summary>A date in three numbers, before it is known which is the day, the month and the year.</summary>
    private sealed class NumericDate(Match match)
    {
        public int First => Number(Text("first"));

        public int Second => Number(Text("second"));

        public bool StartsWithLongYear => Text("first").Length > 2;

        /// <summary>"1/0/1900".</summary>
        public bool IsExcelsDayZero => !StartsWithLongYear && Third == 1900 && (First == 0 || Second == 0);

        /// <summary>A second date in the cell is not a time.</summary>
        public bool EndsInTimeOrNothing =>
            !Text("rest").Any(char.IsAsciiDigit) || TimeAfterDate().IsMatch(Text("rest"));

        private int Third => Number(Text("third"));

        public static NumericDate? In(string folded) =>
            ThreeNumbers().Match(folded) is { Success: true } match ? new(match) : null;

        public bool StartsWithShortYear(CultureInfo culture) =>
            Text("first").Length == 2 && Text("third").Length <= 2 && WritesYearFirst(culture);

        public DateParts? Parts(CultureInfo culture, DateOrder order)
        {
            if (StartsWithLongYear || StartsWithShortYear(culture))
            {
                var isIso = Text("first").Length == 4 && Text("mark") == "-";
                var isYearDayMonth = !isIso && WritesYearFirst(culture) && Dates.OrderOf(culture) == DateOrder.DayFirst;
                return isYearDayMonth ? new(First, Third, Second) : new(First, Second, Third, isIso);
            }

            if (Text("third").Length is not (2 or 4))
            {
                return null;
            }

            return order == DateOrder.DayFirst ? new(Third, Second, First) : new(Third, First, Second);
        }

        private static bool WritesYearFirst(CultureInfo culture) =>
            culture.DateTimeFormat.ShortDatePattern.StartsWith('y');

        private string Text(string group) => match.Groups[group].Value;
    }
}
