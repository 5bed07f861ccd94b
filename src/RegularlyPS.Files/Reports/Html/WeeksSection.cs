using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Reports.Html;

/// <summary>The forecast, a box for each day. Daily tasks are named once, above it.</summary>
internal sealed record WeeksSection(Shortlist<string> Daily, WeeksSection.Box[] Days)
{
    public static WeeksSection Of(IReadOnlyList<RegularlyTask> tasks, Labels labels, DateOnly today)
    {
        var daily = tasks.ToLookup(task => task.Period == 1 && task.DaysUntilDue <= 1);
        var due = Forecast.Of(daily[false], today, Forecast.DefaultDays).ToLookup(occurrence => occurrence.Day);
        var days = Enumerable.Range(0, Forecast.DefaultDays).Select(offset => today.Plus(offset)).Distinct();
        return new WeeksSection(
            daily[true].ToShortlist(24, labels.Of),
            [
                .. days.Select(day => new Box(
                    day == today ? "Today" : Phrases.Day(day, "ddd"),
                    Phrases.Day(day, "d MMM"),
                    day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday,
                    due[day].ToShortlist(12, occurrence => labels.Of(occurrence.Task))
                )),
            ]
        );
    }

    internal sealed record Box(string Weekday, string Date, bool Weekend, Shortlist<string> Tasks);
}
