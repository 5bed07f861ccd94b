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
        return File.Exists(path) && !new FileInfo(path).IsReadOnly && !DatabaseHeader.Read(path).IsWal;
    }

    public static (ObservedConnection Connection, AppSchema Schema) Open(
        string path,
        bool forWriting,
        Observer observer
    )
    {
        var header = DatabaseHeader.Read(path);
        DeadJournal.Recover(path, observer);
        if (forWriting && new FileInfo(path).IsReadOnly)
        {
            throw Problems.FileReadOnly(path).ToException();
        }

        var connection = forWriting
            ? ObservedConnection.ForWriting(path, observer)
            : OpenReadOnly(path, header, observer);
        try
        {
            Begin(connection, forWriting, header);
            var schema = AppSchema.Read(connection, path);
            RequireLastPage(connection);
            return (connection, schema);
        }
        catch (Exception exception)
        {
            connection.Dispose();
            if (exception is ProblemException problem && problem.IsDamage() && IsCutShort(path))
            {
                throw Problems.DatabaseTruncated(path).ToException(exception.InnerException);
            }

            throw;
        }
    }

    // SQLite would leave -wal and -shm files beside an export in WAL mode, and fail in a read-only folder.
    private static ObservedConnection OpenReadOnly(string path, DatabaseHeader header, Observer observer)
    {
        if (!header.IsWal)
        {
            return ObservedConnection.ForReading(path, observer);
        }

        if (!File.Exists(path + "-wal"))
        {
            return ObservedConnection.ForReading(path, observer, "immutable=1");
        }

        if (File.Exists(path + "-shm"))
        {
            return ObservedConnection.ForReading(path, observer);
        }

        // Nobody has the file open, or there would be a -shm. In exclusive mode the log's index is built in memory.
        var withoutLocks = OperatingSystem.IsWindows() ? "vfs=win32-none" : "vfs=unix-none";
        var connection = ObservedConnection.ForReading(path, observer, withoutLocks);
        connection.Execute("PRAGMA main.locking_mode = EXCLUSIVE");
        return connection;
    }

    private static void Begin(ObservedConnection connection, bool forWriting, DatabaseHeader header)
    {
        if (!forWriting)
        {
            connection.Execute("BEGIN;");
            return;
        }

        if (header.IsWal)
        {
            // Leaving WAL mode changes the file, which must not happen to another app's.
            AppSchema.Read(connection, connection.Path);
            connection.Execute("PRAGMA main.journal_mode = DELETE");
        }

        // Nothing reaches either file before the commit, so readers go on until then and cannot deadlock with us.
        connection.Execute("PRAGMA cache_spill = OFF");
        connection.Execute("BEGIN IMMEDIATE");
    }

    // SQLite takes a last page that is cut short for one that ends in zeros.
    private static void RequireLastPage(ObservedConnection connection)
    {
        var path = connection.Path;
        var pageCount = connection.ExecuteScalar<long>("PRAGMA main.page_count");
        var pageSize = connection.ExecuteScalar<long>("PRAGMA main.page_size");
        var hasPagesElsewhere = File.Exists(path + "-wal");
        if (!hasPagesElsewhere && new FileInfo(path).Length < pageCount * pageSize)
        {
            throw Problems.DatabaseTruncated(path).ToException();
        }
    }

    private static bool IsCutShort(string path) => new FileInfo(path).Length < DatabaseHeader.Read(path).ExpectedLength;
}
