using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Statistics.Planning;

/// <summary>The time that one person has: what the user gave, and on other days enough to keep up.</summary>
/// <param name="Person">Null for whoever does the tasks without an owner.</param>
internal sealed record PersonTime(string? Person, DailyNeed Need, TimeGiven Given)
{
    /// <summary>Chores never fill a day exactly, so a time with no slack falls further and further behind.</summary>
    private const double Slack = 1.1;

    /// <summary>Sums of fractions of minutes are a little off, which must not cost or add a whole minute.</summary>
    private const int ExactDecimals = 6;

    /// <summary>Enough to keep up if every day had it.</summary>
    public int EnoughEachDay => WithSlack(Need.Bound);

    /// <summary>
    /// Enough to keep up on the weekdays for which the user gave no time. They make up for a short day, but are no
    /// shorter for a long one, which cannot do the work of the chores that come several times a week.
    /// </summary>
    public int OnOpenDays =>
        WithSlack(Math.Max(Need.Bound, (AskedInWeek - Given.MinutesInWeek) / Math.Max(1, Given.DaysLeftOpen)));

    public double AskedInWeek => Math.Round(Need.Mean * DaysIn.Week, ExactDecimals);

    /// <summary>By how many minutes a week the time falls short of the list.</summary>
    public int ShortInWeek =>
        Given.DaysLeftOpen > 0 ? 0 : Math.Max(0, (int)Math.Ceiling(AskedInWeek) - Given.MinutesInWeek);

    public int On(DateOnly day) => Given.ByWeekday.TryGetValue(day.DayOfWeek, out var given) ? given : OnOpenDays;

    // Never 0, which would keep even the chores that take no time out of the day.
    private static int WithSlack(double bound)
    {
        var least = Math.Ceiling(Math.Round(bound, ExactDecimals));
        var most = Math.Floor(Math.Round(bound * Slack, ExactDecimals));
        return (int)Math.Max(1, Math.Max(least, most));
    }
}
