using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>Reads the log, which has no index and may hold a million rows.</summary>
internal sealed class LogReader(ObservedConnection connection) : ILogSource
{
    private const int RowsPerPulse = 4096;

    public long Count() => connection.ExecuteScalar<long>("SELECT count(*) FROM main.log");

    // Counting first is cheaper than growing a list to a million rows.
    public IReadOnlyList<LogRow> ReadAll() => Read("TRUE", ids: [], expectedCount: (int)Count());

    public IReadOnlyList<LogRow> ReadOfTasks(IReadOnlySet<long> taskIds) =>
        taskIds.Count == 0 ? [] : Read("taskid IN (SELECT value FROM json_each(@ids))", taskIds);

    public IReadOnlyList<LogRow> ReadEntries(IReadOnlySet<long> entryIds) =>
        entryIds.Count == 0 ? [] : Read("_id IN (SELECT value FROM json_each(@ids))", entryIds);

    public long HighestId(Table table) => IdCounters.Highest(connection, table);

    private List<LogRow> Read(string condition, IEnumerable<long> ids, int expectedCount = 0) =>
        connection.Explain(() =>
        {
            var entries = connection.Query<LogRecord>(
                $"""
                SELECT ifnull(_id, 0) AS Id, ifnull(taskid, 0) AS TaskId, entrydate, ifnull(note, '') AS Note
                FROM main.log WHERE {condition} ORDER BY _id
                """,
                new { ids = SqlText.IdList(ids) },
                buffered: false
            );
            var rows = new List<LogRow>(expectedCount);
            foreach (var entry in entries)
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
