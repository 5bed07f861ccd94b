using RegularlyPS.Data.App;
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

    public static (Connection Connection, AppSchema Schema) Open(string path, bool forWriting, Observer observer)
    {
        var header = DatabaseHeader.Read(path);
        DeadJournal.Recover(path, observer);
        if (forWriting && new FileInfo(path).IsReadOnly)
        {
            throw Problems.FileReadOnly(path).ToException();
        }

        var connection = forWriting ? Connection.ForWriting(path, observer) : OpenReadOnly(path, header, observer);
        try
        {
            return (connection, Begin(connection, path, forWriting, header));
        }
        catch (Exception exception)
        {
            connection.Dispose();
            if (
                exception.InnerException is SqliteException { IsDamage: true }
                && DatabaseHeader.Read(path).ExpectedLength > new FileInfo(path).Length
            )
            {
                throw Problems.DatabaseTruncated(path).ToException(exception.InnerException);
            }

            throw;
        }
    }

    // SQLite would leave -wal and -shm files beside an export in WAL mode, and fail in a read-only folder.
    private static Connection OpenReadOnly(string path, DatabaseHeader header, Observer observer)
    {
        if (!header.IsWal || (File.Exists(path + "-wal") && File.Exists(path + "-shm")))
        {
            return Connection.ForReading(path, observer);
        }

        if (!File.Exists(path + "-wal"))
        {
            return Connection.ForReading(path, observer, "immutable=1");
        }

        // Nobody has the file open, or there would be a -shm. In exclusive mode the log's index is built in memory.
        var connection = Connection.ForReading(
            path,
            observer,
            OperatingSystem.IsWindows() ? "vfs=win32-none" : "vfs=unix-none"
        );
        connection.Execute("PRAGMA main.locking_mode = EXCLUSIVE");
        return connection;
    }

    private static AppSchema Begin(Connection connection, string path, bool forWriting, DatabaseHeader header)
    {
        if (forWriting && header.IsWal)
        {
            AppSchema.Read(connection, path);
            connection.Execute("PRAGMA main.journal_mode = DELETE");
        }

        if (forWriting)
        {
            // Nothing reaches either file before the commit, so readers go on until then and cannot deadlock with us.
            connection.Execute("PRAGMA cache_spill = OFF");
        }

        connection.Execute(forWriting ? "BEGIN IMMEDIATE" : "BEGIN");
        var schema = AppSchema.Read(connection, path);

        // SQLite takes a last page that is cut short for one that ends in zeros.
        return
            File.Exists(path + "-wal")
            || connection.Number("PRAGMA main.page_count") * connection.Number("PRAGMA main.page_size")
                <= new FileInfo(path).Length
            ? schema
            : throw Problems.DatabaseTruncated(path).ToException();
    }
}
