using Dapper;
using RegularlyPS.Data.Disk;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.History;

/// <summary>
/// The file beside the database, attached to its connection as <c>history</c> so that one commit covers both.
/// It is created only when something is written to it.
/// </summary>
internal sealed class HistoryFile(ObservedConnection connection, string databasePath, bool forWriting)
{
    private const int Version = 1;
    private const int ApplicationId = 0x52505348; // "RPSH"
    private const int TableCount = 5;

    private Condition? _condition;

    private enum Condition
    {
        Absent,
        Sound,
        Damaged,
        Newer,
    }

    public string Path { get; } = PathFor(databasePath);

    public static string PathFor(string databasePath) => databasePath + ".history";

    /// <summary>True if there is a history to read, which is then attached.</summary>
    public bool TryOpen()
    {
        _condition ??= Open();
        return _condition == Condition.Sound;
    }

    /// <summary>Throws if the file is of a format that we neither read nor overwrite.</summary>
    public void RequireKnownFormat()
    {
        if (!TryOpen() && _condition == Condition.Newer)
        {
            throw Problems.HistoryTooNew(Path).ToException();
        }
    }

    /// <summary>Attaches the file for writing, starting a new one if need be.</summary>
    public void OpenOrCreate()
    {
        RequireKnownFormat();
        if (File.Exists(Path))
        {
            PrivateFile.Narrow(Path, like: databasePath);
        }

        if (_condition == Condition.Damaged)
        {
            var aside = SideFiles.SetAside(Path, "damaged", connection.Observer);
            connection.Observer.Warn(
                $"The history file was damaged and has been set aside as '{aside}'. "
                    + "Earlier changes cannot be undone, and tag roles are forgotten until a sheet is loaded."
            );
        }
        else if (File.Exists(Path) && new FileInfo(Path).IsReadOnly)
        {
            throw Problems.FileReadOnly(Path).ToException();
        }

        if (_condition != Condition.Sound)
        {
            CreateFile();
            Attach();
            CreateTables();
            _condition = Condition.Sound;
        }
    }

    private Condition Open()
    {
        var condition = File.Exists(Path) ? Inspect() : Condition.Absent;
        if (condition == Condition.Sound)
        {
            Attach();
        }
        else if (condition == Condition.Damaged && !forWriting)
        {
            connection.Observer.Warn(
                $"The history file '{Path}' is damaged, so past changes and tag roles are not known. "
                    + "The next change sets it aside."
            );
        }
        else if (condition == Condition.Newer && !forWriting)
        {
            connection.Observer.Warn(
                $"The history file '{Path}' was written by a newer RegularlyPS, "
                    + "so past changes and tag roles are not known. Update the module."
            );
        }

        return condition;
    }

    // Create the file here, with the database's permissions: SQLite would make it readable by everyone.
    private void CreateFile()
    {
        if (!File.Exists(Path))
        {
            FileWork.Write(Path, connection.Observer, () => PrivateFile.Create(Path, like: databasePath).Dispose());
        }
    }

    private void Attach() => connection.Execute("ATTACH @uri AS history", new { uri = SqlText.FileUri(Path) });

    private void CreateTables() =>
        connection.Execute(
            $"""
            CREATE TABLE history.changes (
                id INTEGER PRIMARY KEY AUTOINCREMENT, at TEXT NOT NULL, command TEXT NOT NULL,
                last_entry INTEGER NOT NULL, content BLOB NOT NULL);
            CREATE TABLE history.kept (
                change INTEGER NOT NULL, tbl TEXT NOT NULL, col TEXT NOT NULL, row INTEGER NOT NULL, value,
                PRIMARY KEY (change, tbl, col, row));
            CREATE TABLE history.roles (tag TEXT PRIMARY KEY, role TEXT NOT NULL);
            CREATE TABLE history.memories (name TEXT PRIMARY KEY, content BLOB NOT NULL);
            CREATE TABLE history.replaced_memories (
                change INTEGER NOT NULL, name TEXT NOT NULL, content BLOB, PRIMARY KEY (change, name));
            PRAGMA history.application_id = {ApplicationId};
            PRAGMA history.user_version = {Version};
            """
        );

    // On a connection of its own: a damaged file cannot be detached again within a transaction.
    private Condition Inspect()
    {
        try
        {
            using var probe = forWriting
                ? ObservedConnection.ForWriting(Path, connection.Observer)
                : ObservedConnection.ForReading(Path, connection.Observer);
            var tables = probe.ExecuteScalar<long>(
                """
                SELECT count(*) FROM sqlite_master
                WHERE name IN ('changes', 'kept', 'roles', 'memories', 'replaced_memories')
                """
            );
            return probe.ExecuteScalar<long>("PRAGMA user_version") switch
            {
                > Version => Condition.Newer,
                0 when new FileInfo(Path).Length == 0 => Condition.Absent,
                Version when tables == TableCount && probe.QuickCheck() is null => Condition.Sound,
                _ => Condition.Damaged,
            };
        }
        catch (ProblemException exception) when (exception.IsDamage())
        {
            return Condition.Damaged;
        }
    }
}
