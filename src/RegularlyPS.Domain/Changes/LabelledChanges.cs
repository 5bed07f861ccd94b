using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>
/// A change set with the names of the stored tasks and tags that its links and log rows refer to, so that it can be
/// read on its own.
/// </summary>
internal sealed record LabelledChanges(
    ChangeSet Changes,
    IReadOnlyDictionary<long, string> TaskNames,
    IReadOnlyDictionary<long, string> TagNames
)
{
    /// <summary>The room of each task in the change set that shared its name with another before the change.</summary>
    public IReadOnlyDictionary<long, string> TaskRooms { get; init; } = new Dictionary<long, string>();

    public static LabelledChanges Of(ChangeSet changes, Household stored)
    {
        var taskIds = changes
            .Links.Rows.Select(link => link.TaskId)
            .Concat(changes.Log.Rows.Select(entry => entry.TaskId));
        var tagIds = changes
            .Links.Rows.Concat(changes.Links.Changed.Select(change => change.Old))
            .Select(link => link.TagId);
        return new(
            changes,
            taskIds
                .Distinct()
                .Select(stored.FindTask)
                .OfType<TaskRow>()
                .ToDictionary(task => task.Id, task => task.Name),
            tagIds.Distinct().Select(stored.FindTag).OfType<TagRow>().ToDictionary(tag => tag.Id, tag => tag.Name)
        )
        {
            TaskRooms = taskIds
                .Concat(changes.Tasks.Rows.Select(task => task.Id))
                .Distinct()
                .Where(stored.NamesakeRooms.ContainsKey)
                .ToDictionary(id => id, id => stored.NamesakeRooms[id]),
        };
    }
}
