using Dapper;
using RegularlyPS.Data.App;
using RegularlyPS.Data.Disk;
using RegularlyPS.Data.Recovery;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data;

/// <summary>Opens a database file and begins its transaction, or says exactly why it cannot.</summary>
internal static class DatabaseFile
{
    /// <summary>False if merely taking the write lock would change the file, or fail.</summary>
    public static bool IsReadyForWriting(string path, Observer observer)
    {
        using var gate = new ProcessGate(path, observer);
        var isWritable = File.Exists(path) && !new FileInfo(path).IsReadOnly;
        return isWritable && DatabaseHeader.TryRead(path, observer) is not { IsWal: true };
    }

    public static (ObservedConnection Connection, AppSchema Schema) Open(
        string path,
        bool forWriting,
        Observer observer
    )
    {
        var header = DatabaseHeader.TryRead(path, observer);
        DeadJournal.Recover(path, observer);
        var hasStrayWal = header is not null && StrayWal.LiesBeside(path, header, observer);
        var mustIgnoreWal = hasStrayWal && !StrayWal.TrySetAside(path, observer);
        if (forWriting && (mustIgnoreWal || new FileInfo(path).IsReadOnly))
        {
            throw Problems.FileReadOnly(path).ToException();
        }

        var connection = forWriting
            ? ObservedConnection.ForWriting(path, observer)
            : OpenReadOnly(path, isWal: header is { IsWal: true }, mustIgnoreWal, observer);
        try
        {
            Begin(connection, forWriting);
            var schema = AppSchema.Read(connection, path);
            return LacksLastPage(connection)
                ? throw Problems.DatabaseTruncated(path).ToException()
                : (connection, schema);
        }
        catch (Exception exception)
        {
            connection.Dispose();
            var isCutShort = new FileInfo(path) is { Exists: true } file && file.Length < header?.ExpectedLength;
            if (isCutShort && exception is ProblemException problem && problem.IsDamage())
            {
                throw Problems.DatabaseTruncated(path).ToException(exception.InnerException);
            }

            throw;
        }
    }

    /// <summary>SQLite takes a last page that is cut short for one that ends in zeros.</summary>
    public static bool LacksLastPage(ObservedConnection connection)
    {
        var pageCount = connection.ExecuteScalar<long>("PRAGMA main.page_count");
        var pageSize = connection.ExecuteScalar<long>("PRAGMA main.page_size");
        var isCutShort = new FileInfo(connection.Path) is { Exists: true } file && file.Length < pageCount * pageSize;
        return isCutShort && !File.Exists(SideFiles.Wal(connection.Path));
    }

    // Left to itself, SQLite would leave -wal and -shm beside an export in WAL mode, and fail in a read-only folder.
    private static ObservedConnection OpenReadOnly(string path, bool isWal, bool mustIgnoreWal, Observer observer)
    {
        if (mustIgnoreWal || (isWal && !File.Exists(SideFiles.Wal(path))))
        {
            return ObservedConnection.WithoutWal(path, observer);
        }

        // A program that had it open would have made the -shm file.
        return isWal && !File.Exists(SideFiles.WalIndex(path))
            ? ObservedConnection.WithUnsharedWal(path, observer)
            : ObservedConnection.ForReading(path, observer);
    }

    private static void Begin(ObservedConnection connection, bool forWriting)
    {
        if (!forWriting)
        {
            connection.Execute("BEGIN;");
            return;
        }

        if (connection.ExecuteScalar<string>("PRAGMA main.journal_mode") == "wal")
        {
            // This throws unless it is a Regularly database: leaving WAL mode must not change another app's file.
            AppSchema.Read(connection, connection.Path);
            connection.Execute("PRAGMA main.journal_mode = DELETE");
        }

        // Nothing reaches the database or its history file before the commit, so readers go on until then and cannot
        // deadlock with us.
        connection.Execute("PRAGMA cache_spill = OFF");
        connection.Execute("BEGIN IMMEDIATE");
    }
}
