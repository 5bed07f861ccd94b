using Dapper;
using RegularlyPS.Data.App;
using RegularlyPS.Data.Disk;
using RegularlyPS.Data.History;
using RegularlyPS.Data.Recovery;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data;

/// <summary>
/// One transaction on a database and its history file. Disposing closes both; what was not committed never happened.
/// </summary>
internal sealed class DatabaseSession : IDisposable
{
    private readonly ProcessGate? _gate;
    private readonly LogReader _log;
    private readonly HistoryFile _historyFile;
    private readonly TagRoles _roles;
    private Household? _household;
    private LogBookmarks? _bookmarks;
    private bool _isDisposed;

    private DatabaseSession(
        string path,
        ProcessGate? gate,
        ObservedConnection connection,
        AppSchema schema,
        bool forWriting
    )
    {
        Path = path;
        Connection = connection;
        Schema = schema;
        _gate = gate;
        _log = new LogReader(connection);
        _historyFile = new HistoryFile(connection, path, forWriting);
        _roles = new TagRoles(connection, _historyFile);
        History = new ChangeHistory(connection, _historyFile, new RawValuesForUndo(connection, schema));
    }

    public string Path { get; }

    public ObservedConnection Connection { get; }

    public AppSchema Schema { get; }

    public ChangeHistory History { get; }

    /// <summary>The rows as they stand in this transaction.</summary>
    public Household Household => _household ??= new HouseholdReader(Connection).Read(Path, _roles.Read());

    /// <summary>The rows for a list of what is due now. They are quicker to read, and may lack old holidays.</summary>
    public Household HouseholdToList() =>
        _household
        ?? new HouseholdReader(Connection).Read(Path, _roles.Read(), () =>
            LogBookmarks.Read(History.ReadMemory(LogBookmarks.MemoryName), Path)
        );

    public static DatabaseSession ForReading(string path, Observer observer) => Open(path, forWriting: false, observer);

    /// <summary>Takes the write lock, waiting for it if need be.</summary>
    public static DatabaseSession ForWriting(string path, Observer observer) => Open(path, forWriting: true, observer);

    /// <summary>Stands for a database that the first write will create.</summary>
    public static DatabaseSession ForMissing(string path, Observer observer)
    {
        var connection = ObservedConnection.InMemory(observer);
        AppSchema.Create(connection);
        return new DatabaseSession(path, null, connection, AppSchema.Read(connection, path), forWriting: false);
    }

    public long CountCompletions() => _log.Count() - Household.Markers.Entries.Sum(ofTask => ofTask.Count());

    /// <summary>
    /// Applies the changes, recording them for Undo if a command is named, and leaves all markers right for today.
    /// </summary>
    public void Apply(ChangeSet changes, string? command, DateOnly today)
    {
        // Opening the history finishes its recovery, after which no super-journal is in use.
        _historyFile.RequireKnownFormat();
        DeadJournal.DeleteStraySuperJournals(Path, Connection.Observer);
        var toStore = Markers.ToStore(Household, changes, today);
        if (changes.IsEmpty && toStore.IsEmpty)
        {
            return;
        }

        // Writing to a damaged file can spread the damage, and the phone could not load the result.
        Connection.RequireSound();

        if (command is null || changes.IsEmpty)
        {
            Write(toStore);
            return;
        }

        var lastEntryId = toStore.Log.Added.Select(entry => entry.Id).Append(_log.HighestId(Table.Log)).Max();
        History.Record(LabelledChanges.Of(changes, Household), command, DateTimeOffset.Now, lastEntryId);
        Write(toStore);
    }

    public void WriteRoles(TableChanges<TagRow> tags)
    {
        _roles.Write(tags);
        _household = null;
    }

    /// <summary>
    /// Gives up the write lock while the work runs. True if the lock is held again, and all that this session has read
    /// still stands. Otherwise the session is of no more use.
    /// </summary>
    public bool IsUnchangedAfterUnlocking(Action work)
    {
        var (files, versions) = (FileMarks(), DataVersions());
        Connection.Execute("ROLLBACK;");
        _gate!.LeaveWhile(work);
        if (!FileMarks().SequenceEqual(files))
        {
            return false;
        }

        Connection.Execute("BEGIN IMMEDIATE");
        return DataVersions() == versions;
    }

    public void Commit()
    {
        // The last chance for Ctrl+C.
        Connection.Observer.ThrowIfCancelled();
        var versions = _bookmarks is null ? default : DataVersions();
        Connection.Execute("COMMIT;");
        if (_bookmarks is not null)
        {
            KeepBookmarks(_bookmarks, versions);
        }
    }

    public void Dispose()
    {
        if (!_isDisposed)
        {
            _isDisposed = true;
            Connection.Dispose();
            _gate?.Dispose();
        }
    }

    private void Write(ChangeSet changes)
    {
        var before = Household;
        new ChangeWriter(Connection).Apply(changes);
        WriteRoles(changes.Tags);
        if (!_historyFile.TryOpen())
        {
            return;
        }

        var (tasks, tags) = (changes.Tasks.AppliedTo(before.Tasks), changes.Tags.AppliedTo(before.Tags));
        _bookmarks = _log.Bookmark(tasks, tags, changes.Links.AppliedTo(before.Links));
        History.DeleteMemory(LogBookmarks.MemoryName);
    }

    // Bookmarks hold the time of the file, which is known only after the commit.
    private void KeepBookmarks(LogBookmarks bookmarks, (long Main, long History) versionsAtCommit)
    {
        try
        {
            Connection.Execute("BEGIN IMMEDIATE");
            if (DataVersions() == versionsAtCommit)
            {
                History.WriteMemory(LogBookmarks.MemoryName, bookmarks.ToBytes(Path));
            }

            Connection.Execute("COMMIT;");
        }
        catch (ProblemException)
        {
            // The write itself stands, and lists are only slower without bookmarks.
        }
    }

    // SQLite cannot tell that a file was replaced or copied over. A journal that appears is that of a killed writer.
    private (long Length, DateTime Written)[] FileMarks() =>
        Array.ConvertAll([Path, _historyFile.Path, SideFiles.Journal(Path)], path =>
            new FileInfo(path) is { Exists: true } file ? (file.Length, file.LastWriteTimeUtc) : default
        );

    // A version rises whenever another connection commits, which a file's time is too coarse to show.
    private (long Main, long History) DataVersions() =>
        (
            Connection.ExecuteScalar<long>("PRAGMA main.data_version"),
            _historyFile.TryOpen() ? Connection.ExecuteScalar<long>("PRAGMA history.data_version") : 0
        );

    private static DatabaseSession Open(string path, bool forWriting, Observer observer)
    {
        var gate = new ProcessGate(path, observer);
        ObservedConnection? connection = null;
        try
        {
            (connection, var schema) = DatabaseFile.Open(path, forWriting, observer);
            return new DatabaseSession(path, gate, connection, schema, forWriting);
        }
        catch
        {
            connection?.Dispose();
            gate.Dispose();
            throw;
        }
    }
}
