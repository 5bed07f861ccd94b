using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Changes;

/// <summary>
/// A household being edited in memory. What differs from <see cref="Stored"/> in the end is the change set.
/// </summary>
internal sealed class Draft
{
    public Draft(Household stored, DateOnly today)
    {
        Stored = stored;
        Today = today;
        TaskRows = new DraftTable<TaskRow>(task => task.Id, () => stored.Log.HighestId(Table.Tasks)).Load(stored.Tasks);
        Tags = new DraftTags(stored);
        Log = new DraftLog(this);
    }

    public Household Stored { get; }

    public DateOnly Today { get; }

    public Remarks Remarks { get; } = new();

    public DraftTable<TaskRow> TaskRows { get; }

    public DraftTags Tags { get; }

    public DraftLog Log { get; }

    public CreditedNames Credits => field ??= new CreditedNames(Stored, Remarks);

    public TaskRow Task(long id) => TaskRows.Of(id)[0];

    /// <summary>Adds the task under a new id, created today.</summary>
    public TaskRow AddTask(TaskRow task) => TaskRows.Add(task with { Id = TaskRows.NextId(), Created = Today });

    /// <summary>
    /// Gives a task the values that a user set, and sees to what they mean for a day that was chosen.
    /// </summary>
    public TaskRow UpdateTask(TaskRow task)
    {
        var old = Task(task.Id);
        if (!old.Extras.MovesDueDate)
        {
            return TaskRows.Update(task);
        }

        if (task.FirstDue != old.FirstDue)
        {
            // The date that we showed comes back in exported rows, and is no new choice.
            var isAsShown = task.FirstDue.Day is not null && task.FirstDue.Day == old.ChosenFirstDue();
            task = isAsShown ? task with { FirstDue = old.FirstDue } : task.WithFirstDueChosen();
        }

        var earliest = task.EarliestDue();
        if (task.Period != old.Period && task.StandingPutOff is { } putOff && putOff.Until < earliest)
        {
            Remarks.Warn(
                $"'{task.Name}' was {putOff}, but with a period of {task.Period} days it cannot be due before "
                    + $"{earliest.Value.ToIso()}."
            );
        }

        return TaskRows.Update(task);
    }

    /// <summary>Removes the tasks with their log and tag links.</summary>
    public void RemoveTasks(IReadOnlyCollection<long> taskIds)
    {
        Log.Open(taskIds);
        foreach (var id in taskIds)
        {
            TaskRows.RemoveAll(id);
            Tags.Links.RemoveAll(id);
            Log.Rows.RemoveAll(id);
        }
    }

    public ChangeSet Changes() =>
        new(TaskRows.Changes(), Tags.Rows.Changes(), Tags.Links.Changes(), Log.Rows.Changes());

    /// <summary>The tasks, tags and links as they now stand. Its log is still the stored one.</summary>
    public Household Edited() =>
        new(
            [.. TaskRows.All.OrderBy(task => task.Id)],
            [.. Tags.Rows.All.OrderBy(tag => tag.Id)],
            [.. Tags.Links.All.OrderBy(link => link.Id)],
            Stored.Log
        )
        {
            Path = Stored.Path,
        };
}
