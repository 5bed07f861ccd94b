using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>The remembered state that a file carries on from.</summary>
/// <param name="Distance">Null if the rows contradict it, so that only the stamp speaks for it.</param>
/// <param name="HasUnknownStamp">Since that state, the file has loaded a result that we do not remember.</param>
internal sealed record Ancestor(State State, Distance? Distance, bool HasUnknownStamp)
{
    public bool IsCertain => Distance is not null && !HasUnknownStamp;
}

/// <summary>
/// Finds a file's ancestor by its content. The stamps narrow the choice to one state of the database and the exports
/// that have come of it. Among those, the ancestor is the one that leaves the least to explain.
/// </summary>
internal sealed class AncestorSearch(StateGraph graph, Snapshot file, string path)
{
    // Two phones may by chance make the same few changes under the same ids, but not this many.
    private const int BeyondChance = 5;

    // Below that, one change of an export that the file lacks outweighs this many that it shares.
    private const int SharedForEachUndone = 3;

    private readonly bool _isKnownPath = graph.States.Any(state => state.Source == path);
    private readonly long _logStamp = Stamp.EndOfLastRun(file, Table.Log);
    private readonly long _linkStamp = Stamp.EndOfLastRun(file, Table.Links);

    /// <summary>The other inputs of the merge. One of them may show that the files have been swapped.</summary>
    public IReadOnlyList<Snapshot> OtherFiles { get; init; } = [];

    /// <param name="candidates">Oldest first.</param>
    public Ancestor? Among(IEnumerable<State> candidates)
    {
        var reached = candidates.Where(IsReached).ToList();
        var sameLogStamp = reached.FindAll(state => _logStamp - state.Counters.Log < Stamp.Tolerance);
        var sameStamps = sameLogStamp.FindAll(state => _linkStamp - state.Counters.Links < Stamp.Tolerance);
        if ((Nearest(sameStamps) ?? Nearest(sameLogStamp)) is { } certain)
        {
            return certain;
        }

        if (Nearest(reached.Except(sameLogStamp)) is { } guessed)
        {
            return guessed with { HasUnknownStamp = true };
        }

        var stamper = sameLogStamp.FindLast(state => state.IsOfDatabase && BearsStampOf(state));
        return stamper is null ? null : new Ancestor(stamper, Distance: null, HasUnknownStamp: false);
    }

    private bool IsReached(State state) =>
        state.HasRows && state.Kind != StateKind.Tombstones && file.Counters.Reach(state.Counters);

    private bool BearsStampOf(State state) => _logStamp >= Stamp.ShortestRun && _logStamp >= state.Counters.Log;

    private Ancestor? Nearest(IEnumerable<State> states)
    {
        Ancestor? nearest = null;
        foreach (var state in states.OrderBy(MayBeAnotherPhone))
        {
            var distance = Distance.Between(graph.RowsOf(state), file);
            if (distance is not null && (nearest is null || IsNearer(state, distance, nearest)))
            {
                nearest = new Ancestor(state, distance, HasUnknownStamp: false);
            }
        }

        return nearest;
    }

    private bool MayBeAnotherPhone(State state) =>
        state is { Kind: StateKind.Export, Source: not null } && state.Source != path;

    // In doubt the older state wins, since it takes less for deleted. But a phone carries on from its own last export.
    private bool IsNearer(State state, Distance distance, Ancestor nearest)
    {
        var best = nearest.Distance!;
        if (MayBeAnotherPhone(state))
        {
            var hasClaim = nearest.State.Source != path || CarriesOn(file, state);
            return hasClaim && ShowsSamePhone(state, distance, nearest);
        }

        // The phone may have taken back all that it did before. With no work at all, it is rather an older file.
        if (state.Source == path && best.Total > 0)
        {
            return !IsAnotherFilesAncestor(state);
        }

        if (distance.Total != best.Total)
        {
            return distance.Total < best.Total;
        }

        return state.Source == path || graph.RowsOf(state).HasSameRows(graph.RowsOf(nearest.State));
    }

    // A file that has loaded a later result holds the export's work too, which shows nothing.
    private bool IsAnotherFilesAncestor(State export) =>
        OtherFiles.Any(other =>
            other.Counters.Log - export.Counters.Log < Stamp.ShortestRun && CarriesOn(other, export)
        ) && !CarriesOn(file, export);

    // Whether the export explains the file better than the state before it does.
    private bool CarriesOn(Snapshot other, State export)
    {
        var parent = export.Parents.Select(graph.Find).FirstOrDefault(state => state is { HasRows: true });
        var fromExport = Distance.Between(graph.RowsOf(export), other);
        return parent is null
            ? fromExport is not null
            : fromExport?.Visible < Distance.Between(graph.RowsOf(parent), other)?.Visible;
    }

    // To take another phone's export for the ancestor would undo that phone's work, so it must be clearly the nearest.
    private bool ShowsSamePhone(State export, Distance distance, Ancestor nearest)
    {
        // Spent ids are no evidence against the word of the path.
        var pathSpeaks = _isKnownPath && !IsRivalOfOwnExport(export);
        var best = nearest.Distance!;
        var gain = pathSpeaks ? best.Visible - distance.Visible : best.Total - distance.Total;

        // Each change that led to the export adds one to the gain if the file shares it, and else nothing or minus one.
        var changes = Distance.Between(graph.RowsOf(nearest.State), graph.RowsOf(export))?.Visible ?? 0;
        var undone = Math.Max(Math.Max(0, distance.Edits - best.Edits), (changes - gain + 1) / 2);
        var shared = gain + undone;
        if (shared >= BeyondChance)
        {
            return gain > 0;
        }

        return pathSpeaks ? shared > SharedForEachUndone * undone : gain > undone;
    }

    // The last export from this path started where this one did, and the file is not its sequel: it is another phone's.
    private bool IsRivalOfOwnExport(State export) =>
        graph.States.LastOrDefault(state => state.Source == path) is { HasRows: true } own
        && own.Parents.SequenceEqual(export.Parents)
        && (Distance.Between(graph.RowsOf(own), file) is null || IsAnotherFilesAncestor(own));
}
