using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Statistics;

/// <summary>One time that a task will fall due.</summary>
/// <param name="TaskIndex">The task's place in the list that was forecast.</param>
/// <param name="Number">1 for the next time that the task falls due, 2 for the time after.</param>
internal readonly record struct Occurrence(int TaskIndex, DateOnly Day, int Number);

/// <summary>When tasks will fall due if each is done on its day: overdue ones today, then every period.</summary>
internal static class Forecast
{
    public const int DefaultDays = 28;

    /// <summary>A century.</summary>
    public const int MostDays = 36_500;

    /// <summary>
    /// The occurrences in so many days, of which today is the first: by date, and within a day in the order of the
    /// tasks. They are worked out as they are asked for, since a long forecast has millions.
    /// </summary>
    public static IEnumerable<Occurrence> Of(IReadOnlyList<TaskRow> tasks, DateOnly today, int days)
    {
        var lastDay = Math.Min((long)today.DayNumber + days - 1, DateOnly.MaxValue.DayNumber);
        var waiting = new PriorityQueue<int, (long Day, int TaskIndex)>();
        foreach (var (index, task) in tasks.Index())
        {
            if (task.Due() is { } due)
            {
                waiting.Enqueue(1, (Math.Max(due.DayNumber, today.DayNumber), index));
            }
        }

        while (waiting.TryDequeue(out var number, out var next) && next.Day <= lastDay)
        {
            yield return new Occurrence(next.TaskIndex, DateOnly.FromDayNumber((int)next.Day), number);
            waiting.Enqueue(number + 1, (next.Day + tasks[next.TaskIndex].Period, next.TaskIndex));
        }
    }
}
