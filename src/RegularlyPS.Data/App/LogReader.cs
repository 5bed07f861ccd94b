using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>
/// Reads the log, which has no index and may hold a million rows. Only the methods that say so count or give the
/// markers, which are no completions.
/// </summary>
internal sealed class LogReader(ObservedConnection connection) : ILogSource
{
    private const string OfTasks = "taskid IN (SELECT value FROM json_each(@ids))";
    private const string WithIds = "_id IN (SELECT value FROM json_each(@ids))";

    // Comparing sheds the empty notes faster than a function call does.
    private const string MayBeMarker = $"note <> '' AND instr(note, '{MarkerNote.Opening}')";

    private const int RowsPerCancelCheck = 4096;

    // More than a household logs in twenty years, and two milliseconds to search.
    private const int NewestEntries = 30_000;

    private LogDigest? _digest;

    /// <summary>Markers included.</summary>
    public long Count() => connection.ExecuteScalar<long>("SELECT count(*) FROM main.log");

    // Counting first is cheaper than growing a list to a million rows.
    public IReadOnlyList<LogRow> ReadAll() =>
        WholeLog.TryRead(connection, (int)Count()) ?? Completions("TRUE", ids: []);

    public IReadOnlyList<LogRow> ReadOfTasks(IReadOnlySet<long> taskIds) =>
        taskIds.Count == 0 ? [] : Completions(OfTasks, taskIds);

    public IReadOnlyList<LogRow> ReadEntries(IReadOnlySet<long> entryIds) =>
        entryIds.Count == 0 ? [] : Completions(WithIds, entryIds);

    public IReadOnlyList<LogRow> ReadCredited(IReadOnlySet<long> taskIds) =>
        taskIds.Count == 0
            ? []
            : Completions($"note <> '' AND instr(note, @text) AND {OfTasks}", taskIds, CompletionNote.CreditOpening);

    public IReadOnlyList<LogRow> ReadNewestCredits(IReadOnlySet<long> taskIds, DateOnly upTo) =>
        Digest(taskIds, upTo).NewestCredits(taskIds);

    public void Skim(Action<LogRow> take) =>
        new PackedLog(connection, "taskid NOT NULL", ids: []).Read(entry =>
        {
            if (entry.Note.Length == 0 || !MarkerNote.IsMarker(entry.Note))
            {
                take(entry);
            }
        });

    public long HighestId(Table table) => IdCounters.Highest(connection, table);

    /// <summary>Finds the markers and the completions that they hide, in one scan of the log.</summary>
    public StoredMarkers TakeOffMarkers(List<TaskRow> tasks) =>
        TakeOff(tasks, Scan(MovedOrShared(tasks, [], []), DateOnly.MaxValue));

    /// <summary>As <see cref="TakeOffMarkers"/>, but quicker, and with the credits for the tasks' turns.</summary>
    public StoredMarkers TakeOffMarkersToList(
        List<TaskRow> tasks,
        IEnumerable<TagRow> tags,
        IEnumerable<LinkRow> links,
        Func<LogBookmarks?> readBookmarks
    )
    {
        var ids = MovedOrShared(tasks, tags, links);
        if (ids.Count > 0)
        {
            return TakeOff(tasks, FromBookmarks(readBookmarks(), ids) ?? Scan(ids, DateOnly.MaxValue));
        }

        // While no task's line moves a date, a marker can only be left from a line that was just deleted on the phone.
        var digest = new LogDigest(ids, DateOnly.MaxValue);
        new PackedLog(connection, MayBeMarker, ids) { FirstRowId = StartOfNewest() ?? long.MinValue }.Read(digest.Take);
        return TakeOff(tasks, digest);
    }

    /// <summary>Null if listing these rows needs no scan, or if the log is too short for one to matter.</summary>
    public LogBookmarks? Bookmark(IEnumerable<TaskRow> tasks, IEnumerable<TagRow> tags, IEnumerable<LinkRow> links)
    {
        if (StartOfNewest() is null || MovedOrShared(tasks, tags, links) is not { Count: > 0 } ids)
        {
            return null;
        }

        var entries = Scan(ids, DateOnly.MaxValue, givesAllIds: true).Entries.ToList();
        return new LogBookmarks(ids, [.. entries.Select(entry => entry.Id)], ChecksumOf(entries));
    }

    // The tasks whose due date or turn the log has a say in.
    private static HashSet<long> MovedOrShared(
        IEnumerable<TaskRow> tasks,
        IEnumerable<TagRow> tags,
        IEnumerable<LinkRow> links
    )
    {
        var ids = tasks.Where(task => task.Extras.MovesDueDate).Select(task => task.Id).ToHashSet();
        var owners = tags.Where(tag => tag.Role == TagRole.Owner).Select(tag => tag.Id).ToHashSet();
        var owned = new HashSet<long>();
        foreach (var link in links)
        {
            if (owners.Contains(link.TagId) && !owned.Add(link.TaskId))
            {
                ids.Add(link.TaskId);
            }
        }

        return ids;
    }

    private StoredMarkers TakeOff(List<TaskRow> tasks, LogDigest digest)
    {
        _digest = digest;
        return StoredMarkers.TakeOff(tasks, digest.Markers, hidden =>
            Digest(hidden, DateOnly.MaxValue).NewestDays(hidden)
        );
    }

    // Null if the log has no more than the newest entries.
    private long? StartOfNewest() =>
        connection.ExecuteScalar<long?>(
            "SELECT rowid FROM main.log ORDER BY rowid DESC LIMIT 1 OFFSET @skipped",
            new { skipped = NewestEntries }
        );

    private LogDigest Digest(IReadOnlySet<long> taskIds, DateOnly upTo) =>
        _digest?.Covers(taskIds, upTo) == true ? _digest : Scan(taskIds, upTo);

    private LogDigest Scan(IReadOnlySet<long> taskIds, DateOnly upTo, bool givesAllIds = false)
    {
        var digest = new LogDigest(taskIds, upTo);
        var isWanted = taskIds.Count == 0 ? MayBeMarker : $"{OfTasks} OR {MayBeMarker}";
        new PackedLog(connection, isWanted, taskIds) { GivesAllIds = givesAllIds }.Read(digest.Take);
        return digest;
    }

    private LogDigest? FromBookmarks(LogBookmarks? bookmarks, HashSet<long> taskIds)
    {
        if (bookmarks is null || !bookmarks.TaskIds.IsSupersetOf(taskIds))
        {
            return null;
        }

        var entries = Entries(WithIds, bookmarks.EntryIds, text: "", isWanted: _ => true);
        var digest = new LogDigest(taskIds, DateOnly.MaxValue);
        entries.ForEach(digest.Take);
        return ChecksumOf(entries) == bookmarks.Checksum ? digest : null;
    }

    // The last entry shows whatever has been logged since.
    private long ChecksumOf(List<LogRow> entries) =>
        LogBookmarks.ChecksumOf(
            entries.Concat(Entries("rowid = (SELECT max(rowid) FROM main.log)", ids: [], text: "", isWanted: _ => true))
        );

    private List<LogRow> Completions(
        string condition,
        IEnumerable<long> ids,
        string text = "",
        int expectedCount = 0
    ) => Entries(condition, ids, text, entry => !MarkerNote.IsMarker(entry.Note), expectedCount);

    private List<LogRow> Entries(
        string condition,
        IEnumerable<long> ids,
        string text,
        Func<LogRow, bool> isWanted,
        int expectedCount = 0
    ) =>
        connection.Explain(() =>
        {
            var entries = connection.Query<LogRecord>(
                $"""
                SELECT ifnull(_id, 0) AS Id, ifnull(taskid, 0) AS TaskId, entrydate, ifnull(note, '') AS Note
                FROM main.log WHERE {condition} ORDER BY _id
                """,
                new { ids = SqlText.IdList(ids), text },
                buffered: false
            );
            var rows = new List<LogRow>(expectedCount);
            foreach (var entry in entries.Select(entry => entry.ToRow()).Where(isWanted))
            {
                rows.Add(entry);
                if (rows.Count % RowsPerCancelCheck == 0)
                {
                    connection.Observer.ThrowIfCancelled();
                }
            }

            return rows;
        });
}
