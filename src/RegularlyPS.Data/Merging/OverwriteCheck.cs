using Dapper;
using RegularlyPS.Data.App;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>Notices that an export has been copied over the database.</summary>
internal static class OverwriteCheck
{
    /// <summary>
    /// Whether the file lacks work that its history holds. Recorded changes that it lacks are from now on left out of
    /// this session's history, so that Undo is not stuck behind them.
    /// </summary>
    public static bool DetectLostWork(this DatabaseSession session)
    {
        if (!session.History.File.TryOpen() || !IdCounters.CountsIds(session.Connection))
        {
            return false;
        }

        try
        {
            var links = IdCounters.Highest(session.Connection, Table.Links);
            var log = IdCounters.Highest(session.Connection, Table.Log);
            if (new StateTable(session).ReadHead() is not { } head)
            {
                return LacksOlderChanges(session, log) && Examine(session);
            }

            var mayBePhoneCopy = links != head.Counters.Links && new StateTable(session).HasMerged();
            var isAsWeLeftIt = head.IsCarriedOnBy(links, log, mayBePhoneCopy) && head.Overwritten.Length == 0;
            var mayBearOtherStamp = log != head.Counters.Log && !HasLogRowAbove(head.Counters.Log, session);
            return (!isAsWeLeftIt || mayBearOtherStamp) && Examine(session);
        }
        catch (DamagedStateException)
        {
            return false;
        }
    }

    private static bool HasLogRowAbove(long id, DatabaseSession session) =>
        session.Connection.ExecuteScalar<bool>("SELECT EXISTS (SELECT 1 FROM main.log WHERE _id > @id)", new { id });

    // A change that was recorded before states were kept has only its highest log id to compare with the file's.
    private static bool LacksOlderChanges(DatabaseSession session, long logCounter)
    {
        var count = session.Connection.ExecuteScalar<int>(
            "SELECT count(*) FROM history.changes WHERE last_entry > @logCounter",
            new { logCounter }
        );
        var ahead = count == 0 ? [] : new StateStore(session).ReadRecorded(long.MaxValue, count);
        var wereStamped = count > 0 && session.History.HasMemory(LastMergeJson.Name);
        if (wereStamped || ahead.Exists(change => change.Content.Changes.Log.Added.Count > 0))
        {
            session.History.Lacked.UnionWith(ahead.Select(change => change.Id));
        }

        return session.History.Lacked.Count > 0;
    }

    // The export may itself hold all the overwritten work, so a trial merge decides whether anything is lost.
    private static bool Examine(DatabaseSession session)
    {
        var database = new Side(session.Path, Snapshot.Of(session.Household));
        return new StateStore(session).WithGraph(database.Rows, (graph, _) =>
        {
            var state = graph.Locate(database.Rows);
            session.History.Lacked.UnionWith(graph.ChangesLackedBy(state));
            return state.Overwritten.Length > 0 && Merge.BringsBackWork(database, graph);
        });
    }
}
