using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Statistics;

/// <summary>One time that a task will fall due.</summary>
/// <param name="TaskIndex">The task's place in the list that was forecast.</param>
/// <param name="Number">1 for the next time that the task falls due, 2 for the time after.</param>
internal readonly record struct DueDay(int TaskIndex, DateOnly Day, int Number);

/// <summary>When tasks will fall due if each is done on its day, and overdue ones today.</summary>
internal static class Forecast
{
    public const int DefaultDays = 28;

    /// <summary>A century.</summary>
    public const int MostDays = 36_500;

    /// <summary>
    /// The occurrences in this many days, of which today is the first: by date, and within a day in the order of the
    /// tasks. They are worked out as they are asked for, since a long forecast has millions.
    /// </summary>
    public static IEnumerable<DueDay> Of(IReadOnlyList<TaskRow> tasks, DateOnly today, int days)
    {
        var lastDay = today.Plus(days - 1);
        var waiting = new PriorityQueue<(IEnumerator<DateOnly> Dates, int Number), (DateOnly Day, int TaskIndex)>();
        foreach (var (index, task) in tasks.Index())
        {
            QueueNext(index, task.DueDates(today).GetEnumerator(), number: 1);
        }

        while (waiting.TryDequeue(out var next, out var place))
        {
            yield return new DueDay(place.TaskIndex, place.Day, next.Number);
            QueueNext(place.TaskIndex, next.Dates, next.Number + 1);
        }

        void QueueNext(int taskIndex, IEnumerator<DateOnly> dates, int number)
        {
            if (dates.MoveNext() && dates.Current <= lastDay)
            {
                waiting.Enqueue((dates, number), (dates.Current, taskIndex));
            }
        }
    }
}
