using RegularlyPS.Data.App;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>
/// Remembers and stamps the state that an ordinary write leaves, since any of them may go to a phone.
/// </summary>
internal sealed class StateRecorder
{
    private const string MergeCommand = "Merge-RegularlyDatabase";

    private readonly DatabaseSession _session;
    private readonly StateTable _table;
    private readonly State _before;

    private StateRecorder(DatabaseSession session, StateTable table, State before) =>
        (_session, _table, _before) = (session, table, before);

    /// <summary>Call before the changes are applied. Null if there are none, and no state to keep up with.</summary>
    public static StateRecorder? Begin(DatabaseSession session, ChangeSet changes)
    {
        var table = new StateTable(session);
        if (changes.IsEmpty && !table.Exists())
        {
            return null;
        }

        return new StateRecorder(session, table, UnchangedHead(session, table) ?? Locate(session));
    }

    /// <summary>Call after the changes are applied.</summary>
    /// <param name="undone">The changes that they take back, newest first.</param>
    public void Finish(ChangeSet changes, IReadOnlyList<RecordedChange> undone)
    {
        var counters = _before.Counters.After(changes) with
        {
            Links = IdCounters.Highest(_session.Connection, Table.Links),
            Log = IdCounters.Highest(_session.Connection, Table.Log),
        };
        var head = _before;
        if (EditState.After(_before, changes, counters, _table.HasMerged(), _table.HighestCounter) is { } edit)
        {
            head = edit with { Id = _table.NextId(), ChangeId = _session.History.RecordedId };
            foreach (var table in Enum.GetValues<Table>().Where(table => edit.Counters[table] != counters[table]))
            {
                IdCounters.Set(_session.Connection, table, edit.Counters[table]);
            }

            _table.Add(head, head.ChangeId is null ? StateContents.Of(changes) : null);
        }

        foreach (var change in undone)
        {
            TakeBackMerge(change, head);
        }
    }

    private static State? UnchangedHead(DatabaseSession session, StateTable table)
    {
        try
        {
            return table.ReadHead() is { } head && EditState.Matches(head, session.Household) ? head : null;
        }
        catch (DamagedStateException)
        {
            return null;
        }
    }

    private static State Locate(DatabaseSession session)
    {
        var rows = Snapshot.Of(session.Household);
        var store = new StateStore(session);
        var graph = store.WithGraph(rows, (graph, _) =>
        {
            graph.Locate(rows);
            return graph;
        });
        store.Save(graph);
        return graph.Head!;
    }

    // Undoing an edit makes one more edit. Undoing a merge makes the database descend from the state before that merge,
    // so that the next merge takes its inputs in again.
    private void TakeBackMerge(RecordedChange change, State head)
    {
        if (_table.ReadMerge(change.Id) is { Parents: [var beforeId, ..] })
        {
            var reset = head.After(ChangeSet.None, head.Counters) with
            {
                Id = _table.NextId(),
                Parents = [beforeId],
                Overwritten = _table.Read(beforeId)?.Overwritten ?? [],
            };
            _table.Add(reset, StateContents.Of(ChangeSet.None));
        }
        else if (change.Command == MergeCommand)
        {
            // This merge was made before states were kept, and Undo has restored the version 1 memory that preceded it.
            _table.Clear();
        }
    }
}
