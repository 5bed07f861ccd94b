using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>
/// Rows added, changed and removed. -WhatIf prints it, Data applies it, the history file stores it, and Undo applies
/// its inverse. It holds no markers until <see cref="Markers"/> adds them.
/// </summary>
internal sealed record ChangeSet(
    TableChanges<TaskRow> Tasks,
    TableChanges<TagRow> Tags,
    TableChanges<LinkRow> Links,
    TableChanges<LogRow> Log
)
{
    public static ChangeSet None { get; } =
        new(
            TableChanges<TaskRow>.None,
            TableChanges<TagRow>.None,
            TableChanges<LinkRow>.None,
            TableChanges<LogRow>.None
        );

    public bool IsEmpty => Tasks.Count + Tags.Count + Links.Count + Log.Count == 0;

    /// <summary>What turns one household into the other, taking rows with the same id for the same row.</summary>
    public static ChangeSet Between(Household before, Household after) =>
        new(
            TableChanges<TaskRow>.Between(before.Tasks, after.Tasks),
            TableChanges<TagRow>.Between(before.Tags, after.Tags),
            TableChanges<LinkRow>.Between(before.Links, after.Links),
            TableChanges<LogRow>.Between(before.Log.ReadAll(), after.Log.ReadAll())
        );

    /// <summary>The counts, such as <c>2 tasks added, 1 completion removed</c>.</summary>
    public string Summary
    {
        get
        {
            string[] counts =
            [
                .. Tasks.Counts("task"),
                .. Log.Counts("completion"),
                .. Tags.Counts("tag"),
                .. Links.Counts("tag link"),
            ];
            return IsEmpty ? "no changes" : string.Join(", ", counts);
        }
    }

    public ChangeSet Inverse() => new(Tasks.Inverse(), Tags.Inverse(), Links.Inverse(), Log.Inverse());

    /// <summary>
    /// The changes without those to these tasks, and without the new tags that only they would have had.
    /// </summary>
    public ChangeSet Without(IReadOnlySet<long> taskIds)
    {
        var links = Links.Where(link => !taskIds.Contains(link.TaskId));
        var unused = Links.Added.Select(link => link.TagId).Except(links.Added.Select(link => link.TagId)).ToHashSet();
        return new(
            Tasks.Where(task => !taskIds.Contains(task.Id)),
            Tags with
            {
                Added = [.. Tags.Added.Where(tag => !unused.Contains(tag.Id))],
            },
            links,
            Log.Where(entry => !taskIds.Contains(entry.TaskId))
        );
    }
}
