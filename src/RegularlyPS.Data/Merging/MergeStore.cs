using RegularlyPS.Data.App;
using RegularlyPS.Data.History;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>What a merge reads and writes besides the rows themselves.</summary>
internal static class MergeStore
{
    public const string MemoryName = DeskStamp.MergeMemoryName;

    public static Snapshot ReadSnapshot(this DatabaseSession session)
    {
        var log = session.Household.Log.ReadAll();
        return Snapshot.Of(session.Household, log.Select(entry => entry.TaskId), log);
    }

    public static Side ReadSide(this DatabaseSession session) =>
        new(session.Path, session.ReadSnapshot())
        {
            Extras = session.Schema.Extras,
            StampsItself = session.History.HasMemory(MemoryName),
        };

    public static MergeMemory? ReadMergeMemory(this DatabaseSession session, Remarks remarks)
    {
        if (session.History.ReadMemory(MemoryName) is not { } bytes)
        {
            return null;
        }

        var memory = MergeMemoryJson.Read(bytes);
        if (memory is null)
        {
            remarks.Warn(
                $"What '{session.Path}' remembers of the last merge is damaged. Unless -Base is given, this merge deletes nothing."
            );
        }

        return memory;
    }

    /// <summary>Completes a merge into an existing destination whose changes have been applied.</summary>
    public static void Finish(this DatabaseSession session, Merge merge)
    {
        FinishRows(session.Connection, merge);
        Remember(session, merge);
    }

    /// <summary>Creates the destination from a copy of the merge's target.</summary>
    public static void Create(string path, Merge merge, Observer observer)
    {
        NewDatabase.Create(path, merge.Result.ToHousehold(), observer, merge.Target.Path, connection =>
            FinishRows(connection, merge)
        );
        try
        {
            using var session = DatabaseSession.ForWriting(path, observer);
            Remember(session, merge);
            session.Commit();
        }
        catch (ProblemException exception)
        {
            observer.Warn(
                $"'{path}' is merged, but the merge is not remembered: keep a copy of it as the next -Base. {exception.Message}"
            );
        }
    }

    private static void Remember(DatabaseSession session, Merge merge)
    {
        if (merge.Memory is not null)
        {
            session.History.WriteMemory(MemoryName, MergeMemoryJson.Write(merge.Memory));
        }
    }

    private static void FinishRows(ObservedConnection connection, Merge merge)
    {
        new ExtrasCarrier(connection, merge).Run();
        if (merge.Memory?.Result.Marks is { } marks)
        {
            IdCounters.Set(connection, Table.Tasks, marks.Tasks);
            IdCounters.Set(connection, Table.Tags, marks.Tags);
            IdCounters.Set(connection, Table.Links, marks.Links);
            IdCounters.Set(connection, Table.Log, marks.Log);
        }
    }
}
