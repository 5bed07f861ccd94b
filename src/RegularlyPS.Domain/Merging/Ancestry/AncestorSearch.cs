using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>The remembered state that a file carries on from.</summary>
/// <param name="Distance">Null if the rows contradict the state, and only the file's stamp points to it.</param>
/// <param name="HasUnknownStamp">Since that state, the file has loaded a result that we do not remember.</param>
internal sealed record Ancestor(State State, Distance? Distance, bool HasUnknownStamp)
{
    /// <summary>Other states that explain the file nearly as well.</summary>
    public IReadOnlyList<State> Rivals { get; init; } = [];

    public bool IsCertain => Distance is not null && !HasUnknownStamp;
}

/// <summary>
/// Finds the states that a file can descend from. The stamps narrow them to one state of the database and the exports
/// that have come of it, and the rows rule out most of those. <see cref="AncestorChoice"/> chooses among the rest.
/// </summary>
internal sealed class AncestorSearch
{
    private readonly StateGraph _graph;
    private readonly NormalExport _export;
    private readonly long _logStamp;
    private readonly long _linkStamp;

    /// <param name="candidates">Oldest first.</param>
    public AncestorSearch(StateGraph graph, IEnumerable<State> candidates, NormalExport export)
    {
        (_graph, _export) = (graph, export);
        var file = export.Rows;
        _logStamp = Stamp.EndOfLastRun(file, Table.Log);
        _linkStamp = Stamp.EndOfLastRun(file, Table.Links);

        var reached = candidates.Where(IsReached).ToList();
        var sameLogStamp = reached.FindAll(state => !HasLoadedSince(state) && !IsOfAnotherCopy(state));
        var sameStamps = sameLogStamp.FindAll(state => _linkStamp - state.Counters.Links < Stamp.ShortestRun);
        IEnumerable<State>[] likeliestFirst = [sameStamps, sameLogStamp, reached.Where(HasLoadedSince)];
        Fits = likeliestFirst.Select(Measure).FirstOrDefault(fits => fits.Count > 0) ?? [];

        var stamper = sameLogStamp.FindLast(state => state.IsOfDatabase && BearsStampOf(state));
        ByStampAlone = stamper is null ? null : new Ancestor(stamper, Distance: null, HasUnknownStamp: false);
    }

    public Snapshot File => _export.Rows;

    /// <summary>The states that the rows do not contradict, oldest first.</summary>
    public List<Ancestor> Fits { get; }

    /// <summary>Whether what the file has loaded is the copy that a trip wrote for one phone.</summary>
    public bool IsOfCopy => Fits.Exists(fit => HasLoadedCopyOf(fit.State));

    /// <summary>The state whose stamp the file bears, whatever its rows say.</summary>
    public Ancestor? ByStampAlone { get; }

    /// <summary>Whether the file has loaded a result that is newer than the state.</summary>
    public bool HasLoadedSince(State state) => _logStamp - state.Counters.Log >= Stamp.Tolerance;

    private bool HasLoadedCopyOf(State state) => Stamp.IsOfCopy(_linkStamp - state.Counters.Links);

    private bool IsOfAnotherCopy(State state) => state.IsFromPhone && HasLoadedCopyOf(state);

    private bool IsReached(State state) =>
        state.HasRows && state.Kind != StateKind.Tombstones && File.Counters.Reach(state.Counters);

    private bool BearsStampOf(State state) => _logStamp >= Stamp.ShortestRun && _logStamp >= state.Counters.Log;

    // A file that was copied over the database, or named as the base, is remembered with its row stamp still in it.
    private Distance? DistanceFrom(State state)
    {
        var rows = _graph.RowsOf(state);
        var mayHoldRowStamp = state is { Kind: StateKind.Found or StateKind.Export, IsFromPhone: false };
        var isStamped = !ReferenceEquals(File, _export.Stored);
        return Distance.Between(rows, File)
            ?? (mayHoldRowStamp && isStamped ? Distance.Between(rows, _export.Stored) : null);
    }

    private List<Ancestor> Measure(IEnumerable<State> states) =>
        [
            .. states
                .Select(state => new Ancestor(state, DistanceFrom(state), HasLoadedSince(state)))
                .Where(ancestor => ancestor.Distance is not null),
        ];
}
