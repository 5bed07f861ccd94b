using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// From two snapshots to a change set and back, without spreading out the logs that stay as they are.
/// </summary>
internal static class SnapshotChanges
{
    public static ChangeSet ChangesTo(this Snapshot before, Snapshot after) =>
        new(
            TableChanges<TaskRow>.Between(before.TaskRows, after.TaskRows),
            TableChanges<TagRow>.Between(before.Tags, after.Tags),
            TableChanges<LinkRow>.Between(before.Links, after.Links),
            TableChanges<LogRow>.Between(EntriesOnlyIn(before, after), EntriesOnlyIn(after, before))
        );

    /// <summary>The rows after the changes, with the counters moved on past what they add. The keys stay.</summary>
    public static Snapshot Apply(this Snapshot before, ChangeSet changes)
    {
        var touched = changes.Log.Rows.Concat(changes.Log.Changed.Select(change => change.Old));
        var touchedTasks = touched.Select(row => row.TaskId).ToHashSet();
        var touchedRows = before.ToHousehold().Log.ReadOfTasks(touchedTasks);
        var newLogs = Apply(touchedRows, changes.Log).ToLookup(row => row.TaskId);

        var tasks = new List<LoggedTask>();
        foreach (var row in Apply(before.TaskRows, changes.Tasks))
        {
            var log = before.LogOf(row.Id);
            if (touchedTasks.Contains(row.Id))
            {
                log = Entry.Sort([.. newLogs[row.Id].Select(Entry.Of)]);
            }

            tasks.Add(new LoggedTask(row, log));
        }

        var counters = before.Counters.After(changes);
        var (tags, links) = (Apply(before.Tags, changes.Tags), Apply(before.Links, changes.Links));
        return new Snapshot(tasks, tags, links, before.Orphans, counters) { Keys = before.Keys };
    }

    private static IReadOnlyList<T> Apply<T>(IReadOnlyList<T> rows, TableChanges<T> changes)
        where T : IStoredRow
    {
        if (changes.Count == 0)
        {
            return rows;
        }

        var replaced = changes.Rows.Select(row => row.Id).ToHashSet();
        var written = changes.Added.Concat(changes.Changed.Select(change => change.New));
        return [.. rows.Where(row => !replaced.Contains(row.Id)).Concat(written).OrderBy(row => row.Id)];
    }

    private static List<LogRow> EntriesOnlyIn(Snapshot one, Snapshot other)
    {
        var rows = new List<LogRow>();
        foreach (var (task, log) in one.Tasks)
        {
            foreach (var entry in Entry.OnlyIn(log, other.LogOf(task.Id)))
            {
                rows.Add(entry.ToRow(task.Id));
            }
        }

        rows.Sort((a, b) => a.Id.CompareTo(b.Id));
        return rows;
    }
}
