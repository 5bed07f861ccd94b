using System.Globalization;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Values;

/// <summary>
/// Which Tuesday is meant by <c>Tuesday</c>, and which year by <c>20 Dec</c>. Each way includes today.
/// </summary>
internal enum Looking
{
    Back,
    Ahead,

    /// <summary>Ahead, except that a day of the year that has only just passed is the one meant.</summary>
    MostlyAhead,
}

/// <summary>
/// Days as people say them: <c>yesterday</c>, <c>last Tuesday</c>, <c>in 2 weeks</c>, <c>20 Dec</c>. They are for
/// arguments only, since in a cell they would mean another day each time that it is read.
/// </summary>
internal sealed class DayWords(DateOnly today, Looking looking, CultureInfo culture)
{
    private const int MonthsInYear = 12;

    // A holiday is entered within weeks of its start, and hardly ever ten months before it.
    private const int DaysJustPassed = 60;

    // 29 February may be this far away.
    private const int MostYearsToLeapDay = 8;

    private static readonly string[] SmallNumbers =
        "zero one two three four five six seven eight nine ten eleven twelve".Split(' ');

    /// <summary>Where the looking starts, if not today: the end of a span is looked for from its first day.</summary>
    public DateOnly? Start { get; init; }

    /// <summary>The day that is <c>2 weeks</c>, <c>a month</c>, a number of days or a TimeSpan after another.</summary>
    public static DateOnly After(DateOnly start, object length)
    {
        var text = length is TimeSpan span ? Wording.Show(span.TotalDays) : Scalars.Text(length);
        var words = new DayWords(start, Looking.Ahead, CultureInfo.InvariantCulture);
        var end = words.Read($"in {text}") ?? words.Read($"in {text} days") ?? words.Read($"in a {text}");
        return end > start ? end.Value : throw Problems.InvalidLengthOfTime(text).ToException();
    }

    /// <summary>Null if the text is no such phrase.</summary>
    public DateOnly? Read(string text)
    {
        var words = Words.Fold(text).Split([' ', ',', '.', '-', '/'], StringSplitOptions.RemoveEmptyEntries);
        var mayBeNegative = text.Contains('-');
        return words.Where(word => word is not ("the" or "of")).ToArray() switch
        {
            ["today"] => today,
            ["yesterday"] => today.Plus(-1),
            ["tomorrow"] => today.Plus(1),
            ["day", "before", "yesterday"] => today.Plus(-2),
            ["day", "after", "tomorrow"] => today.Plus(2),
            ["last", var word] => Weekday(word, today.Plus(-1), step: -1) ?? Shifted(-1, word),
            ["next", var word] => Weekday(word, today.Plus(1), step: 1) ?? Shifted(1, word),
            [var count, var unit, "ago"] when !mayBeNegative => Shifted(-Count(count), unit),
            ["in", var count, var unit] when !mayBeNegative => Shifted(Count(count), unit),
            [var word] => Weekday(word, Start ?? today, Step),
            [var first, var second] => DayOfYear(first, second) ?? DayOfYear(second, first),
            _ => null,
        };
    }

    private int Step => looking == Looking.Back ? -1 : 1;

    private static int? Count(string word)
    {
        if (int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        var spelledOut = Array.IndexOf(SmallNumbers, word is "a" or "an" ? "one" : word);
        return spelledOut < 0 ? null : spelledOut;
    }

    private DateOnly? Shifted(long? count, string unit) =>
        (count, unit.TrimEnd('s')) switch
        {
            ({ } days, "day") => today.Plus(days),
            ({ } weeks, "week") => today.Plus(weeks * DaysIn.Week),
            ({ } fortnights, "fortnight") => today.Plus(fortnights * 2 * DaysIn.Week),
            ({ } months, "month") => PlusMonths(months),
            ({ } years, "year") => PlusMonths(years * MonthsInYear),
            _ => null,
        };

    private DateOnly? PlusMonths(long months)
    {
        var year = today.Year + (months / MonthsInYear);
        var isInCalendar = year > DateOnly.MinValue.Year && year < DateOnly.MaxValue.Year;
        return isInCalendar ? today.AddMonths((int)months) : null;
    }

    private DateOnly? Weekday(string word, DateOnly from, int step)
    {
        var week = Enumerable.Range(0, DaysIn.Week).Select(days => from.Plus(days * step));
        return week.Where(day => IsNameOf(day.DayOfWeek, word)).ToList() is [var only] ? only : null;
    }

    // "Tue" and "Tues" will do, and so will the culture's own name for the day.
    private bool IsNameOf(DayOfWeek day, string word)
    {
        const int ShortestName = 3;
        var english = CultureInfo.InvariantCulture.DateTimeFormat.GetDayName(day);
        var isEnglish = word.Length >= ShortestName && english.StartsWith(word, StringComparison.OrdinalIgnoreCase);
        return isEnglish || Words.Key(culture.DateTimeFormat.GetDayName(day)) == word;
    }

    private DateOnly? DayOfYear(string dayWord, string monthWord)
    {
        var isOrdinal = dayWord.Length > 2 && dayWord[^2..] is "st" or "nd" or "rd" or "th";
        var digits = isOrdinal ? dayWord[..^2] : dayWord;
        if (digits.Length > 2 || Count(digits) is not { } day || MonthNames.Find(monthWord, culture) is not { } month)
        {
            return null;
        }

        var from = Start ?? today.Plus(looking == Looking.MostlyAhead ? -DaysJustPassed : 0);
        return Enumerable
            .Range(0, MostYearsToLeapDay + 1)
            .Select(years => DayIfItExists(from.Year + (years * Step), month, day))
            .FirstOrDefault(found => looking == Looking.Back ? found <= from : found >= from);
    }

    private static DateOnly? DayIfItExists(int year, int month, int day)
    {
        var isInCalendar = year >= DateOnly.MinValue.Year && year <= DateOnly.MaxValue.Year;
        var exists = isInCalendar && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateOnly(year, month, day) : null;
    }
}
