namespace RegularlyPS.Domain.Statistics;

/// <summary>When tasks will fall due if each is done on its day: overdue ones today, then every period.</summary>
internal static class Forecast
{
    public const int DefaultDays = 28;
    public const int MostDays = 36_500;

    /// <summary>The occurrences in so many days, of which today is the first: by date, and within a day in the order of the tasks.</summary>
    public static IEnumerable<RegularlyOccurrence> Of(IEnumerable<RegularlyTask> tasks, DateOnly today, int days)
    {
        var end = Math.Min((long)today.DayNumber + days, DateOnly.MaxValue.DayNumber + 1);
        var waiting = new PriorityQueue<(RegularlyTask Task, int Number), (long Day, int Rank)>();
        foreach (var (rank, task) in tasks.Index())
        {
            if (task.DaysUntilDue is { } wait)
            {
                waiting.Enqueue((task, 1), (today.DayNumber + Math.Max(wait, 0), rank));
            }
        }

        while (waiting.TryDequeue(out var next, out var at) && at.Day < end)
        {
            yield return new RegularlyOccurrence(next.Task, DateOnly.FromDayNumber((int)at.Day), next.Number);
            waiting.Enqueue((next.Task, next.Number + 1), (at.Day + next.Task.Period, at.Rank));
        }
    }
}
