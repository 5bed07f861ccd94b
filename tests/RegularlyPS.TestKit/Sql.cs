using System.Runtime.InteropServices;
using Dapper;
using Microsoft.Data.Sqlite;

namespace RegularlyPS.TestKit;

/// <summary>Reads and writes SQLite files as another program would.</summary>
public static class Sql
{
    /// <summary>What a phone's export holds before its first task.</summary>
    public const string AppSchema = """
        CREATE TABLE android_metadata (locale TEXT);
        CREATE TABLE tasks (_id integer primary key autoincrement, name text not null, period integer not null, firstdue text, lastperformed text, lastnotified text, created text not null default '', details text not null, notifications_enabled integer not null, notifications_time text, notifications_period integer);
        CREATE TABLE log (_id integer primary key autoincrement, taskid integer not null, entrydate text not null default '', note text not null);
        CREATE TABLE tags (_id integer primary key autoincrement, tagname text not null, position integer not null);
        CREATE TABLE tasktags (_id integer primary key autoincrement, taskid integer not null, tagid integer not null);
        INSERT INTO android_metadata VALUES ('en_US');
        PRAGMA user_version = 8;
        """;

    /// <summary>PowerShell does not look under runtimes/ for native SQLite.</summary>
    public static void LocateNativeLibrary()
    {
        var folder = Path.Combine(
            Path.GetDirectoryName(typeof(Sql).Assembly.Location)!,
            "runtimes",
            RuntimeInformation.RuntimeIdentifier,
            "native"
        );
        NativeLibrary.SetDllImportResolver(typeof(SQLitePCL.SQLite3Provider_e_sqlite3).Assembly, (_, _, _) =>
            NativeLibrary.Load(Directory.GetFiles(folder)[0])
        );
    }

    public static void Execute(string path, string sql) => Hold(path, sql).Dispose();

    /// <summary>Runs the SQL, and keeps the file open with whatever locks that took.</summary>
    public static IDisposable Hold(string path, string sql)
    {
        var connection = Open(path, SqliteOpenMode.ReadWriteCreate);
        connection.Open();
        connection.Execute(sql);
        return connection;
    }

    /// <summary>Each row as its values joined by bars, with NULL spelled out.</summary>
    public static string[] Query(string path, string sql)
    {
        using var connection = Open(path, SqliteOpenMode.ReadOnly);
        return
        [
            .. connection
                .Query(sql)
                .Cast<IDictionary<string, object?>>()
                .Select(row => string.Join('|', row.Values.Select(Show))),
        ];
    }

    /// <summary>Every row of every table but SQLite's own, for comparing two states.</summary>
    public static string Dump(string path) =>
        string.Join(
            '\n',
            Query(path, "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY name")
                .SelectMany(table =>
                    Query(path, $"SELECT * FROM \"{table}\" ORDER BY rowid").Select(row => $"{table}: {row}")
                )
        );

    private static string Show(object? value) =>
        value switch
        {
            null => "NULL",
            byte[] bytes => $"x'{Convert.ToHexString(bytes)}'",
            _ => FormattableString.Invariant($"{value}"),
        };

    private static SqliteConnection Open(string path, SqliteOpenMode mode) =>
        new(
            new SqliteConnectionStringBuilder
            {
                DataSource = path,
                Mode = mode,
                Pooling = false,
            }.ToString()
        );
}
