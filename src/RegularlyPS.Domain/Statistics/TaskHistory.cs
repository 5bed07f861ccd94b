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
    public double PerWeek(TaskRow task) => PerWeek(task, Days.Length);

    /// <summary>The same for some of the completions.</summary>
    public double PerWeek(TaskRow task, double times) =>
        Days.IsEmpty ? 0 : times * Effort.DaysInWeek / DaysObserved(task);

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
