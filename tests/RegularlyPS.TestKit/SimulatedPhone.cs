using Dapper;
using Microsoft.Data.Sqlite;

namespace RegularlyPS.TestKit;

/// <summary>What an app may do with the file that it imports.</summary>
public enum PhoneKind
{
    CopiesFile,
    CopiesFileWhileOpen,
    CopiesRows,
    QuadrantReplaces,
    QuadrantMerges,
}

/// <summary>
/// An imitation of a phone's app: a real SQLite file behind one connection, with its import and export.
/// </summary>
public sealed class SimulatedPhone : IDisposable
{
    private const string CopyRows = """
        DELETE FROM main.tasks; DELETE FROM main.log; DELETE FROM main.tags; DELETE FROM main.tasktags;
        INSERT INTO main.tasks SELECT * FROM file.tasks WHERE period >= @shortest;
        INSERT INTO main.log SELECT * FROM file.log WHERE taskid IN (SELECT _id FROM main.tasks);
        INSERT INTO main.tags SELECT * FROM file.tags;
        INSERT INTO main.tasktags SELECT * FROM file.tasktags WHERE taskid IN (SELECT _id FROM main.tasks);
        """;

    // Tasks match by name, the first of each. A completion is added as often as the file has it more than the phone.
    private const string MergeRows = """
        INSERT INTO main.tags (tagname, position) SELECT tagname, position FROM file.tags
        WHERE lower(tagname) NOT IN (SELECT lower(tagname) FROM main.tags);
        INSERT INTO main.tasks
        SELECT NULL, name, period, firstdue, NULL, lastnotified, created, details, notifications_enabled, notifications_time, notifications_period
        FROM file.tasks WHERE _id IN (SELECT min(_id) FROM file.tasks WHERE period > 0 GROUP BY lower(trim(name)))
            AND lower(trim(name)) NOT IN (SELECT lower(trim(name)) FROM main.tasks);
        CREATE TEMP TABLE pairs AS SELECT f._id AS theirs, min(own._id) AS ours
        FROM file.tasks f JOIN main.tasks own ON lower(trim(own.name)) = lower(trim(f.name)) WHERE f.period > 0 GROUP BY f._id;
        INSERT INTO main.log (taskid, entrydate, note) SELECT ours, entrydate, note FROM (
            SELECT ours, entrydate, note, row_number() OVER (PARTITION BY ours, entrydate, note) AS nth
            FROM file.log JOIN pairs ON theirs = taskid) f
        WHERE nth > (SELECT count(*) FROM main.log own WHERE (own.taskid, own.entrydate, own.note) = (f.ours, f.entrydate, f.note));
        INSERT INTO main.tasktags (taskid, tagid)
        SELECT ours, own._id FROM file.tasktags link JOIN pairs ON theirs = link.taskid
            JOIN file.tags tag ON tag._id = link.tagid JOIN main.tags own ON lower(own.tagname) = lower(tag.tagname)
        EXCEPT SELECT taskid, tagid FROM main.tasktags;
        DROP TABLE pairs;
        UPDATE main.tasks SET lastperformed = (SELECT max(entrydate) FROM main.log WHERE taskid = tasks._id);
        """;

    private readonly string _path;
    private readonly SqliteConnection _connection;

    /// <summary>A freshly installed app.</summary>
    public SimulatedPhone(string path, PhoneKind kind)
    {
        (_path, Kind) = (path, kind);
        _connection = Connect(path);
        Execute(Sql.AppSchema);
    }

    /// <summary>A user of Quadrant Two Do may choose anew at each import.</summary>
    public PhoneKind Kind { get; set; }

    public bool IsQuadrant => Kind is PhoneKind.QuadrantReplaces or PhoneKind.QuadrantMerges;

    public void Execute(string sql) => _connection.Execute($"PRAGMA synchronous = OFF; BEGIN; {sql}; COMMIT");

    /// <summary>The first column of each row, as the app sees it.</summary>
    public string[] Query(string sql) => [.. _connection.Query<string>(sql)];

    public void Import(string file)
    {
        switch (Kind)
        {
            case PhoneKind.CopiesFile:
                _connection.Close();
                Overwrite(file);
                _connection.Open();
                break;
            case PhoneKind.CopiesFileWhileOpen:
                Overwrite(file);
                break;
            default:
                Load(_connection, file, Kind == PhoneKind.QuadrantMerges ? MergeRows : CopyRows, IsQuadrant ? 1 : 0);
                break;
        }
    }

    public void Export(string file)
    {
        File.Delete(file);
        if (IsQuadrant)
        {
            using var fresh = Connect(file);
            fresh.Execute($"PRAGMA synchronous = OFF; BEGIN; {Sql.AppSchema} COMMIT");
            Load(fresh, _path, CopyRows, shortest: 0);
            return;
        }

        // The app writes to its file whenever it is opened, so an export never has the bytes that were imported.
        Execute("PRAGMA user_version = 8");
        using var own = new FileStream(_path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var export = File.Create(file);
        own.CopyTo(export);
    }

    public void Dispose() => _connection.Dispose();

    private static SqliteConnection Connect(string path)
    {
        var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString()
        );
        connection.Open();
        return connection;
    }

    private static void Load(SqliteConnection connection, string file, string sql, int shortest) =>
        connection.Execute($"ATTACH @file AS file; BEGIN; {sql} COMMIT; DETACH file", new { file, shortest });

    // In place, as a stream copy does, so that an open connection has the new bytes under it.
    private void Overwrite(string file)
    {
        using var own = new FileStream(_path, FileMode.Truncate, FileAccess.Write, FileShare.ReadWrite);
        own.Write(File.ReadAllBytes(file));
    }
}
