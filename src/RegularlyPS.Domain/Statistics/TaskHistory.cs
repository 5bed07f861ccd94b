using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Statistics;

/// <summary>The days that statistics cover, both included.</summary>
internal sealed record Window(DateOnly? From, DateOnly Today);

/// <summary>The distinct days on which a task was done, as day numbers, oldest first.</summary>
internal sealed class TaskHistory
{
    private readonly ReadOnlyMemory<int> _everDone;
    private readonly int _beforeWindow;

    /// <param name="everDone">Ascending and distinct, up to the window's end.</param>
    public TaskHistory(ReadOnlyMemory<int> everDone, Window window)
    {
        _everDone = everDone;
        Window = window;
        var index = everDone.Span.BinarySearch(window.From?.DayNumber ?? 0);
        _beforeWindow = index < 0 ? ~index : index;
    }

    public Window Window { get; }

    /// <summary>The days within the window.</summary>
    public ReadOnlySpan<int> Days => _everDone.Span[_beforeWindow..];

    /// <summary>The number of days, those before the window included.</summary>
    public int TimesEverDone => _everDone.Length;

    /// <summary>The newest day, even if it lies before the window.</summary>
    public DateOnly? Last => _everDone.IsEmpty ? null : DateOnly.FromDayNumber(_everDone.Span[^1]);

    /// <summary>Completions a week, over the part of the window in which the task existed.</summary>
    public double PerWeek(TaskRow task)
    {
        if (Days.IsEmpty)
        {
            return 0;
        }

        var start = Math.Min(_everDone.Span[0], (task.Created.Day ?? Window.From ?? Window.Today).DayNumber);
        var end = Window.Today.DayNumber + 1;

        // A yearly task that was added and done yesterday is not done three times a week.
        var days =
            Window.From?.DayNumber is { } from && from >= start
                ? end - from
                : Math.Max(end - start, task.Period > 0 ? task.Period : 7);
        return Days.Length * 7.0 / days;
    }
}
