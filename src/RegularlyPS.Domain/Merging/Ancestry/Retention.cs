namespace RegularlyPS.Domain.Merging;

/// <summary>Which states may lose their rows, so that the history file stays small.</summary>
internal static class Retention
{
    // A trip with two phones stores three snapshots, so these limits keep thirty trips, or three in a very large
    // household. A phone's base is its own last export or a later result.
    private const int MostSnapshots = 90;
    private const int FewestSnapshots = 9;
    private const long MostBytes = 10_000_000;

    // The last export of this many phones is kept however old it is, as the base of that phone's next export.
    private const int MostSourcesKept = 8;

    /// <param name="states">Oldest first.</param>
    /// <param name="sizeOf">The bytes that a snapshot takes.</param>
    public static List<State> ToForget(IReadOnlyList<State> states, Func<State, long> sizeOf)
    {
        var snapshots = states.Where(state => state.HasRows && state.ChangedFrom is null).Reverse().ToList();
        var kept = new HashSet<long>();
        long bytes = 0;
        foreach (var state in snapshots.Take(MostSnapshots))
        {
            bytes += sizeOf(state);
            if (bytes <= MostBytes || kept.Count < FewestSnapshots)
            {
                kept.Add(state.Id);
            }
        }

        var lastExports = snapshots.Where(state => state.HasPath).DistinctBy(state => state.Source);
        kept.UnionWith(lastExports.Take(MostSourcesKept).Select(state => state.Id));

        // The head and the overwritten states need the states that their change sets apply to. Any other change set is
        // kept only as long as the state that it applies to.
        var head = states.Last(state => state.IsOfDatabase);
        var needed = head.Overwritten.Append(head.Id).ToHashSet();
        foreach (var state in states.Reverse().Where(state => needed.Contains(state.Id)))
        {
            needed.Add(state.ChangedFrom ?? state.Id);
        }

        kept.UnionWith(needed);
        foreach (var state in states.Where(state => state.ChangedFrom is { } earlier && kept.Contains(earlier)))
        {
            kept.Add(state.Id);
        }

        return [.. states.Where(state => state.HasRows && !kept.Contains(state.Id))];
    }
}
