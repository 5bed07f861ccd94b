using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>The months in which a task is done, both included. It may span the new year, as Nov-Feb does.</summary>
internal sealed record Season(int FirstMonth, int LastMonth)
{
    private const int MonthsInYear = 12;
    private const int CommonYear = 2001;
    private const double DaysInCommonYear = 365;

    private static readonly string[] ShortNames = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".Split(' ');

    private static readonly string[] RangeWords = ["from", "to", "until", "till", "through", "thru", "bis", "tot", "a"];

    public bool IsAllYear => MonthsAfterFirst(LastMonth) == MonthsInYear - 1;

    /// <summary>The part of the year's days that are in season, up to 1.</summary>
    public double ShareOfYear =>
        Enumerable.Range(1, MonthsInYear).Where(Contains).Sum(month => DateTime.DaysInMonth(CommonYear, month))
        / DaysInCommonYear;

    public static Season Parse(object value) =>
        TryParse(Scalars.Text(value), CultureInfo.CurrentCulture) ?? throw Problems.InvalidSeason(value).ToException();

    /// <summary>
    /// Reads one month or two, by name or number: <c>Apr-Oct</c>, <c>April to October</c>, <c>4-10</c>.
    /// </summary>
    public static Season? TryParse(string text, CultureInfo? culture = null)
    {
        var folded = Words.Fold(text).Replace("..", "-", StringComparison.Ordinal);
        var words = folded.Split(['-', ' ', '.'], StringSplitOptions.RemoveEmptyEntries);
        var months = words.Where(word => !RangeWords.Contains(word)).ToList();
        var isRange = months.Count == 2 && (words.Length > 2 || folded.Contains('-'));

        // A lone number is more likely a count or a code than a month, and "from May" has no end.
        var isOneMonth = months.Count == 1 && words.Length == 1 && char.IsLetter(months[0][0]);
        if (!isRange && !isOneMonth)
        {
            return null;
        }

        var first = Month(months[0], culture ?? CultureInfo.InvariantCulture);
        var last = Month(months[^1], culture ?? CultureInfo.InvariantCulture);
        return first is null || last is null ? null : new Season(first.Value, last.Value);
    }

    public bool Contains(DateOnly day) => Contains(day.Month);

    /// <summary>The first day of the season that the day lies in, or else of the next one.</summary>
    public DateOnly Opening(DateOnly day)
    {
        var monthsSinceOpening = MonthsAfterFirst(day.Month);
        var monthsToOpening = Contains(day) ? -monthsSinceOpening : MonthsInYear - monthsSinceOpening;
        var year = day.Year + ((day.Month - FirstMonth + monthsToOpening) / MonthsInYear);
        return new DateOnly(Math.Clamp(year, DateOnly.MinValue.Year, DateOnly.MaxValue.Year), FirstMonth, 1);
    }

    /// <summary>The last day of the season that lies nearest to the day: the earlier season on a tie.</summary>
    public DateOnly NearestClosing(DateOnly day)
    {
        var opening = Opening(day);
        var isAtEndOfCalendar = opening.Year <= DateOnly.MinValue.Year || opening.Year >= DateOnly.MaxValue.Year;
        if (isAtEndOfCalendar)
        {
            return DateOnly.MaxValue;
        }

        var previousClosing = Closing(opening.AddYears(-1));
        var isPreviousNearer = day.DayNumber - previousClosing.DayNumber <= opening.DayNumber - day.DayNumber;
        return isPreviousNearer ? previousClosing : Closing(opening);
    }

    /// <summary>How many of the days from one up to another are in season.</summary>
    public int DaysIn(DateOnly from, DateOnly until)
    {
        var days = 0;
        var day = from;
        while (day < until)
        {
            var restOfMonth = DateTime.DaysInMonth(day.Year, day.Month) - day.Day + 1;
            var step = Math.Min(restOfMonth, until.DayNumber - day.DayNumber);
            days += Contains(day) ? step : 0;
            day = day.AddDays(step);
        }

        return days;
    }

    public override string ToString() =>
        FirstMonth == LastMonth
            ? ShortNames[FirstMonth - 1]
            : $"{ShortNames[FirstMonth - 1]}-{ShortNames[LastMonth - 1]}";

    private static int? Month(string word, CultureInfo culture)
    {
        if (int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            return number is >= 1 and <= MonthsInYear ? number : null;
        }

        // Our own spelling comes first, so that listing tasks loads no vocabulary.
        var index = Array.FindIndex(ShortNames, name => name.Equals(word, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? index + 1 : MonthNames.Find(word, culture);
    }

    private DateOnly Closing(DateOnly opening) => opening.AddMonths(MonthsAfterFirst(LastMonth) + 1).AddDays(-1);

    private bool Contains(int month) => MonthsAfterFirst(month) <= MonthsAfterFirst(LastMonth);

    private int MonthsAfterFirst(int month) => (month - FirstMonth + MonthsInYear) % MonthsInYear;
}
