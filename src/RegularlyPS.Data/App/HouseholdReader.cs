using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>Reads the app's tables: tasks, tags and links at once, the log on demand.</summary>
internal sealed class HouseholdReader(Connection connection, AppSchema schema) : ILogSource
{
    public Household Read(string path, IReadOnlyDictionary<string, TagRole> roles) =>
        new(
            Select(AppTables.Tasks),
            Select(AppTables.Tags).ConvertAll(tag => tag with { Role = roles.GetValueOrDefault(tag.Name) }),
            Select(AppTables.Links),
            this
        )
        {
            Path = path,
        };

    public long CountLog() => connection.Number("SELECT count(*) FROM main.log");

    // Counting first is cheaper than growing a list to a million rows.
    public IReadOnlyList<LogRow> ReadAll() => Select(AppTables.Log, capacity: (int)CountLog());

    public IReadOnlyList<LogRow> ReadOfTasks(IReadOnlySet<long> taskIds) => SelectLog("taskid", taskIds);

    public IReadOnlyList<LogRow> ReadEntries(IReadOnlySet<long> entryIds) => SelectLog("_id", entryIds);

    public long HighestId(Table table) =>
        table switch
        {
            Table.Tasks => Math.Max(
                HighestGiven(AppTables.Tasks),
                Math.Max(Highest("log", "taskid"), Highest("tasktags", "taskid"))
            ),
            Table.Tags => Math.Max(HighestGiven(AppTables.Tags), Highest("tasktags", "tagid")),
            Table.Links => HighestGiven(AppTables.Links),
            _ => HighestGiven(AppTables.Log),
        };

    private long HighestGiven(AppTable table) =>
        Math.Max(
            connection.Number($"SELECT max(_id) FROM main.{table.Name}"),
            schema.HasTable("sqlite_sequence")
                ? connection.Number("SELECT max(seq) FROM main.sqlite_sequence WHERE name = ?1", table.Name)
                : 0
        );

    private long Highest(string table, string column) =>
        connection.Number($"SELECT max(CAST({column} AS INTEGER)) FROM main.{table}");

    private List<LogRow> SelectLog(string column, IReadOnlySet<long> ids) =>
        ids.Count == 0
            ? []
            : connection.Query(
                $"SELECT {AppTables.Log.ColumnList} FROM main.log WHERE {column} IN (SELECT value FROM json_each(?1)) ORDER BY _id",
                AppTables.Log.Read,
                Connection.IdList(ids)
            );

    private List<T> Select<T>(AppTable<T> table, int capacity = 0)
    {
        var rows = new List<T>(capacity);
        connection.QueryInto(rows, $"SELECT {table.ColumnList} FROM main.{table.Name} ORDER BY _id", table.Read);
        return rows;
    }
}
