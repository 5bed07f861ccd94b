using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Statistics.Planning;
using RegularlyPS.Domain.Values;

namespace RegularlyPS;

/// <summary>One time that a task will fall due.</summary>
public sealed class RegularlyOccurrence : RegularlyObject
{
    internal RegularlyOccurrence(RegularlyTask task, DateOnly day, int number)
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

    public TagList Owner => Task.Owner;

    public string? Room => Task.Room;

    internal RegularlyTask Task { get; }

    internal DateOnly Day { get; }

    /// <summary>1 for the next time that the task falls due, 2 for the time after.</summary>
    internal int Number { get; }

    /// <summary>Null in a forecast. In a plan that is drawn, the day is the planned one.</summary>
    internal Assignment? Assignment { get; init; }

    /// <summary>The owner whose turn it will be, if the task has any.</summary>
    internal string? Person =>
        Assignment is null ? ChoreToPlan.PersonIn(RotaOf(Task), timesDone: Number - 1) : Assignment.Person;

    internal override (long Id, string Name)? ChosenTask => (Id, Name);

    /// <summary>The task itself, with its owner, room and the rest.</summary>
    public RegularlyTask GetTask() => Task;

    public override string ToString() => $"{Name} {Day.ToIso()}";

    /// <summary>The task's owners in the order of their turns.</summary>
    internal static IReadOnlyList<string> RotaOf(RegularlyTask task) => task.Turns.Count > 0 ? task.Turns : task.Owner;

    /// <summary>The <see cref="Forecast"/> for these tasks, as objects.</summary>
    internal static IEnumerable<RegularlyOccurrence> Of(IReadOnlyList<RegularlyTask> tasks, DateOnly today, int days) =>
        Forecast
            .Of([.. tasks.Select(task => task.Row)], today, days)
            .Select(next => new RegularlyOccurrence(tasks[next.TaskIndex], next.Day, next.Number));
}
