using RegularlyPS.Domain.Errors;
using SQLitePCL;

namespace RegularlyPS.Data.Sqlite;

/// <summary>
/// An open SQLite file. It stands directly on SQLitePCLRaw: ADO.NET's layer costs start-up time and work for each value,
/// and waits for locks in a way that Ctrl+C cannot stop.
/// </summary>
internal sealed class Connection : IDisposable
{
    private readonly sqlite3 _handle;
    private readonly string _path;

    static Connection() => raw.SetProvider(new SQLite3Provider_e_sqlite3());

    private Connection(string path, string name, int flags, Observer observer)
    {
        (_path, Observer) = (path, observer);
        var result = raw.sqlite3_open_v2(
            name,
            out _handle,
            flags | raw.SQLITE_OPEN_URI | raw.SQLITE_OPEN_NOMUTEX,
            null
        );
        if (result != raw.SQLITE_OK)
        {
            using (_handle)
            {
                throw Failure();
            }
        }
    }

    public Observer Observer { get; }

    public static Connection ForReading(string path, Observer observer, string options = "") =>
        new(path, ToUri(path, options), raw.SQLITE_OPEN_READONLY, observer);

    /// <summary>The file itself must exist unless <paramref name="mayCreate"/>; attached files are always created.</summary>
    public static Connection ForWriting(string path, Observer observer, bool mayCreate = false) =>
        new(
            path,
            ToUri(path, mayCreate ? "" : "mode=rw"),
            raw.SQLITE_OPEN_READWRITE | raw.SQLITE_OPEN_CREATE,
            observer
        );

    public static Connection InMemory(Observer observer) =>
        new(":memory:", ":memory:", raw.SQLITE_OPEN_READWRITE, observer);

    public static string Quote(string identifier) =>
        $"\"{identifier.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>Ids as one parameter, for <c>IN (SELECT value FROM json_each(?))</c>.</summary>
    public static string IdList(IEnumerable<long> ids) =>
        $"[{string.Join(',', ids.Select(id => FormattableString.Invariant($"{id}")))}]";

    public Statement Prepare(string sql)
    {
        Observer.Sql(sql);
        sqlite3_stmt handle;
        LockWait? wait = null;
        int result;
        while ((result = raw.sqlite3_prepare_v2(_handle, sql, out handle)) != raw.SQLITE_OK)
        {
            handle.Dispose();
            WaitOrThrow(result, ref wait);
        }

        return new Statement(this, handle);
    }

    public void Execute(string sql, params ReadOnlySpan<object?> values)
    {
        using var statement = Prepare(sql);
        statement.Run(values);
    }

    /// <summary>Runs statements that stand one to a line.</summary>
    public void ExecuteLines(string script)
    {
        foreach (var line in script.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            Execute(line);
        }
    }

    public List<T> Query<T>(string sql, Func<Statement, T> read, params ReadOnlySpan<object?> values)
    {
        var rows = new List<T>();
        QueryInto(rows, sql, read, values);
        return rows;
    }

    public void QueryInto<T>(List<T> rows, string sql, Func<Statement, T> read, params ReadOnlySpan<object?> values)
    {
        using var statement = Prepare(sql);
        statement.Bind(values);
        while (statement.Step())
        {
            rows.Add(read(statement));
        }
    }

    /// <summary>The first value of the first row; 0 if there is none.</summary>
    public long Number(string sql, params ReadOnlySpan<object?> values) =>
        Query(sql, row => row.Integer(0), values).FirstOrDefault();

    /// <summary>What SQLite's own check finds wrong with the file. The quick one does not compare indexes with their tables.</summary>
    public List<string> CheckIntegrity(bool quick) =>
        [
            .. Query(quick ? "PRAGMA main.quick_check(1)" : "PRAGMA main.integrity_check(20)", row => row.Text(0))
                .Where(line => line != "ok"),
        ];

    public void Attach(string path, string alias) => Execute($"ATTACH ?1 AS {alias}", ToUri(path, ""));

    public void CopyTo(Connection destination)
    {
        using var backup = raw.sqlite3_backup_init(destination._handle, "main", _handle, "main");
        if (backup.IsInvalid || raw.sqlite3_backup_step(backup, -1) != raw.SQLITE_DONE)
        {
            backup.Dispose();
            throw destination.Failure();
        }
    }

    /// <summary>Returns, after a pause, only if the failure is a lock that may yet be released.</summary>
    public void WaitOrThrow(int result, ref LockWait? wait) =>
        (result == raw.SQLITE_BUSY ? wait ??= new LockWait(_path, Observer) : throw Failure()).Pause();

    /// <summary>Closes the file, rolling back whatever was not committed.</summary>
    public void Dispose() => _handle.Dispose();

    /// <summary>The error for the last call that failed.</summary>
    public ProblemException Failure() =>
        new SqliteException(
            raw.sqlite3_extended_errcode(_handle),
            raw.sqlite3_errmsg(_handle).utf8_to_string()
        ).Explain(_path);

    private static string ToUri(string path, string options) => $"file:{Uri.EscapeDataString(path)}?{options}";
}
