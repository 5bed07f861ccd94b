using Dapper;
using RegularlyPS.Data.History;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>Reads and writes the graph of states that a database's history holds.</summary>
internal sealed class StateStore(DatabaseSession session)
{
    private readonly StateTable _table = new(session);

    /// <summary>
    /// Does work that adds to the stored states. If they turn out to be damaged, it is done again on none, and told so.
    /// </summary>
    /// <param name="file">The database's rows, from which the states of an older history are worked out.</param>
    public T WithGraph<T>(Snapshot file, Func<StateGraph, bool, T> work)
    {
        try
        {
            return work(Read(file), false);
        }
        catch (DamagedStateException)
        {
            return work(StateGraph.Empty, true);
        }
    }

    /// <summary>
    /// The edits that are no longer listed because an export was copied over them, by their change's id.
    /// </summary>
    public List<(long Id, ChangeSet Changes)> ReadOverwrittenChanges()
    {
        try
        {
            return
            [
                .. new StateGraph(_table.ReadAll(), reader: null, MergeMemory.Empty)
                    .EverOverwritten()
                    .Where(state => state is { HasRows: true, ChangedFrom: not null, ChangeId: not null })
                    .Select(state => (state.ChangeId!.Value, ReadChanges(state))),
            ];
        }
        catch (DamagedStateException)
        {
            return [];
        }
    }

    /// <summary>Stores the states that have been added. They are the only ones if the graph began empty.</summary>
    public void Save(StateGraph graph) => Save(graph, new StateContents(graph));

    /// <param name="contents">Those of the graph's added states.</param>
    public void Save(StateGraph graph, StateContents contents)
    {
        var added = graph.Added.ToList();
        if (added.Count == graph.States.Count)
        {
            _table.Clear();
            session.History.DeleteMemory(LastMergeJson.Name);
        }

        // The change that is recorded now leads to the merge's state, and on to the workbook's if there is one.
        var mergeId = added.FindLast(state => state.Kind == StateKind.Merge)?.Id ?? graph.Head!.Id;
        var recordedId = session.History.RecordedId;
        foreach (var state in added)
        {
            var isRecordedNow = recordedId is not null && state.Id >= mergeId;
            _table.Add(isRecordedNow ? state with { ChangeId = recordedId } : state, contents.Of(state));
        }

        session.History.WriteMemory(MergeMemoryJson.Name, MergeMemoryJson.Write(WithoutNewAliases(graph)));
        var found = added.Where(state => state.Kind == StateKind.Found);
        foreach (var changeId in found.SelectMany(graph.ChangesLackedBy).Union(session.History.Lacked))
        {
            session.History.Forget(changeId, changeId);
        }

        _table.Prune();
    }

    // An export is stored with its keys resolved, so a key that only a new export had needs no alias.
    private static MergeMemory WithoutNewAliases(StateGraph graph)
    {
        var aliases = graph.Memory.Aliases;
        var newExports = graph.Added.Where(state => state.Kind == StateKind.Export).Select(state => state.Id).ToList();
        var lasting = aliases.Targets.Keys.Where(key => !newExports.Contains(Keys.StateOf(key)));
        return graph.Memory with { Aliases = new Aliases(lasting.ToDictionary(key => key, aliases.Resolve)) };
    }

    private StateGraph Read(Snapshot file)
    {
        session.History.File.RequireKnownFormat();
        var states = _table.ReadAll();
        if (states.Count == 0)
        {
            return ReadOlderHistory(file);
        }

        var memory = session.History.ReadMemory(MergeMemoryJson.Name);
        var reader = new StateReader(ReadRows, ReadChanges);
        return new StateGraph(states, reader, memory is null ? MergeMemory.Empty : MergeMemoryJson.Read(memory));
    }

    private Snapshot ReadRows(State state) =>
        SnapshotJson.Read(session.History.ReadMemory(StateTable.MemoryOf(state)), state.Counters);

    private ChangeSet ReadChanges(State state)
    {
        var content = session.History.ReadMemory(StateTable.MemoryOf(state)) is { } own
            ? ChangeJson.Read(own)
            : ReadRecorded(state.ChangeId ?? 0, count: 1).Find(change => change.Id == state.ChangeId)?.Content;
        return content?.Changes ?? throw new DamagedStateException();
    }

    private StateGraph ReadOlderHistory(Snapshot file)
    {
        if (session.History.ReadMemory(LastMergeJson.Name) is not { } bytes)
        {
            return OlderHistory.WithoutMerge(file, ReadRecorded(long.MaxValue, int.MaxValue));
        }

        var merge = LastMergeJson.Read(bytes);
        var mergeId = session.Connection.ExecuteScalar<long>(
            "SELECT ifnull(max(change), 0) FROM history.replaced_memories WHERE name = @Name",
            new { LastMergeJson.Name }
        );
        var sinceMerge = ReadRecorded(long.MaxValue, int.MaxValue)
            .Where(change => change.Id > mergeId && change.LastEntryId >= merge.Result.Counters.Log);
        return OlderHistory.AfterMerge(merge, sinceMerge.Reverse());
    }

    /// <summary>Newest first.</summary>
    public List<RecordedChange> ReadRecorded(long newestId, int count)
    {
        try
        {
            return [.. session.History.ReadUpTo(newestId, count)];
        }
        catch (ProblemException exception) when (exception.Problem.Id == nameof(Problems.HistoryDamaged))
        {
            throw new DamagedStateException();
        }
    }
}
