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
    // Two phones may do the same by chance, so what they share is weak evidence against an edit that the file lacks.
    private const int WeightOfUndoneEdit = 2;

    private readonly long _logStamp = Stamp.EndOfLastRun(file, Table.Log);
    private readonly long _linkStamp = Stamp.EndOfLastRun(file, Table.Links);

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

    // In doubt the older state wins, since it takes less for deleted. But a phone's own last export wins a tie.
    private bool IsNearer(State state, Distance distance, Ancestor nearest)
    {
        var best = nearest.Distance!;
        if (MayBeAnotherPhone(state))
        {
            // Only rows can show that, since any phone may have used up the same ids.
            var undoneEdits = Math.Max(0, distance.Edits - best.Edits);
            return best.Visible - distance.Visible > WeightOfUndoneEdit * undoneEdits;
        }

        if (distance.Total != best.Total)
        {
            return distance.Total < best.Total;
        }

        return state.Source == path || graph.RowsOf(state).HasSameRows(graph.RowsOf(nearest.State));
    }
}
