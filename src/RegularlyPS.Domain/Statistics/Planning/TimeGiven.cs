using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Statistics.Planning;

/// <summary>The minutes that the user says each person has, for all weekdays, some or none.</summary>
internal sealed record TimeGiven(IReadOnlyDictionary<DayOfWeek, int> ByWeekday)
{
    private const string OtherDays = "Default";

    public static TimeGiven None { get; } = new(new Dictionary<DayOfWeek, int>());

    public int DaysLeftOpen => DaysIn.Week - ByWeekday.Count;

    public int MinutesInWeek => ByWeekday.Values.Sum();

    public static TimeGiven EachDay(object minutes) => Parse([(OtherDays, minutes)]);

    /// <summary>Reads minutes under the names of weekdays, and under <c>Default</c> for the other days.</summary>
    public static TimeGiven Parse(IEnumerable<(string Day, object? Minutes)> entries)
    {
        var byWeekday = new Dictionary<DayOfWeek, int>();
        int? onOtherDays = null;
        foreach (var (day, value) in entries)
        {
            var minutes = Durations.Minutes(value ?? "");
            if (Names.Same(day, OtherDays))
            {
                onOtherDays = minutes;
            }
            else if (!byWeekday.TryAdd(Weekday(day), minutes))
            {
                throw Problems.ConflictingArguments($"{Weekday(day)} is given twice.").ToException();
            }
        }

        if (onOtherDays is { } usual)
        {
            Array.ForEach(Enum.GetValues<DayOfWeek>(), day => byWeekday.TryAdd(day, usual));
        }

        return new TimeGiven(byWeekday);
    }

    private static DayOfWeek Weekday(string name) =>
        PeriodWords.Find(Words.Fold(name)) is { Kind: WordKind.Weekday, Weekday: { } day }
            ? day
            : throw Problems.UnknownWeekday(name).ToException();
}
