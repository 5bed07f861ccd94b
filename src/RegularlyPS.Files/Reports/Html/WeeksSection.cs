using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Reports.Html;

/// <summary>The forecast, a box for each day. Daily tasks are named once, above it.</summary>
internal sealed record WeeksSection(TruncatedList<string> Daily, WeeksSection.Box[] Days)
{
    private const int MostDailyTasks = 24;
    private const int MostTasksInBox = 12;

    public static WeeksSection Of(IReadOnlyList<RegularlyTask> tasks, TaskLabels labels, DateOnly today)
    {
        var daily = tasks.Where(task => IsDaily(task, today)).ToList();
        var others = tasks.Except(daily).ToList();
        var dueByDay = RegularlyOccurrence.Of(others, today, Forecast.DefaultDays).ToLookup(next => next.Day);

        // At the end of the calendar, adding days gives the last day again.
        var days = Enumerable.Range(0, Forecast.DefaultDays).Select(offset => today.Plus(offset)).Distinct();
        return new WeeksSection(daily.Truncate(MostDailyTasks, labels.Of), [.. days.Select(BoxOf)]);

        Box BoxOf(DateOnly day) =>
            new(
                Weekday: day == today ? "Today" : ReportWording.Day(day, "ddd"),
                Date: ReportWording.Day(day, "d MMM"),
                Weekend: day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday,
                Tasks: dueByDay[day].Truncate(MostTasksInBox, next => labels.Of(next.Task))
            );
    }

    // A daily task that stops for a holiday or the season's end is shown on its days, like any other.
    private static bool IsDaily(RegularlyTask task, DateOnly today)
    {
        var end = today.Plus(Forecast.DefaultDays);
        var restsMeanwhile = task.Row.Extras.CountedDays(today, end) < end.DayNumber - today.DayNumber;
        return task.Row.MeanGap() == 1 && task.DaysUntilDue <= 1 && !restsMeanwhile;
    }

    internal sealed record Box(string Weekday, string Date, bool Weekend, TruncatedList<string> Tasks);
}
