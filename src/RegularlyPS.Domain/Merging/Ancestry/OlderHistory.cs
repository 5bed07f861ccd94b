using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>What version 1 of the merge memory holds.</summary>
/// <param name="Tombstones">
/// The result with all that merges had deleted or replaced put back, under the same keys.
/// </param>
/// <param name="Inputs">The fingerprint and the counters of each file that went into the last merge.</param>
internal sealed record LastMerge(Snapshot Result, Snapshot Tombstones, IReadOnlyDictionary<long, Counters> Inputs);

/// <summary>Works out the states of a database whose history was written before states were kept.</summary>
internal static class OlderHistory
{
    /// <summary>From the last result forwards. Each change then skipped the shortest run of log ids.</summary>
    /// <param name="changes">Those since the merge, oldest first.</param>
    public static StateGraph AfterMerge(LastMerge merge, IEnumerable<RecordedChange> changes)
    {
        var graph = StateGraph.Empty;
        var lowest = merge.Inputs.Values.DefaultIfEmpty().MinBy(counters => counters.Log);
        var tombstones = graph.Add(StateKind.Tombstones, [], merge.Tombstones with { Counters = lowest });
        foreach (var (fingerprint, counters) in merge.Inputs)
        {
            graph.Add(new State(graph.NextId, StateKind.Export, [], counters, fingerprint) { HasRows = false });
        }

        var result = merge.Result with { Keys = graph.RowsOf(tombstones).Keys };
        var head = graph.Add(StateKind.Merge, [.. graph.States.Select(state => state.Id)], result);
        foreach (var change in changes)
        {
            var wasOverwritten = change.LastEntryId < head.Counters.Log;
            if (wasOverwritten)
            {
                break;
            }

            var counters = head.Counters.After(change.Content.Changes);
            var stamped = counters with { Log = change.LastEntryId + Stamp.ShortestRun };
            head = graph.AddEdit(head, change.Content.Changes, stamped, change.Id);
        }

        return graph;
    }

    /// <summary>From the file backwards, as far as the changes account for it.</summary>
    public static StateGraph WithoutMerge(Snapshot file, IEnumerable<RecordedChange> newestFirst)
    {
        var later = new Stack<(RecordedChange Change, Counters Counters)>();
        var rows = file;
        foreach (var change in newestFirst)
        {
            if (Before(rows, change) is not { } earlier)
            {
                break;
            }

            later.Push((change, rows.Counters));
            rows = earlier;
        }

        var graph = StateGraph.Empty;
        if (later.Count > 0)
        {
            var head = graph.Add(StateKind.Found, [], rows);
            foreach (var (change, counters) in later)
            {
                head = graph.AddEdit(head, change.Content.Changes, counters, change.Id);
            }
        }

        return graph;
    }

    // Null if the rows are not as the change left them, or something else has added rows since.
    private static Snapshot? Before(Snapshot rows, RecordedChange change)
    {
        var changes = change.Content.Changes;
        var earlier = rows.Apply(changes.Inverse());
        var counters = new Counters(
            CounterBefore(changes.Tasks, rows.Counters.Tasks),
            CounterBefore(changes.Tags, rows.Counters.Tags),
            CounterBefore(changes.Links, rows.Counters.Links),
            CounterBefore(changes.Log, rows.Counters.Log)
        );
        earlier = earlier with { Counters = counters };
        var again = earlier.Apply(changes);
        var isAccountedFor = change.LastEntryId == rows.Counters.Log && again.IsCopyOf(rows);
        return isAccountedFor ? earlier : null;
    }

    private static long CounterBefore<T>(TableChanges<T> changes, long counter)
        where T : IStoredRow => changes.Added.Count == 0 ? counter : changes.Added.Min(row => row.Id) - 1;
}
