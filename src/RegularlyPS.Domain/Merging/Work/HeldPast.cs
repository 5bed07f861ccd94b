namespace RegularlyPS.Domain.Merging;

/// <summary>
/// What our side's earlier states tell a three-way merge, beyond its base. Rows are read only on demand.
/// </summary>
/// <param name="held">The states whose work our side holds.</param>
internal sealed class HeldPast(StateGraph graph, HashSet<long> held, State? @base)
{
    private readonly Dictionary<long, Revision> _revisions = [];

    private Aliases Aliases => graph.Memory.Aliases;

    // A merge adds nothing of its own, and a state that we found may be a copy of an export.
    private List<(Revision Before, Revision After)> WorkUnknownToBase =>
        field ??= [
            .. from state in graph.States.ExceptBy(graph.AncestorsOf(@base is null ? [] : [@base.Id]), state =>
                state.Id
            )
            where held.Contains(state.Id) && state is { HasRows: true, Kind: not (StateKind.Merge or StateKind.Found) }
            from parent in state.Parents.Select(graph.Find)
            where parent is { HasRows: true }
            let work = OwnWork.Of(graph, parent, state, Aliases)
            select (Revision.Of(work.Base, Aliases), Revision.Of(work.Rows, Aliases)),
        ];

    /// <summary>A task that our side has deleted, as the database last had it.</summary>
    public TaskVersion? LastVersionOf(long key) =>
        graph
            .States.Reverse()
            .Where(state =>
                state is { IsOfDatabase: true, HasRows: true } && held.Contains(state.Id) && state.Id > @base?.Id
            )
            .Select(state => RevisionOf(state).Tasks.GetValueOrDefault(key))
            .FirstOrDefault(task => task is not null);

    /// <summary>
    /// How often a completion was logged in states that the base does not descend from, less the times it was removed.
    /// </summary>
    public int TimesLoggedElsewhere(long key, Entry completion)
    {
        return WorkUnknownToBase
            .Where(work => work.After.Tasks.ContainsKey(key))
            .Sum(work => Count(work.After) - Count(work.Before));

        int Count(Revision rows) => rows.Tasks.GetValueOrDefault(key)?.Log.Count(completion.IsSameCompletion) ?? 0;
    }

    private Revision RevisionOf(State state) =>
        _revisions[state.Id] = _revisions.GetValueOrDefault(state.Id) ?? Revision.Of(graph.RowsOf(state), Aliases);
}
