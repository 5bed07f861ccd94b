using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>The rules by which an ordinary write finds the state that it starts from, and stamps the next.</summary>
internal static class EditState
{
    /// <summary>
    /// Whether the database is still in this state. It misses a log row that another program has edited or deleted,
    /// because reading the whole log would slow every command down.
    /// </summary>
    public static bool Matches(State state, Household household) =>
        state.Counters.Links == household.Log.HighestId(Table.Links)
        && state.Counters.Log == household.Log.HighestId(Table.Log)
        && state.Fingerprint == Fingerprint.OfTables(household.Tasks, household.Tags, household.Links);

    /// <summary>The state after a write, still without an id. Null if the write changed nothing.</summary>
    /// <param name="counters">
    /// The file's counters after the write. Markers may have moved them, even without changes.
    /// </param>
    /// <param name="highestCounter">The highest counter of a table in any state.</param>
    public static State? After(
        State before,
        ChangeSet changes,
        Counters counters,
        bool hasMerged,
        Func<Table, long> highestCounter
    )
    {
        var state = before.After(changes, counters);
        if (counters == before.Counters && !ReachesPhone(changes))
        {
            return changes.IsEmpty ? null : state;
        }

        var table = hasMerged ? Table.Log : Table.Links;
        return state with { Counters = Stamp.Next(counters, table, highestCounter(table), state.Fingerprint) };
    }

    // A tag's role is stored in the history file alone.
    private static bool ReachesPhone(ChangeSet changes) =>
        changes.Tasks.Count
            + changes.Links.Count
            + changes.Log.Count
            + changes.Tags.Added.Count
            + changes.Tags.Removed.Count
            > 0
        || changes.Tags.Changed.Any(tag => tag.Old with { Role = tag.New.Role } != tag.New);
}
