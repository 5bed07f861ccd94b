namespace RegularlyPS.Domain.Values;

/// <summary>Names of days that are too short to count alone, and will do among other days.</summary>
internal static class ShortWeekdays
{
    private static readonly Lazy<Dictionary<string, DayOfWeek>> Abbreviations = new(() => Read("short weekdays"));
    private static readonly Lazy<Dictionary<string, DayOfWeek>> Letters = new(() => Read("weekday letters"));

    /// <summary>"Tu", "Sa".</summary>
    public static DayOfWeek? OfAbbreviation(string folded) =>
        Abbreviations.Value.TryGetValue(folded, out var day) ? day : null;

    /// <summary>"M", "W", "F".</summary>
    public static DayOfWeek? OfLetter(string folded) => Letters.Value.TryGetValue(folded, out var day) ? day : null;

    // Where languages differ, the first has its way.
    private static Dictionary<string, DayOfWeek> Read(string section)
    {
        var days = new Dictionary<string, DayOfWeek>();
        foreach (var line in Vocabulary.Section(section))
        {
            line.FoldedWords().ForEach(word => days.TryAdd(word, Enum.Parse<DayOfWeek>(line.Label)));
        }

        return days;
    }
}
