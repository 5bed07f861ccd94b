using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Turns merged tasks and tags into rows. What the target has keeps its id there; the rest gets ids that the target never used.</summary>
internal sealed class ResultRows(Side target, TagMerge tags, List<Lineage<TaskState>> tasks)
{
    private Marks _marks = target.Rows.Marks;

    /// <summary>Also gives each lineage's result its id.</summary>
    public Snapshot Build()
    {
        var tagRows = NumberTags();
        var states = NumberTasks();
        var links = Link(states, tagRows.ToDictionary(tag => tag.Name, tag => tag.Id, Names.Comparer));
        var household = Household.Of([.. states.Select(task => task.Row)], tagRows, links, []);
        return Snapshot.Of(household, [.. states.Select(task => task.Log)], target.Rows.Orphans, _marks);
    }

    /// <summary>What <see cref="ChangeSet.Between"/> would give, without spreading out two whole logs.</summary>
    public static ChangeSet Changes(Snapshot before, Snapshot after) =>
        new(
            TableChanges<TaskRow>.Between(
                [.. before.Tasks.Select(task => task.Row)],
                [.. after.Tasks.Select(task => task.Row)]
            ),
            TableChanges<TagRow>.Between(before.Tags, after.Tags),
            TableChanges<LinkRow>.Between(before.Links, after.Links),
            new(OnlyIn(after, before), [], OnlyIn(before, after))
        );

    private static List<LogRow> OnlyIn(Snapshot one, Snapshot other) =>
        [
            .. one
                .Tasks.SelectMany(
                    task => Entry.OnlyIn(task.Log, other.LogOf(task.Row.Id)),
                    (task, entry) => entry.ToRow(task.Row.Id)
                )
                .OrderBy(row => row.Id),
        ];

    // Renames can bring two tags to one name, which makes them one tag. Tags that want one position take it in turn.
    private List<TagRow> NumberTags()
    {
        var rows = new List<TagRow>();
        var namesakes = tags
            .Lineages.Where(lineage => lineage.Result is not null)
            .GroupBy(lineage => lineage.Result!.Name, Names.Comparer);
        foreach (
            var group in namesakes
                .OrderBy(group => group.Max(lineage => lineage.Result!.Position))
                .ThenBy(group => group.Key, Names.Comparer)
        )
        {
            var position = group.Max(lineage => lineage.Result!.Position);
            var id = group.Min(lineage => lineage.Versions[0]?.Id)
                ?? (_marks = _marks with { Tags = _marks.Tags + 1 }).Tags;
            rows.Add(
                new(
                    id,
                    group.Key,
                    rows is [.., var last] ? Math.Max(position, last.Position + 1) : position,
                    group.Max(lineage => lineage.Result!.Role)
                )
            );
            foreach (var lineage in group)
            {
                lineage.Result = rows[^1];
            }
        }

        return [.. rows.OrderBy(tag => tag.Id)];
    }

    private List<TaskState> NumberTasks()
    {
        var kept = tasks.Where(lineage => lineage.Result is not null).ToList();
        foreach (
            var lineage in kept.OrderBy(lineage => lineage.Result!.Row.Id)
                .ThenBy(lineage => lineage.Result!.Row.Name, Names.Comparer)
        )
        {
            // A task that the target deleted gets its id back, and a new one keeps the id that its phone gave it, where that is free.
            var task = lineage.Result!;
            var id = lineage.Versions[0]?.Row.Id
                ?? (target.Descent.FromBase ? lineage.Base?.Row.Id : null)
                ?? (_marks = _marks with { Tasks = Math.Max(_marks.Tasks + 1, task.Row.Id) }).Tasks;
            lineage.Result = task with { Row = task.Row with { Id = id } };
            foreach (ref var entry in task.Log.AsSpan())
            {
                if (entry.Id == Entry.NoId)
                {
                    entry = entry with { Id = (_marks = _marks with { Log = _marks.Log + 1 }).Log };
                }
            }
        }

        return [.. kept.Select(lineage => lineage.Result!).OrderBy(task => task.Row.Id)];
    }

    private List<LinkRow> Link(List<TaskState> states, Dictionary<string, long> tagIds)
    {
        var wanted = states
            .SelectMany(task => task.Tags, (task, tag) => (TaskId: task.Row.Id, TagId: tagIds[tag]))
            .ToList();
        var (isWanted, ownTags) = (wanted.ToHashSet(), target.Rows.Tags.Select(tag => tag.Id).ToHashSet());

        // Links that were orphans already are Repair's business.
        var links = target
            .Rows.Links.Where(link =>
                isWanted.Contains((link.TaskId, link.TagId))
                || target.Rows.FindTask(link.TaskId) is null
                || !ownTags.Contains(link.TagId)
            )
            .ToList();
        foreach (var (taskId, tagId) in wanted.Except([.. links.Select(link => (link.TaskId, link.TagId))]))
        {
            links.Add(new((_marks = _marks with { Links = _marks.Links + 1 }).Links, taskId, tagId));
        }

        return links;
    }
}
