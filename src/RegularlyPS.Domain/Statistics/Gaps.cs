using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Statistics;

/// <summary>The days from one completion to the next, without those on holiday, suspended or out of season.</summary>
internal static class Gaps
{
    private const int DaysInYear = 365;

    /// <summary>The gaps, oldest first. A gap that lies wholly within a rest is left out.</summary>
    /// <param name="days">Distinct day numbers, oldest first.</param>
    public static int[] Between(ReadOnlySpan<int> days, TaskRow task)
    {
        var gaps = new int[Math.Max(days.Length - 1, 0)];
        var stopsClock = task.Extras.StopsClock;
        for (var i = 0; i < gaps.Length; i++)
        {
            gaps[i] = stopsClock
                ? Counted(task, DateOnly.FromDayNumber(days[i]), DateOnly.FromDayNumber(days[i + 1]))
                : days[i + 1] - days[i];
        }

        return stopsClock ? Array.FindAll(gaps, gap => gap > 0) : gaps;
    }

    /// <summary>For a task with fixed days, the longest that each of its gaps may be. Empty for any other.</summary>
    public static int[] AllowedBetween(ReadOnlySpan<int> days, TaskRow task)
    {
        if (task.Extras.On is null)
        {
            return [];
        }

        var allowed = new List<int>();
        for (var i = 0; i + 1 < days.Length; i++)
        {
            var done = DateOnly.FromDayNumber(days[i]);
            if (Counted(task, done, DateOnly.FromDayNumber(days[i + 1])) > 0)
            {
                allowed.Add(AllowedAfter(task, done));
            }
        }

        return [.. allowed];
    }

    /// <summary>
    /// The longest gap after a completion that is on time. A skip or a putting-off adds nothing to it.
    /// </summary>
    public static int AllowedAfter(TaskRow task, DateOnly done)
    {
        if (task.Extras.On is null)
        {
            return task.Period;
        }

        var extras = task.Extras with { PutOff = null, SuspendedFrom = null, RetiredOn = null };
        var due = (task with { LastPerformed = done, Extras = extras }).Due(today: done);
        return due is { } day ? Counted(task, done, day) : task.Period;
    }

    /// <summary>The length of one gap.</summary>
    public static int Counted(TaskRow task, DateOnly from, DateOnly until)
    {
        if (task.Extras.Season is not { } season || !ComesOnceASeason(task, season))
        {
            return task.Extras.CountedDays(from, until);
        }

        // A period longer than its season includes the closed months: a yearly task for April is not done every
        // 30 days. Only its wait for the season to open is left out.
        var allYear = task.Extras with { Season = null };
        var due = from.Plus(task.Period);
        var opening = season.Opening(due);
        var waited = allYear.CountedDays(due, opening < until ? opening : until);
        return allYear.CountedDays(from, until) - waited;
    }

    private static bool ComesOnceASeason(TaskRow task, Season season) =>
        task.Period > Math.Round(season.ShareOfYear * DaysInYear);
}
