namespace RegularlyPS.Domain.Merging;

/// <summary>The file that -Base names, which is one more state for inputs to descend from.</summary>
internal static class NamedBase
{
    /// <summary>Whether it can be the start of any of the files.</summary>
    public static bool IsRelated(Side @base, IEnumerable<Side> sides) =>
        @base.Rows.Tasks.Count == 0
        || sides.Any(side => Distance.Between(@base.Rows, side.Rows) is not null || SharesTask(@base.Rows, side.Rows));

    /// <summary>Its state, added unless it is known.</summary>
    /// <param name="keys">The keys of a file that descends from it, if there is one.</param>
    public static State Place(StateGraph graph, Side @base, Keys keys)
    {
        var fingerprint = Fingerprint.OfExport(@base.Rows);
        return graph.States.LastOrDefault(state => state.HasRows && IsSame(state))
            ?? graph.AddExport([], @base.Rows with { Keys = keys }, fingerprint, source: null);

        bool IsSame(State state) =>
            state.Kind == StateKind.Export
                ? state.Fingerprint == fingerprint
                : state is { IsOfDatabase: true, Kind: not StateKind.Found }
                    && state.Counters == @base.Rows.Counters
                    && graph.RowsOf(state).HasSameRows(@base.Rows);
    }

    /// <summary>
    /// The base without the last rows of its log that the file has on another day. Unless a stamp follows them, two
    /// phones may each have logged that task under their next id, so both days are kept.
    /// </summary>
    public static Snapshot WithoutDoubtfulEntries(Snapshot @base, Snapshot file)
    {
        if (Stamp.ShowsMerge(@base))
        {
            return @base;
        }

        var moved = new HashSet<long>();
        long lastShared = 0;
        foreach (var (row, log) in file.Tasks)
        {
            var before = @base.LogOf(row.Id);
            var differing = Entry.OnlyIn(log, before).FindAll(entry => entry.Id <= @base.Counters.Log);
            moved.UnionWith(differing.Where(entry => !IsOnSameDay(before, entry)).Select(entry => entry.Id));
            foreach (var entry in log)
            {
                if (entry.Id > lastShared && entry.Id <= @base.Counters.Log && !moved.Contains(entry.Id))
                {
                    lastShared = entry.Id;
                }
            }
        }

        moved.RemoveWhere(id => id < lastShared);
        var doubtful = @base.ToHousehold().Log.ReadEntries(moved);
        return moved.Count == 0 ? @base : @base.Apply(Changes.ChangeSet.None with { Log = new([], [], doubtful) });
    }

    private static bool IsOnSameDay(Entry[] log, Entry entry) =>
        Array.Exists(log, other => other.Id == entry.Id && other.Day == entry.Day);

    private static bool SharesTask(Snapshot a, Snapshot b) =>
        a.TaskRows.Any(task =>
            b.FindTask(task.Id)?.Row is { } other && (other.Name, other.Created) == (task.Name, task.Created)
        );
}
