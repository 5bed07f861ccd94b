using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Places the database's own file among the states, for it may no longer be as we left it.</summary>
internal static class DatabaseState
{
    // A phone whose only ticks since an import were all taken back leaves a run of unused ids too, but a short one.
    private const int MostTicksTakenBack = 20;

    /// <summary>The head if the file still matches it, or else a new state, which becomes the head.</summary>
    /// <param name="inputs">
    /// Those of a merge. If the file is a copy of one, its path tells whose export that is.
    /// </param>
    public static State Locate(this StateGraph graph, Snapshot rows, params IReadOnlyList<Side> inputs)
    {
        if (graph.Head is not { } head)
        {
            return graph.Add(StateKind.Found, [], rows);
        }

        if (head.Counters == rows.Counters && graph.RowsOf(head).HasSameRows(rows))
        {
            return head;
        }

        var isCarriedOn = head.IsCarriedOnBy(rows.Counters.Links, rows.Counters.Log, mayBePhoneCopy: graph.HasMerged);
        var possible = PossibleAncestors(graph, rows);
        var parent = isCarriedOn && possible.Contains(head) ? head : FindParent(graph, possible, rows, inputs);
        long[] parents = parent is null ? [] : [parent.Id];
        var held = graph.HeldBy(parents);
        long[] overwritten = [.. head.Overwritten.Append(head.Id).Where(id => !held.Contains(id))];
        var keys = parent is null ? Keys.None : graph.RowsOf(parent).Keys;
        return graph.Add(StateKind.Found, parents, rows with { Keys = keys }, overwritten);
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

    /// <summary>
    /// Whether the export that was copied over this state may have taken back some of its work, rather than lacked it.
    /// </summary>
    public static bool MayBeTakenBack(this StateGraph graph, State overwritten, IReadOnlyList<Side> inputs)
    {
        var found = graph.States.First(state => state.Overwritten.Contains(overwritten.Id));
        var parent = found.Parents.Select(graph.Find).FirstOrDefault();
        if (!found.HasRows || !overwritten.HasRows)
        {
            return false;
        }

        var rows = graph.RowsOf(found);
        var earlier = graph.States.Where(state => state.Id < found.Id).ToList();
        if (parent is not { HasRows: true })
        {
            return new ImportReversal(graph, earlier).Of(new Side("", rows)).IsOfLossyImport;
        }

        var trial = new TrialMerge(graph, overwritten, rows);
        var held = graph.HeldBy([overwritten.Id]);
        return LikelyAncestors(graph, earlier, rows, inputs)
            .Any(state => held.Contains(state.Id) && !trial.EndsAlike(parent, state));
    }

    // A cloud folder may pair this history with another computer's database, whose stamp can lie just above a state's.
    private static List<State> PossibleAncestors(StateGraph graph, Snapshot rows)
    {
        var linkStamp = Stamp.EndOfLastRun(rows, Table.Links);
        var endsInLogStamp = Stamp.EndOfLastRun(rows, Table.Log, Stamp.ShortestRun) == rows.Counters.Log;
        return [.. graph.States.Where(state => graph.HasMerged ? !HasOtherLogStamp(state) : !HasOtherLinkStamp(state))];

        bool HasOtherLogStamp(State state) =>
            endsInLogStamp && rows.Counters.Log - state.Counters.Log is > MostTicksTakenBack and < Stamp.Tolerance;

        // Before any merge there are no copies for phones.
        bool HasOtherLinkStamp(State state) => Stamp.IsOfCopy(linkStamp - state.Counters.Links);
    }

    // If several ancestors are likely, the parent is the newest state that all of them descend from.
    private static State? FindParent(
        StateGraph graph,
        List<State> possible,
        Snapshot rows,
        IReadOnlyList<Side> inputs
    ) => LikelyAncestors(graph, possible, rows, inputs) is [_, ..] likely ? graph.CommonAncestor(likely) : null;

    // An export that was copied over the database may be any phone's, unless it is among the inputs too.
    private static List<State> LikelyAncestors(
        StateGraph graph,
        IReadOnlyList<State> known,
        Snapshot rows,
        IReadOnlyList<Side> inputs
    )
    {
        var reversal = new ImportReversal(graph, known);
        var byIsCopy = inputs.ToLookup(input => input.Rows.IsCopyOf(rows));
        var file = reversal.Of(byIsCopy[true].FirstOrDefault() ?? new Side("", rows));

        // The database really lacks the dropped tasks, and its ids may mean other tasks than in any state.
        if (file.IsOfLossyImport)
        {
            return [];
        }

        var others = byIsCopy[false].DistinctBy(other => other.Source);
        var ancestor = byIsCopy[true].Any()
            ? ChoiceFor(file)
                .Choose(
                    [.. byIsCopy[true].Select(copy => copy.Source)],
                    others.ToDictionary(other => other.Source, other => ChoiceFor(reversal.Of(other)))
                )
            : ChoiceFor(file).ChooseForAnyPhone();
        return ancestor?.Distance is null ? [] : [ancestor.State, .. ancestor.Rivals];

        AncestorChoice ChoiceFor(NormalExport export) => new(graph, known, new AncestorSearch(graph, known, export));
    }
}
