using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>
/// Reads the log, which has no index and may hold a million rows. Only the methods that say so give the markers,
/// which are no completions.
/// </summary>
internal sealed class LogReader(ObservedConnection connection) : ILogSource
{
    private const int RowsPerCancelCheck = 4096;

    // Comparing sheds the empty notes faster than a function call does.
    private const string MayBeMarker = $"note <> '' AND instr(note, '{MarkerNote.Opening}')";

    private const string OfTasks = "taskid IN (SELECT value FROM json_each(@ids))";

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

    public void Skim(Action<LogRow> take)
    {
        // Markers and credits are both in brackets, so only such notes need to be read.
        const string HasBracket = "note <> '' AND instr(note, '[')";
        var hasBrackets = PackedLog.Read(connection, isLeftOut: HasBracket, take);
        if (hasBrackets)
        {
            Completions(HasBracket, ids: []).ForEach(take);
        }
    }

    public long HighestId(Table table) => IdCounters.Highest(connection, table);

    /// <summary>The entries whose notes begin as a marker's does.</summary>
    public IReadOnlyList<LogRow> ReadPossibleMarkers() => Read(MayBeMarker, ids: [], text: "", isWanted: _ => true);

    public bool MayHaveMarkerAmong(int newestEntries) =>
        connection.ExecuteScalar<long>(
            $"""
            SELECT count(*) FROM main.log
            WHERE rowid > ifnull((SELECT rowid FROM main.log ORDER BY rowid DESC LIMIT 1 OFFSET @newestEntries), 0)
                AND {MayBeMarker}
            """,
            new { newestEntries }
        ) > 0;

    /// <summary>As <see cref="Skim"/>, for some tasks, without what <see cref="ReadPossibleMarkers"/> gives.</summary>
    public void SkimWithoutPossibleMarkers(IReadOnlySet<long> taskIds, Action<LogRow> take)
    {
        if (taskIds.Count > 0)
        {
            PackedLog.Read(connection, isLeftOut: MayBeMarker, take, taskIds);
        }
    }

    private List<LogRow> Completions(
        string condition,
        IEnumerable<long> ids,
        string text = "",
        int expectedCount = 0
    ) => Read(condition, ids, text, entry => !MarkerNote.IsMarker(entry.Note), expectedCount);

    private List<LogRow> Read(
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
