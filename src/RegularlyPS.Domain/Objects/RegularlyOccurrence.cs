using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Values;

namespace RegularlyPS;

/// <summary>One time that a task will fall due.</summary>
public sealed class RegularlyOccurrence : RegularlyObject
{
    private RegularlyOccurrence(RegularlyTask task, DateOnly day, int number)
        : base(task.DatabasePath)
    {
        Task = task;
        Day = day;
        Number = number;
    }

    public DateTime Date => Day.ToDateTime();

    public long Id => Task.Id;

    public string Name => Task.Name;

    public TagList Tags => Task.Tags;

    internal RegularlyTask Task { get; }

    internal DateOnly Day { get; }

    /// <summary>1 for the next time that the task falls due, 2 for the time after.</summary>
    internal int Number { get; }

    /// <summary>The owner whose turn it will be, if the task has any.</summary>
    internal string? Person
    {
        get
        {
            var owners = Task.Turns.Count > 0 ? Task.Turns : Task.Owner;
            return owners.Count == 0 ? null : owners[(Number - 1) % owners.Count];
        }
    }

    internal override (long Id, string Name)? ChosenTask => (Id, Name);

    /// <summary>The task itself, with its owner, room and the rest.</summary>
    public RegularlyTask GetTask() => Task;

    public override string ToString() => $"{Name} {Day.ToIso()}";

    /// <summary>The <see cref="Forecast"/> for these tasks, as objects.</summary>
    internal static IEnumerable<RegularlyOccurrence> Of(IReadOnlyList<RegularlyTask> tasks, DateOnly today, int days) =>
        Forecast
            .Of([.. tasks.Select(task => task.Row)], today, days)
            .Select(next => new RegularlyOccurrence(tasks[next.TaskIndex], next.Day, next.Number));
}
