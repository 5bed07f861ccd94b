namespace RegularlyPS.Domain.Merging;

/// <summary>
/// A state and its base without the rows that an import copied, so that each difference is a person's edit.
/// </summary>
internal sealed record OwnWork(Snapshot Base, Snapshot Rows)
{
    /// <summary>The phone has evidently imported with Quadrant Two Do's Merge.</summary>
    public bool FollowsMergedImport { get; init; }

    /// <param name="aliases">Gains the keys of tasks that an import has copied.</param>
    public static OwnWork Of(StateGraph graph, State? @base, State state, Aliases aliases)
    {
        var (before, rows) = (@base is null ? Snapshot.Empty : graph.RowsOf(@base), graph.RowsOf(state));
        if (!state.IsFromPhone)
        {
            return new OwnWork(before, rows);
        }

        var import = MergedImport.Find(graph, @base, state);
        (before, rows) = import?.Separate(aliases) ?? (before, rows);
        (before, rows) = DoubledTasks.Unite(before, rows, aliases);
        return new OwnWork(before, rows) { FollowsMergedImport = import is { IsEvident: true } };
    }
}
