using System.Collections;
using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>Reads <see cref="FixedDays"/>: <c>Tuesday</c>, <c>Mon, Thu</c>, <c>Mon-Fri</c>, <c>1st and 15th</c>.</summary>
internal static class FixedDaysText
{
    private const int ShortestName = 3;

    private static readonly string[] Fillers = ["on", "every", "each", "the", "and", "day", "of", "month"];

    /// <summary>Reads text, a number, a <see cref="DayOfWeek"/>, or a list of those.</summary>
    public static FixedDays Parse(object value)
    {
        var items = value is IEnumerable list and not string ? list.OfType<object>() : [value];
        var text = string.Join(", ", items.Select(item => item is DayOfWeek day ? day.ToString() : Scalars.Text(item)));
        return TryParse(text, CultureInfo.CurrentCulture) ?? throw Problems.InvalidFixedDays(text).ToException();
    }

    /// <summary>Null unless every word is a day, and all are of the week or all of the month.</summary>
    public static FixedDays? TryParse(string text, CultureInfo? culture = null)
    {
        var words = Words
            .Fold(text)
            .Replace("-", " to ", StringComparison.Ordinal)
            .Split([' ', ',', ';', '+', '&', '/'], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => word.TrimEnd('.'))
            .Where(word => word.Length > 0 && !Fillers.Contains(word))
            .ToList();
        var daysOfMonth = words.ConvertAll(DayOfMonth);

        // "Every 2" is a period, and "every 2nd" may be one.
        var namesPeriod =
            text.Contains("every", StringComparison.OrdinalIgnoreCase)
            && !text.Contains("month", StringComparison.OrdinalIgnoreCase);
        return daysOfMonth.Contains(null) || namesPeriod
            ? Weekdays(words, culture ?? CultureInfo.InvariantCulture)
            : FixedDays.OfMonth(daysOfMonth.OfType<int>());
    }

    /// <summary>The days that a period's words name. None for <c>14</c>, <c>weekly</c> or <c>first Tuesday</c>.</summary>
    public static FixedDays? InPeriod(object period) =>
        period is string text && text.Any(char.IsLetter)
            ? TryParse(text) ?? FixedDays.OfWeek(Periods.WeekdaysIn(text))
            : null;

    private static int? DayOfMonth(string word)
    {
        if (word is "first" or "last")
        {
            return word == "first" ? 1 : FixedDays.LastDayOfMonth;
        }

        var digits = word.Length > 2 && word[^2..] is "st" or "nd" or "rd" or "th" ? word[..^2] : word;
        var isNumber = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var day);
        return isNumber && day is >= 1 and <= FixedDays.LastDayOfMonth ? day : null;
    }

    private static FixedDays? Weekdays(List<string> words, CultureInfo culture)
    {
        var days = new List<DayOfWeek>();
        for (var i = 0; i < words.Count; i++)
        {
            if (words[i] == "to" && days.Count > 0 && i + 1 < words.Count && Weekday(words[i + 1], culture) is { } end)
            {
                days.AddRange(Span(days[^1], end));
            }
            else if (words[i] is "weekday" or "weekdays")
            {
                days.AddRange(Span(DayOfWeek.Monday, DayOfWeek.Friday));
            }
            else if (words[i] is "weekend" or "weekends")
            {
                days.AddRange(Span(DayOfWeek.Saturday, DayOfWeek.Sunday));
            }
            else if (Weekday(words[i], culture) is { } day)
            {
                days.Add(day);
            }
            else if (!OwnerWords.IsAnd(words[i]) && PeriodWords.Find(words[i]) is not { Kind: WordKind.Every })
            {
                return null;
            }
        }

        return FixedDays.OfWeek(days);
    }

    private static IEnumerable<DayOfWeek> Span(DayOfWeek first, DayOfWeek last) =>
        Enumerable
            .Range((int)first, ((last - first + DaysIn.Week) % DaysIn.Week) + 1)
            .Select(day => (DayOfWeek)(day % DaysIn.Week));

    // English comes first, so that listing tasks loads no vocabulary.
    private static DayOfWeek? Weekday(string word, CultureInfo culture)
    {
        var english = Array.FindIndex(CultureInfo.InvariantCulture.DateTimeFormat.DayNames, name =>
            word.Length >= ShortestName && name.StartsWith(word, StringComparison.OrdinalIgnoreCase)
        );
        if (english >= 0)
        {
            return (DayOfWeek)english;
        }

        var names = culture.DateTimeFormat.DayNames.Concat(culture.DateTimeFormat.AbbreviatedDayNames);
        var local = names.Select(Words.Key).ToList().IndexOf(word);
        if (local >= 0)
        {
            return (DayOfWeek)(local % DaysIn.Week);
        }

        return PeriodWords.Find(word) is { Kind: WordKind.Weekday } known
            ? known.Weekday
            : ShortWeekdays.OfAbbreviation(word);
    }
}
