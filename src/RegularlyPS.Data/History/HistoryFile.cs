using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.History;

/// <summary>
/// The file beside the database, attached to its connection as <c>history</c> so that one commit covers both.
/// It is created only when something is written to it.
/// </summary>
internal sealed class HistoryFile(Connection connection, string databasePath, bool forWriting)
{
    private const int Version = 1;
    private const int ApplicationId = 0x52505348; // "RPSH"

    private State? _state;

    private enum State
    {
        Absent,
        Attached,
        Damaged,
        Newer,
    }

    public string Path { get; } = PathFor(databasePath);

    public static string PathFor(string databasePath) => databasePath + ".history";

    /// <summary>True if there is a history to read, which is then attached.</summary>
    public bool TryOpen() => (_state ??= Open()) == State.Attached;

    /// <summary>Throws if the file is of a format that we neither read nor overwrite.</summary>
    public void RequireKnownFormat()
    {
        if (!TryOpen() && _state == State.Newer)
        {
            throw Problems.HistoryTooNew(Path).ToException();
        }
    }

    /// <summary>Attaches the file for writing, starting a new one if need be.</summary>
    public void OpenOrCreate()
    {
        RequireKnownFormat();
        if (_state == State.Damaged)
        {
            var aside = SideFiles.SetAside(Path, "damaged");
            connection.Observer.Warn(
                $"The history file was damaged and has been set aside as '{aside}'. Earlier changes cannot be undone, and tag roles are forgotten until a sheet is loaded."
            );
        }
        else if (File.Exists(Path) && new FileInfo(Path).IsReadOnly)
        {
            throw Problems.FileReadOnly(Path).ToException();
        }

        if (_state != State.Attached)
        {
            connection.Attach(Path, "history");
            connection.ExecuteLines(
                $"""
                CREATE TABLE history.changes (id INTEGER PRIMARY KEY AUTOINCREMENT, at TEXT NOT NULL, command TEXT NOT NULL, last_entry INTEGER NOT NULL, content BLOB NOT NULL)
                CREATE TABLE history.kept (change INTEGER NOT NULL, tbl TEXT NOT NULL, col TEXT NOT NULL, row INTEGER NOT NULL, value, PRIMARY KEY (change, tbl, col, row))
                CREATE TABLE history.roles (tag TEXT PRIMARY KEY, role TEXT NOT NULL)
                CREATE TABLE history.memories (name TEXT PRIMARY KEY, content BLOB NOT NULL)
                CREATE TABLE history.replaced_memories (change INTEGER NOT NULL, name TEXT NOT NULL, content BLOB, PRIMARY KEY (change, name))
                PRAGMA history.application_id = {ApplicationId}
                PRAGMA history.user_version = {Version}
                """
            );
            _state = State.Attached;
        }
    }

    private State Open()
    {
        var state = File.Exists(Path) ? Inspect() : State.Absent;
        if (state == State.Attached)
        {
            connection.Attach(Path, "history");
        }
        else if (state != State.Absent && !forWriting)
        {
            connection.Observer.Warn(
                state == State.Damaged
                    ? $"The history file '{Path}' is damaged, so past changes and tag roles are not known. The next change sets it aside."
                    : $"The history file '{Path}' was written by a newer RegularlyPS, so past changes and tag roles are not known. Update the module."
            );
        }

        return state;
    }

    // On a connection of its own: a damaged file cannot be detached again within a transaction.
    private State Inspect()
    {
        try
        {
            using var probe = forWriting
                ? Connection.ForWriting(Path, connection.Observer)
                : Connection.ForReading(Path, connection.Observer);
            var tables = probe.Number(
                "SELECT count(*) FROM sqlite_master WHERE name IN ('changes', 'kept', 'roles', 'memories', 'replaced_memories')"
            );
            return probe.Number("PRAGMA user_version") switch
            {
                > Version => State.Newer,
                0 when new FileInfo(Path).Length == 0 => State.Absent,
                Version when tables == 5 && probe.CheckIntegrity(quick: true) is [] => State.Attached,
                _ => State.Damaged,
            };
        }
        catch (ProblemException exception) when (exception.InnerException is SqliteException { IsDamage: true })
        {
            return State.Damaged;
        }
    }
}
