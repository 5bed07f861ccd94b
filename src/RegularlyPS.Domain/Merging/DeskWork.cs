using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>One command's work on a destination, after which the file had given out log ids up to <paramref name="LastEntryId"/>.</summary>
internal sealed record DeskChange(long LastEntryId, ChangeSet Changes)
{
    /// <summary>The change skips log ids as a merge does. Rows could not show that a phone has loaded it: the phone may have done the same thing itself.</summary>
    public long Mark => LastEntryId + Descent.Stamp;
}

/// <summary>The states that a destination has been through since the last merge, any of which a phone may have loaded.</summary>
internal static class DeskWork
{
    /// <summary>Gives each phone the state that it loaded as its base, and the destination the newest of those.</summary>
    /// <param name="sides">The destination first, each with its descent from the last result.</param>
    /// <param name="changes">Oldest first.</param>
    public static (Side[] Sides, List<Snapshot> Bases) Place(
        Side[] sides,
        MergeMemory memory,
        IReadOnlyList<DeskChange> changes
    )
    {
        var (placed, bases) = (sides.ToArray(), new List<Snapshot> { memory.Result });
        var loaders = Enumerable
            .Range(1, sides.Length - 1)
            .GroupBy(i => sides[i].StampsItself ? 0 : CountLoaded(sides[i].Rows, sides[0].Rows, changes));
        foreach (var group in loaders.Where(group => group.Key > 0).OrderBy(group => group.Key))
        {
            var state = Replay(memory.Result, [.. changes.Take(group.Key)]);
            var descents = group
                .Prepend(0)
                .Select(i => (Side: i, Descent: Descent.Of(sides[i], state, memory.Inputs)))
                .Where(pair => pair.Descent.FromBase)
                .ToList();
            if (descents is [{ Side: 0 }, _, ..])
            {
                descents.ForEach(pair =>
                    placed[pair.Side] = sides[pair.Side] with { Descent = pair.Descent with { Start = bases.Count } }
                );
                bases.Add(state);
            }
        }

        return (placed, bases);
    }

    // The marks say nothing if the destination's counter has been set back, or if the phone got there by using the ids that were skipped.
    private static int CountLoaded(Snapshot phone, Snapshot destination, IReadOnlyList<DeskChange> changes)
    {
        var count = changes.Count(change => change.Mark <= phone.Marks.Log);
        if (
            count == 0
            || phone.Marks.Log >= destination.Marks.Log + Descent.Stamp
            || changes.Zip(changes.Skip(1)).Any(pair => pair.Second.LastEntryId < pair.First.Mark)
        )
        {
            return 0;
        }

        var last = changes[count - 1];
        return phone.Tasks.Any(task =>
            Array.Exists(task.Log, entry => entry.Id > last.LastEntryId && entry.Id <= last.Mark)
        )
            ? 0
            : count;
    }

    private static Snapshot Replay(Snapshot start, DeskChange[] changes)
    {
        var sets = Array.ConvertAll(changes, change => change.Changes);
        var (tasks, taskMark) = Replay(
            start.Tasks.Select(task => task.Row),
            start.Marks.Tasks,
            sets.Select(set => set.Tasks)
        );
        var (tags, tagMark) = Replay(start.Tags, start.Marks.Tags, sets.Select(set => set.Tags));
        var (links, linkMark) = Replay(start.Links, start.Marks.Links, sets.Select(set => set.Links));

        // The other tasks share their logs with the start.
        var touched = sets.SelectMany(set => set.Log.Rows.Concat(set.Log.Changed.Select(change => change.Old)))
            .Select(row => row.TaskId)
            .ToHashSet();
        var entries = touched.SelectMany(id => start.LogOf(id).Select(entry => entry.ToRow(id)));
        var byTask = Replay(entries, 0, sets.Select(set => set.Log)).Rows.ToLookup(row => row.TaskId, Entry.Of);
        var logs = tasks.ConvertAll(task =>
            touched.Contains(task.Id) ? [.. byTask[task.Id].Order(Entry.Order)] : start.LogOf(task.Id)
        );
        return Snapshot.Of(
            Household.Of(tasks, tags, links, []),
            logs,
            start.Orphans,
            new(taskMark, tagMark, linkMark, changes[^1].Mark)
        );
    }

    private static (List<T> Rows, long Mark) Replay<T>(
        IEnumerable<T> start,
        long mark,
        IEnumerable<TableChanges<T>> changes
    )
        where T : IStoredRow
    {
        var rows = start.ToDictionary(row => row.Id);
        foreach (var change in changes)
        {
            foreach (var row in change.Removed)
            {
                rows.Remove(row.Id);
            }

            foreach (var row in change.Added.Concat(change.Changed.Select(pair => pair.New)))
            {
                (rows[row.Id], mark) = (row, Math.Max(mark, row.Id));
            }
        }

        return ([.. rows.Values.OrderBy(row => row.Id)], mark);
    }
}
