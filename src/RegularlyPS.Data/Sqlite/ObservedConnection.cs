using Dapper;
using Microsoft.Data.Sqlite;
using RegularlyPS.Data.Disk;

namespace RegularlyPS.Data.Sqlite;

/// <summary>
/// An open connection whose commands show their SQL to -Debug, wait for locks in a way that Ctrl+C ends, and fail with
/// our errors. Closing it rolls back whatever was not committed.
/// </summary>
internal sealed class ObservedConnection : SqliteConnection
{
    // SQLite waits this long for a lock by itself. Between such waits we look for Ctrl+C.
    private const int BusyMilliseconds = 100;

    // A connection never leaves its thread, so SQLite need not take a mutex for each value that is read.
    static ObservedConnection()
    {
        SQLitePCL.Batteries_V2.Init();
        SQLitePCL.raw.sqlite3_config(SQLitePCL.raw.SQLITE_CONFIG_MULTITHREAD);
    }

    private ObservedConnection(string connectionString, string path, Observer observer)
        : base(connectionString)
    {
        Path = path;
        Observer = observer;
    }

    public string Path { get; }

    public Observer Observer { get; }

    public static ObservedConnection ForReading(string path, Observer observer) =>
        Open(path, SqlText.FileUri(path), SqliteOpenMode.ReadOnly, observer);

    /// <summary>Reads the file alone, whatever lies beside it. It takes no lock.</summary>
    public static ObservedConnection WithoutWal(string path, Observer observer) =>
        Open(path, SqlText.FileUri(path, "immutable=1"), SqliteOpenMode.ReadOnly, observer);

    /// <summary>
    /// Reads the file with its -wal, and builds the index in memory, not in a -shm. It takes no lock.
    /// </summary>
    public static ObservedConnection WithUnsharedWal(string path, Observer observer)
    {
        var withoutLocks = OperatingSystem.IsWindows() ? "vfs=win32-none" : "vfs=unix-none";
        var connection = Open(path, SqlText.FileUri(path, withoutLocks), SqliteOpenMode.ReadOnly, observer);
        connection.Execute("PRAGMA main.locking_mode = EXCLUSIVE");
        return connection;
    }

    /// <summary>The file itself must exist. One that is attached later is created if need be.</summary>
    public static ObservedConnection ForWriting(string path, Observer observer) =>
        Open(path, SqlText.FileUri(path, "mode=rw"), SqliteOpenMode.ReadWriteCreate, observer);

    public static ObservedConnection InMemory(Observer observer) =>
        Open(":memory:", ":memory:", SqliteOpenMode.ReadWrite, observer);

    public override SqliteCommand CreateCommand() => new ObservedCommand(this);

    /// <summary>
    /// Gives our error for a failure in <paramref name="work"/>. A command does that by itself as far as its first row,
    /// so this is for queries that go on through pages which may be damaged.
    /// </summary>
    public T Explain<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SqliteException exception)
        {
            throw exception.ToProblem(Path);
        }
    }

    /// <summary>Replaces the content of <paramref name="destination"/> with that of this database.</summary>
    public void CopyTo(ObservedConnection destination)
    {
        try
        {
            BackupDatabase(destination);
        }
        catch (SqliteException exception)
        {
            throw exception.ToProblem(destination.Path);
        }
    }

    private static ObservedConnection Open(string path, string source, SqliteOpenMode mode, Observer observer)
    {
        FileWork.WaitUntilFree(path, forWriting: mode != SqliteOpenMode.ReadOnly, observer);

        // A pooled connection would keep the file open, so that the user could not move it.
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = source,
            Mode = mode,
            Pooling = false,
        };
        var connection = new ObservedConnection(settings.ConnectionString, path, observer);
        try
        {
            connection.Open();
            SQLitePCL.raw.sqlite3_busy_timeout(connection.Handle, BusyMilliseconds);
            return connection;
        }
        catch (SqliteException exception)
        {
            connection.Dispose();
            throw exception.ToProblem(path);
        }
    }
}
