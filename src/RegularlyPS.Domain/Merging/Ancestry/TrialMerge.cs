namespace RegularlyPS.Domain.Merging;

/// <summary>A merge that is tried against several bases, to see whether a doubt about the base matters.</summary>
/// <param name="ours">The state that the file would be merged into.</param>
internal sealed class TrialMerge(StateGraph graph, State ours, Snapshot file)
{
    public bool EndsAlike(State one, State other) => one == other || Against(one).HasSameRows(Against(other));

    private Snapshot Against(State state)
    {
        var aliases = new Aliases(graph.Memory.Aliases.Targets.ToDictionary());
        var (@base, ourRows) = (graph.RowsOf(state), graph.RowsOf(ours));
        var (merged, _) = ThreeWayMerge.Run(
            Revision.Of(@base, aliases),
            Revision.Of(ourRows, aliases),
            Revision.Of(file.WithKeys(@base.Keys, graph.NextId), aliases),
            new MergeRules(Trust.Certain),
            aliases
        );
        return ResultRows.Of(merged, ourRows, aliases);
    }
}
