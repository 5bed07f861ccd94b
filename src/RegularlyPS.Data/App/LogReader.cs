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
    public const string OfTasks = "taskid IN (SELECT value FROM json_each(@ids))";

    private const int RowsPerCancelCheck = 4096;

    // More than a household logs in twenty years, and two milliseconds to search.
    private const int NewestEntries = 30_000;

    private LogDigest? _digest;

    /// <summary>Markers included.</summary>
    public long Count() => connection.ExecuteScalar<long>("SELECT count(*) FROM main.log");

    // Counting first is cheaper than growing a list to a million rows.
    public IReadOnlyList<LogRow> ReadAll() => Completions("TRUE", ids: [], expectedCount: (int)Count());

    public IReadOnlyList<LogRow> ReadOfTasks(IReadOnlySet<long> taskIds) =>
        taskIds.Count == 0 ? [] : Completions(OfTasks, taskIds);

    public IReadOnlyList<LogRow> ReadEntries(IReadOnlySet<long> entryIds) =>
        entryIds.Count == 0 ? [] : Completions("_id IN (SELECT value FROM json_each(@ids))", entryIds);

    public IReadOnlyList<LogRow> ReadCredited(IReadOnlySet<long> taskIds) =>
        taskIds.Count == 0
            ? []
            : Completions($"note <> '' AND instr(note, @text) AND {OfTasks}", taskIds, CompletionNote.CreditOpening);

    public IReadOnlyList<LogRow> ReadNewestCredits(IReadOnlySet<long> taskIds, DateOnly upTo) =>
        Digest(taskIds, upTo).NewestCredits(taskIds);

    public void Skim(Action<LogRow> take) =>
        PackedLog.Read(connection, "taskid NOT NULL", ids: [], entry =>
        {
            if (entry.Note.Length == 0 || !MarkerNote.IsMarker(entry.Note))
            {
                take(entry);
            }
        });

    public long HighestId(Table table) => IdCounters.Highest(connection, table);

    /// <summary>Finds the markers and the completions that they hide, in one scan of the log.</summary>
    /// <param name="takingTurns">Tasks whose credits will be asked for, and are gathered in the same scan.</param>
    /// <param name="isForListing">
    /// Only due dates matter. A task whose line moves none can have a marker only if that line was just deleted on the
    /// phone, so the older part of a very long log is not searched for such a one.
    /// </param>
    public StoredMarkers TakeOffMarkers(List<TaskRow> tasks, IEnumerable<long> takingTurns, bool isForListing)
    {
        var ids = tasks.Where(task => task.Extras.MovesDueDate).Select(task => task.Id).Concat(takingTurns).ToHashSet();
        _digest = LogDigest.Read(connection, ids, DateOnly.MaxValue, isForListing ? FirstOfNewest() : long.MinValue);
        return StoredMarkers.TakeOff(tasks, _digest.Markers, hidden => Digest(hidden, DateOnly.MaxValue).NewestDays(hidden));
    }

    private long FirstOfNewest() =>
        connection.ExecuteScalar<long?>(
            "SELECT rowid FROM main.log ORDER BY rowid DESC LIMIT 1 OFFSET @skipped",
            new { skipped = NewestEntries }
        ) ?? long.MinValue;

    private LogDigest Digest(IReadOnlySet<long> taskIds, DateOnly upTo) =>
        _digest?.Covers(taskIds, upTo) == true ? _digest : LogDigest.Read(connection, taskIds, upTo, markersFromRowId: long.MaxValue);

    private List<LogRow> Completions(string condition, IEnumerable<long> ids, string text = "", int expectedCount = 0) =>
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
            foreach (var entry in entries.Select(entry => entry.ToRow()).Where(entry => !MarkerNote.IsMarker(entry.Note)))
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
