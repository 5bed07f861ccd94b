namespace RegularlyPS.Domain.Merging;

/// <summary>Places the database's own file among the states, for it may no longer be as we left it.</summary>
internal static class DatabaseState
{
    /// <summary>The head if the file still matches it, or else a new state, which becomes the head.</summary>
    public static State Locate(this StateGraph graph, Snapshot rows)
    {
        if (graph.Head is not { } head)
        {
            return graph.Add(StateKind.Found, [], rows);
        }

        if (head.Counters == rows.Counters && graph.RowsOf(head).HasSameRows(rows))
        {
            return head;
        }

        var parent = head.IsCarriedOnBy(rows.Counters.Links, rows.Counters.Log) ? head : FindParent(graph, rows);
        long[] parents = parent is null ? [] : [parent.Id];
        var held = graph.HeldBy(parents);
        long[] overwritten = [.. head.Overwritten.Append(head.Id).Where(id => !held.Contains(id))];
        var keys = parent is null ? Keys.None : graph.RowsOf(parent).Keys;
        return graph.Add(StateKind.Found, parents, rows with { Keys = keys }, state =>
            state with
            {
                Overwritten = overwritten,
            }
        );
    }

    /// <summary>
    /// The recorded changes that did not go into a state of the database, so that it cannot undo them.
    /// </summary>
    public static IEnumerable<long> ChangesLackedBy(this StateGraph graph, State state)
    {
        var ancestors = graph.AncestorsOf([state.Id]);
        return graph
            .States.Where(other => other.Id < state.Id && !ancestors.Contains(other.Id))
            .Select(other => other.ChangeId)
            .OfType<long>();
    }

    /// <summary>The states that an export has overwritten at some time, whether or not their work is back.</summary>
    public static IEnumerable<State> EverOverwritten(this StateGraph graph) =>
        graph
            .States.Where(state => state is { Kind: StateKind.Found, Overwritten.Length: > 0 })
            .SelectMany(found => graph.AncestorsOf(found.Overwritten).Except(graph.AncestorsOf([found.Id])))
            .Distinct()
            .Select(graph.Find)
            .OfType<State>();

    // An export that was copied over the database may be any phone's. In doubt, it holds only what is sure.
    private static State? FindParent(StateGraph graph, Snapshot rows)
    {
        var choice = new AncestorChoice(graph, graph.States, new AncestorSearch(graph, graph.States, rows));
        var ancestor = choice.ChooseForAnyPhone();
        return ancestor?.Distance is null ? null : graph.CommonAncestor([ancestor.State, .. ancestor.Rivals]);
    }
}
