namespace RegularlyPS.Domain.Values;

/// <summary>
/// "Tu+Sa", "M/W/F", "lunes y jueves". Outside such a list, "M" is a month, "y" a year and "Tu" nothing.
/// </summary>
internal static class WeekdayLists
{
    /// <summary>What the folded tokens that stand in such lists mean there, by their positions.</summary>
    public static Dictionary<int, PeriodWord[]> MeaningsIn(IReadOnlyList<string> tokens)
    {
        var meanings = new Dictionary<int, PeriodWord[]>();
        for (var start = 0; start < tokens.Count; start++)
        {
            var days = DaysFrom(start, tokens);
            if (days.Count < 2 || days.TrueForAll(day => IsUnit(tokens[day])))
            {
                continue;
            }

            foreach (var day in days)
            {
                meanings[day] = [new(WordKind.Weekday, DaysIn.Week) { Weekday = DayIn(tokens[day])!.Value }];
                if (day > start && MeansAnd(tokens[day - 1]))
                {
                    meanings[day - 1] = [];
                }
            }

            start = days[^1];
        }

        return meanings;
    }

    /// <summary>The positions of the days of the list that starts here.</summary>
    private static List<int> DaysFrom(int start, IReadOnlyList<string> tokens)
    {
        // "Every 3 mo, Sat" and "2/mo, Sat".
        var isCountedUnit = start > 0 && IsUnit(tokens[start]) && tokens[start - 1] is "/" or [>= '0' and <= '9', ..];
        var days = new List<int>();
        for (var i = start; !isCountedUnit && IsJoinedToNext(i) && DayIn(tokens[i]) is not null; i += 2)
        {
            days.Add(i);
        }

        var last = start + (2 * days.Count);
        return days.Count > 0 && DayIn(tokens[last]) is not null ? [.. days, last] : days;

        bool IsJoinedToNext(int i) => i + 2 < tokens.Count && (tokens[i + 1] is "/" or "-" || MeansAnd(tokens[i + 1]));
    }

    private static bool MeansAnd(string token) => token is "," or "+" or "&" || OwnerWords.IsAnd(token);

    private static bool IsUnit(string token) => PeriodWords.Find(token) is { Kind: WordKind.Unit };

    private static DayOfWeek? DayIn(string token)
    {
        if (PeriodWords.Find(token) is { Kind: WordKind.Weekday } word)
        {
            return word.Weekday;
        }

        return ShortWeekdays.OfAbbreviation(token) ?? ShortWeekdays.OfLetter(token);
    }
}
