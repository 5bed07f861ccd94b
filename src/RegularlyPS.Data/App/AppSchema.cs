using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.App;

/// <summary>The tables and columns that a file has, against those of the app's format.</summary>
internal sealed class AppSchema
{
    public const int AppVersion = 8;

    private static readonly StringComparer SqlNames = StringComparer.OrdinalIgnoreCase;

    private readonly ILookup<string, string> _columnsByTable;

    private AppSchema(IEnumerable<ColumnRecord> columns, long version)
    {
        _columnsByTable = columns.ToLookup(column => column.TableName, column => column.ColumnName, SqlNames);
        Version = version;
    }

    public long Version { get; }

    /// <summary>The tables and columns that the app's format lacks, as <c>table</c> and <c>table.column</c>.</summary>
    public IReadOnlyList<string> Extras
    {
        get
        {
            var tables = _columnsByTable.Select(table => table.Key).Where(name => !IsKnownTable(name));
            var columns = AppTable.All.SelectMany(ExtraColumns, (table, column) => $"{table.Name}.{column}");
            return [.. tables, .. columns];
        }
    }

    /// <summary>SQLite stores the text of each statement, so these are spelled and spaced as the app's are.</summary>
    public static void Create(ObservedConnection connection) =>
        connection.Execute(
            """
            CREATE TABLE android_metadata (locale TEXT);
            CREATE TABLE tasks (_id integer primary key autoincrement, name text not null, period integer not null, firstdue text, lastperformed text, lastnotified text, created text not null default '', details text not null, notifications_enabled integer not null, notifications_time text, notifications_period integer);
            CREATE TABLE log (_id integer primary key autoincrement, taskid integer not null, entrydate text not null default '', note text not null);
            CREATE TABLE tags (_id integer primary key autoincrement, tagname text not null, position integer not null);
            CREATE TABLE tasktags (_id integer primary key autoincrement, taskid integer not null, tagid integer not null);
            INSERT INTO android_metadata VALUES ('en_US');
            PRAGMA user_version = 8;
            """
        );

    /// <summary>Throws unless the file has every table and column that we use.</summary>
    public static AppSchema Read(ObservedConnection connection, string path)
    {
        var columns = connection.Explain(() =>
            connection.Query<ColumnRecord>(
                """
                SELECT t.name AS TableName, c.name AS ColumnName
                FROM main.sqlite_master t, pragma_table_info(t.name, 'main') c
                WHERE t.type = 'table' AND t.sql NOT LIKE 'CREATE VIRTUAL%'
                """
            )
        );
        var schema = new AppSchema(columns, connection.ExecuteScalar<long>("PRAGMA main.user_version"));
        if (schema.FindLack() is { } lack)
        {
            throw Problems.NotRegularlyDatabase(path, lack).ToException();
        }

        if (connection.ExecuteScalar<string>("PRAGMA encoding") != "UTF-8")
        {
            throw Problems.NotRegularlyDatabase(path, "its text is not UTF-8").ToException();
        }

        return schema;
    }

    public bool HasTable(string name) => _columnsByTable.Contains(name);

    public IEnumerable<string> ExtraColumns(AppTable table) =>
        _columnsByTable[table.Name].Except(table.Columns, SqlNames);

    private static bool IsKnownTable(string name) =>
        name.StartsWith("sqlite_", StringComparison.Ordinal)
        || SqlNames.Equals(name, "android_metadata")
        || AppTable.All.Any(table => SqlNames.Equals(name, table.Name));

    private string? FindLack()
    {
        foreach (var table in AppTable.All)
        {
            if (!HasTable(table.Name))
            {
                return $"it has no table {table.Name}";
            }

            if (table.Columns.Except(_columnsByTable[table.Name], SqlNames).FirstOrDefault() is { } column)
            {
                return $"its table {table.Name} has no column {column}";
            }
        }

        return null;
    }

    internal sealed record ColumnRecord(string TableName, string ColumnName);
}
