using RegularlyPS.Data.App;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>What a merge reads and writes besides the rows themselves.</summary>
internal static class MergeStore
{
    public const string MemoryName = "merge";

    public static Snapshot ReadSnapshot(this DatabaseSession session) =>
        Snapshot.Of(
            session.Household,
            Stream(session.Connection, "SELECT taskid FROM main.log", row => row.Integer(0)),
            Stream(
                session.Connection,
                $"SELECT {AppTables.Log.ColumnList} FROM main.log ORDER BY _id",
                AppTables.Log.Read
            )
        );

    public static Side ReadSide(this DatabaseSession session) =>
        new(session.Path, session.ReadSnapshot())
        {
            Extras = session.Schema.Extras,
            StampsItself = session.History.ReadMemory(MemoryName) is not null,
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

    /// <summary>Sets the highest id given out. A file whose tables count no ids cannot be stamped: its phones then never delete, which is safe.</summary>
    public static void SetMarks(Connection connection, params (string Table, long Mark)[] marks)
    {
        foreach (
            var (table, mark) in connection.Number(
                "SELECT count(*) FROM main.sqlite_master WHERE name = 'sqlite_sequence'"
            ) > 0
                ? marks
                : []
        )
        {
            connection.Execute("UPDATE main.sqlite_sequence SET seq = ?2 WHERE name = ?1", table, mark);
            connection.Execute(
                "INSERT INTO main.sqlite_sequence SELECT ?1, ?2 WHERE ?2 > 0 AND ?1 NOT IN (SELECT name FROM main.sqlite_sequence)",
                table,
                mark
            );
        }
    }

    private static IEnumerable<T> Stream<T>(Connection connection, string sql, Func<Statement, T> read)
    {
        using var statement = connection.Prepare(sql);
        while (statement.Step())
        {
            yield return read(statement);
        }
    }

    private static void Remember(DatabaseSession session, Merge merge)
    {
        if (merge.Memory is not null)
        {
            session.History.WriteMemory(MemoryName, MergeMemoryJson.Write(merge.Memory));
        }
    }

    private static void FinishRows(Connection connection, Merge merge)
    {
        new ExtrasCarrier(connection, merge).Run();
        if (merge.Memory?.Result.Marks is { } marks)
        {
            SetMarks(
                connection,
                ("tasks", marks.Tasks),
                ("tags", marks.Tags),
                ("tasktags", marks.Links),
                ("log", marks.Log)
            );
        }
    }
}
