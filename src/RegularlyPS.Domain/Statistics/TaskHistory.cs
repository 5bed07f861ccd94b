using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Statistics;

/// <summary>The distinct days on which a task was done, as day numbers, oldest first.</summary>
internal sealed class TaskHistory
{
    private readonly ReadOnlyMemory<int> _everDone;
    private readonly int _countBeforeWindow;

    /// <param name="everDone">Ascending and distinct, up to the window's end.</param>
    public TaskHistory(ReadOnlyMemory<int> everDone, Window window)
    {
        _everDone = everDone;
        Window = window;
        var index = everDone.Span.BinarySearch(window.From?.DayNumber ?? 0);
        _countBeforeWindow = index < 0 ? ~index : index;
    }

    public Window Window { get; }

    /// <summary>The days within the window.</summary>
    public ReadOnlySpan<int> Days => _everDone.Span[_countBeforeWindow..];

    /// <summary>Who did it, for those of the days on which that is known.</summary>
    public IReadOnlyList<string[]> Credits { get; init; } = [];

    /// <summary>The number of days, those before the window included.</summary>
    public int TimesEverDone => _everDone.Length;

    /// <summary>The newest day, even if it lies before the window.</summary>
    public DateOnly? Last => _everDone.IsEmpty ? null : DateOnly.FromDayNumber(_everDone.Span[^1]);

    /// <summary>Completions a week, over the part of the window in which the task existed.</summary>
    public double PerWeek(TaskRow task) =>
        Days.IsEmpty ? 0 : (double)Days.Length * Effort.DaysInWeek / DaysObserved(task);

    /// <summary>
    /// The day from which the log tells of the task. A lone completion from before the task was made is only the day
    /// that a list gave as last done.
    /// </summary>
    public DateOnly? RecordedSince(TaskRow task)
    {
        var days = _everDone.Span;
        if (task.Created.Day is { } created && (days.Length < 2 || days[1] >= created.DayNumber))
        {
            return created;
        }

        return days.IsEmpty ? null : DateOnly.FromDayNumber(days[0]);
    }

    /// <summary>The part of the completions in the window that lie on or after a day.</summary>
    public double ShareSince(DateOnly day)
    {
        var index = Days.BinarySearch(day.DayNumber);
        return Days.IsEmpty ? 0 : (double)(Days.Length - (index < 0 ? ~index : index)) / Days.Length;
    }

    private int DaysObserved(TaskRow task)
    {
        var created = task.Created.Day ?? Window.From ?? Window.Today;
        var start = Math.Min(_everDone.Span[0], created.DayNumber);
        var end = Window.Today.DayNumber + 1;
        if (Window.From is { } from && from.DayNumber >= start)
        {
            return end - from.DayNumber;
        }

        // A yearly task that was added and done yesterday is not done three times a week.
        var shortest = task.Period > 0 ? task.Period : Effort.DaysInWeek;
        return Math.Max(end - start, shortest);
    }
}
