using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Gives the rows of remembered states. It throws <see cref="DamagedStateException"/> if it cannot.</summary>
internal sealed record StateReader(Func<State, Snapshot> ReadRows, Func<State, ChangeSet> ReadChanges);

internal sealed class DamagedStateException : Exception;

/// <summary>The states that a database remembers, and those that are being added to them.</summary>
internal sealed class StateGraph
{
    private readonly List<State> _states;
    private readonly Dictionary<long, State> _byId;
    private readonly Dictionary<long, Snapshot> _rows = [];
    private readonly Dictionary<long, ChangeSet> _newChanges = [];
    private readonly StateReader? _reader;
    private readonly int _storedCount;

    /// <param name="stored">Oldest first.</param>
    public StateGraph(IEnumerable<State> stored, StateReader? reader, MergeMemory memory)
    {
        _states = [.. stored];
        _byId = _states.ToDictionary(state => state.Id);
        _storedCount = _states.Count;
        _reader = reader;
        Memory = memory;
    }

    public static StateGraph Empty => new([], null, MergeMemory.Empty);

    public MergeMemory Memory { get; set; }

    public IReadOnlyList<State> States => _states;

    /// <summary>The states that are not stored yet.</summary>
    public IEnumerable<State> Added => _states.Skip(_storedCount);

    /// <summary>The database as we last left it.</summary>
    public State? Head => _states.FindLast(state => state.IsOfDatabase);

    public bool HasMerged => _states.Exists(state => state.Kind == StateKind.Merge);

    public long NextId => _states.Count == 0 ? 1 : _states[^1].Id + 1;

    public State? Find(long id) => _byId.GetValueOrDefault(id);

    public long HighestCounter(Table table) => _states.Select(state => state.Counters[table]).DefaultIfEmpty().Max();

    /// <summary>Adds a state of the database, or of tombstones, whose rows are kept whole.</summary>
    public State Add(StateKind kind, long[] parents, Snapshot rows, long[]? overwritten = null)
    {
        var fingerprint = Fingerprint.OfTables(rows.TaskRows, rows.Tags, rows.Links);
        return Add(
            new State(NextId, kind, parents, rows.Counters, fingerprint) { Overwritten = overwritten ?? [] },
            rows
        );
    }

    /// <param name="fingerprint">That of the rows as the file has them.</param>
    public State AddExport(long[] parents, Snapshot rows, long fingerprint, string? source) =>
        Add(new State(NextId, StateKind.Export, parents, rows.Counters, fingerprint) { Source = source }, rows);

    /// <summary>Adds the state that the changes lead to.</summary>
    public State AddEdit(
        State before,
        ChangeSet changes,
        Counters counters,
        long? changeId = null,
        StateKind kind = StateKind.Edit
    )
    {
        _newChanges[NextId] = changes;
        return Add(before.After(changes, counters) with { Id = NextId, Kind = kind, ChangeId = changeId });
    }

    /// <summary>Adds a state as it is described, without rows.</summary>
    public State Add(State state)
    {
        _states.Add(state);
        return _byId[state.Id] = state;
    }

    /// <summary>Corrects the description of a state that is not stored yet.</summary>
    public State Replace(State state) =>
        _states[_states.FindLastIndex(old => old.Id == state.Id)] = _byId[state.Id] = state;

    public ChangeSet ChangesOf(State state) => _newChanges.GetValueOrDefault(state.Id) ?? _reader!.ReadChanges(state);

    public Snapshot RowsOf(State state)
    {
        var edits = new Stack<State>();
        var start = state;
        while (!_rows.ContainsKey(start.Id) && start.ChangedFrom is { } earlier)
        {
            edits.Push(start);
            start = Find(earlier) ?? throw new DamagedStateException();
        }

        var rows = _rows[start.Id] = _rows.GetValueOrDefault(start.Id) ?? _reader!.ReadRows(start);
        foreach (var edit in edits)
        {
            rows = rows.Apply(ChangesOf(edit)).WithKeys(rows.Keys, edit.Id) with { Counters = edit.Counters };
        }

        return _rows[state.Id] = rows;
    }

    /// <summary>The same states, all read and none stored, for the history of another database.</summary>
    public StateGraph Copy()
    {
        var copy = new StateGraph([], null, Memory);
        foreach (var state in _states)
        {
            copy.Add(state with { ChangeId = null });
            if (state is { HasRows: true, ChangedFrom: null })
            {
                copy._rows[state.Id] = RowsOf(state);
            }
            else if (state.HasRows)
            {
                copy._newChanges[state.Id] = ChangesOf(state);
            }
        }

        return copy;
    }

    /// <summary>The ids of the states that these descend from, their own among them.</summary>
    public HashSet<long> AncestorsOf(IEnumerable<long> ids)
    {
        var ancestors = ids.ToHashSet();
        foreach (var state in Enumerable.Reverse(_states).Where(state => ancestors.Contains(state.Id)))
        {
            ancestors.UnionWith(state.Parents);
        }

        return ancestors;
    }

    /// <summary>The ids of the states whose work these hold.</summary>
    public HashSet<long> HeldBy(IEnumerable<long> ids)
    {
        var held = AncestorsOf(ids);

        // A merge adds no work of its own, so an undone merge counts as held once all its parents are.
        foreach (var state in _states.Where(state => state.Kind == StateKind.Merge && state.Parents.Length > 0))
        {
            if (Array.TrueForAll(state.Parents, held.Contains))
            {
                held.Add(state.Id);
            }
        }

        return held;
    }

    /// <summary>The newest state that all of these descend from.</summary>
    public State? CommonAncestor(IEnumerable<State> states)
    {
        var ancestors = states.Select(state => AncestorsOf([state.Id])).ToList();
        return _states.FindLast(state => state.HasRows && ancestors.TrueForAll(ids => ids.Contains(state.Id)));
    }

    /// <summary>The newest state whose work both sides hold, which is the base for merging them.</summary>
    public State? CommonAncestor(HashSet<long> heldByUs, State theirs)
    {
        var heldByThem = AncestorsOf([theirs.Id]);
        return _states.FindLast(state => state.HasRows && heldByUs.Contains(state.Id) && heldByThem.Contains(state.Id));
    }

    // Rows that the snapshot's keys do not cover get new keys.
    private State Add(State state, Snapshot rows)
    {
        _rows[state.Id] = rows.WithKeys(rows.Keys, state.Id);
        return Add(state);
    }
}
