using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>How much a person would have had to do on a phone to turn one state into another.</summary>
/// <param name="Additions">Rows added.</param>
/// <param name="Edits">Rows of the older state that were changed or deleted.</param>
/// <param name="SpentIds">Rows that were added and deleted again, of which only the counters tell.</param>
internal sealed record Distance(long Additions, long Edits, long SpentIds)
{
    // Adding a task takes a name and a period, which is more than any one edit. Renaming or deleting a task costs as
    // much, because two phones give their next task the same id: a rename must not look cheaper than two new tasks.
    private const int CostOfTask = 3;

    public long Total => Additions + Edits + SpentIds;

    /// <summary>
    /// Null if the file cannot descend from the state. Under an id that the state had already given out, a descendant
    /// has that state's row or none.
    /// </summary>
    public static Distance? Between(Snapshot state, Snapshot file)
    {
        if (!file.Counters.Reach(state.Counters))
        {
            return null;
        }

        Distance?[] tables = [OfTasks(state, file), OfLogs(state, file), OfTags(state, file), OfLinks(state, file)];
        return tables.Aggregate(
            (a, b) =>
                a is null || b is null
                    ? null
                    : new(a.Additions + b.Additions, a.Edits + b.Edits, a.SpentIds + b.SpentIds)
        );
    }

    private static Distance? OfTasks(Snapshot state, Snapshot file)
    {
        long edits = CostOfTask * state.Tasks.Count;
        foreach (var (row, _) in file.Tasks.Where(task => task.Row.Id <= state.Counters.Tasks))
        {
            var before = state.FindTask(row.Id)?.Row;
            if (before is null || before.Created != row.Created)
            {
                return null;
            }

            edits += Fields.Differing(before, row).Sum(CostOfEdit) - CostOfTask;
        }

        var added = file.Tasks.Count(task => task.Row.Id > state.Counters.Tasks);
        return new Distance(CostOfTask * added, edits, CostOfTask * CountSpent(state, file, Table.Tasks, added));
    }

    private static int CostOfEdit(Field<TaskRow> field) => field.Name == nameof(TaskRow.Name) ? CostOfTask : 1;

    private static Distance? OfLogs(Snapshot state, Snapshot file)
    {
        long added = 0;
        long edits = 0;
        foreach (var (row, log) in file.Tasks)
        {
            var before = state.LogOf(row.Id);
            var differing = Entry.OnlyIn(log, before);
            var rewritten = differing.FindAll(entry => entry.Id <= state.Counters.Log);
            if (rewritten.Count > 0 && rewritten.Select(entry => entry.Id).Except(before.Select(old => old.Id)).Any())
            {
                return null;
            }

            added += differing.Count - rewritten.Count;
            edits += before.Length - (log.Length - differing.Count);
        }

        return new Distance(added, edits, CountSpent(state, file, Table.Log, added));
    }

    private static Distance? OfTags(Snapshot state, Snapshot file)
    {
        var before = state.Tags.ToDictionary(tag => tag.Id);
        long edits = state.Tags.Count;
        foreach (var tag in file.Tags.Where(tag => tag.Id <= state.Counters.Tags))
        {
            if (!before.TryGetValue(tag.Id, out var old))
            {
                return null;
            }

            edits -= old.Name == tag.Name && old.Position == tag.Position ? 1 : 0;
        }

        var added = file.Tags.Count(tag => tag.Id > state.Counters.Tags);
        return new Distance(added, edits, CountSpent(state, file, Table.Tags, added));
    }

    private static Distance? OfLinks(Snapshot state, Snapshot file)
    {
        var before = state.Links.ToDictionary(link => link.Id);
        long added = 0;
        long edits = state.Links.Count;
        foreach (var link in file.Links)
        {
            if (link.Id > state.Counters.Links)
            {
                added++;
            }
            else if (before.TryGetValue(link.Id, out var old) && old.TaskId == link.TaskId)
            {
                edits -= old.TagId == link.TagId ? 1 : 0;
            }
            else
            {
                return null;
            }
        }

        return new Distance(added, edits, CountSpent(state, file, Table.Links, added));
    }

    // A long run of unused ids is a stamp, and not rows that were added and deleted.
    private static long CountSpent(Snapshot state, Snapshot file, Table table, long rowsAdded)
    {
        var unused = file.Counters[table] - state.Counters[table] - rowsAdded;
        unused = table == Table.Links ? Stamp.BeyondRunOfCopy(unused) : unused;
        return unused < Stamp.Tolerance ? unused : 0;
    }
}
