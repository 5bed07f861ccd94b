using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Data.App;

/// <summary>
/// Reads the log, which has no index and may hold a million rows. Only <see cref="ReadMarkers"/> gives the entries
/// that are no completions.
/// </summary>
internal sealed class LogReader(ObservedConnection connection) : ILogSource
{
    private const int RowsPerPulse = 4096;

    // Most tasks were last done within this many days, so their older entries need not be fetched.
    private const int RecentDays = 60;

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
            : Completions($"instr(note, @text) AND {OfTasks}", taskIds, CompletionNote.CreditOpening);

    public void Skim(IReadOnlySet<long>? taskIds, Action<LogRow> take)
    {
        // Markers and credits are both in brackets, so only such notes need to be read.
        const string HasBracket = "note <> '' AND instr(note, '[')";
        var isChosen = taskIds is null ? "TRUE" : OfTasks;
        var ids = taskIds ?? new HashSet<long>();
        connection.Explain(() =>
        {
            PackedLog.Read(connection, $"({HasBracket}) IS NOT TRUE AND {isChosen}", SqlText.IdList(ids), take);
            return true;
        });
        Completions($"{HasBracket} AND {isChosen}", ids).ForEach(take);
    }

    public long HighestId(Table table) => IdCounters.Highest(connection, table);

    // Comparing sheds the empty notes faster than a function call does.
    public IReadOnlyList<LogRow> ReadMarkers() =>
        Read("note >= @text AND instr(note, @text) = 1", ids: [], MarkerNote.Opening, MarkerNote.IsMarker);

    /// <summary>For each of the tasks that has one, the day of its newest completion.</summary>
    public IReadOnlyDictionary<long, DateOnly> ReadNewestDays(IReadOnlySet<long> taskIds)
    {
        var since = DateOnly.FromDateTime(DateTime.Today).Plus(-RecentDays).ToIso();
        var recent = taskIds.Count == 0 ? [] : Completions($"entrydate >= @text AND {OfTasks}", taskIds, since);
        var notRecent = taskIds.Except(recent.NewestDays(upTo: DateOnly.MaxValue).Keys).ToHashSet();
        return recent.Concat(ReadOfTasks(notRecent)).NewestDays(upTo: DateOnly.MaxValue);
    }

    private List<LogRow> Completions(
        string condition,
        IEnumerable<long> ids,
        string text = "",
        int expectedCount = 0
    ) => Read(condition, ids, text, note => !MarkerNote.IsMarker(note), expectedCount);

    private List<LogRow> Read(
        string condition,
        IEnumerable<long> ids,
        string text,
        Func<string, bool> isWantedNote,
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
            foreach (var entry in entries.Where(entry => isWantedNote(entry.Note)))
            {
                rows.Add(entry.ToRow());
                if (rows.Count % RowsPerPulse == 0)
                {
                    connection.Observer.Pulse();
                }
            }

            return rows;
        });
}
