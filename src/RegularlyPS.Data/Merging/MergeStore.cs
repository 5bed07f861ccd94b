using RegularlyPS.Data.App;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>What a merge reads and writes besides the rows themselves.</summary>
internal static class MergeStore
{
    public static Side ReadSide(this DatabaseSession session) =>
        new(session.Path, Snapshot.Of(session.Household))
        {
            Extras = session.Schema.Extras,
            MarkerEdits = [.. MarkerEdits.In(session.Household, DateOnly.FromDateTime(DateTime.Today))],
            StampsItself = new StateTable(session).HasMerged() || session.History.HasMemory(LastMergeJson.Name),
        };

    /// <summary>Plans a merge into this database.</summary>
    public static Merge PlanMerge(this DatabaseSession session, MergeRequest request) =>
        new StateStore(session).WithGraph(request.Database!.Rows, (graph, isDamaged) =>
            Merge.Run(request with { MemoryIsDamaged = isDamaged }, graph)
        );

    /// <summary>All that this database remembers, for a new one that names it as its base.</summary>
    public static StateGraph CopyStates(this DatabaseSession session, Snapshot rows) =>
        new StateStore(session).WithGraph(rows, (graph, _) => graph.Copy());

    /// <summary>Completes a merge whose changes have been applied.</summary>
    public static void Finish(this DatabaseSession session, Merge merge)
    {
        FinishRows(session.Connection, merge);
        new StateStore(session).Save(merge.States);
    }

    /// <summary>Creates the database from a copy of the merge's target.</summary>
    public static void Create(string path, Merge merge, Observer observer)
    {
        NewDatabase.CheckFree(path);
        NewDatabase.SetOldHistoryAside(path, observer);
        var contents = new StateContents(merge.States);
        NewDatabase.Create(
            path,
            merge.Result.ToHousehold(),
            observer,
            merge.Target.Path,
            connection => FinishRows(connection, merge),
            present => IsAsRead(present, merge.Target.Rows) ? merge.Changes() : null
        );
        try
        {
            using var session = DatabaseSession.ForWriting(path, observer);
            new StateStore(session).Save(merge.States, contents);
            session.Commit();
        }
        catch (ProblemException exception)
        {
            observer.Warn(
                $"'{path}' is merged, but the merge is not remembered: keep a copy of it as the next -Base. "
                    + exception.Message
            );
        }
    }

    // A sync tool may have replaced the file since the merge read it.
    private static bool IsAsRead(Household present, Snapshot read) =>
        Counters.Of(present.Log) == read.Counters
        && present.Tasks.SequenceEqual(read.TaskRows)
        && present.Links.SequenceEqual(read.Links)
        && present.Tags.SequenceEqual(read.Tags.Select(tag => tag with { Role = TagRole.None }));

    private static void FinishRows(ObservedConnection connection, Merge merge)
    {
        new ExtrasCarrier(connection, merge).Run();
        foreach (var table in Enum.GetValues<Table>())
        {
            IdCounters.Set(connection, table, merge.Result.Counters[table]);
        }
    }
}
