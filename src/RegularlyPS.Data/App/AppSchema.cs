using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.App;

/// <summary>The tables and columns that a file has, against those of the app's format.</summary>
internal sealed class AppSchema
{
    public const int AppVersion = 8;

    private readonly ILookup<string, string> _columns;

    private AppSchema(Connection connection)
    {
        _columns = connection
            .Query(
                """
                SELECT t.name, c.name FROM main.sqlite_master t, pragma_table_info(t.name, 'main') c
                WHERE t.type = 'table' AND t.sql NOT LIKE 'CREATE VIRTUAL%'
                """,
                row => (Table: row.Text(0), Column: row.Text(1))
            )
            .ToLookup(pair => pair.Table, pair => pair.Column, StringComparer.OrdinalIgnoreCase);
        Version = connection.Number("PRAGMA main.user_version");
    }

    public long Version { get; }

    /// <summary>The tables and columns that the app's format lacks, as <c>table</c> and <c>table.column</c>.</summary>
    public IReadOnlyList<string> Extras =>
        [
            .. _columns
                .Select(table => table.Key)
                .Except(
                    AppTables.All.Select(table => table.Name).Append("android_metadata"),
                    StringComparer.OrdinalIgnoreCase
                )
                .Where(name => !name.StartsWith("sqlite_", StringComparison.Ordinal)),
            .. AppTables.All.SelectMany(table => ExtraColumns(table).Select(column => $"{table.Name}.{column}")),
        ];

    public static void Create(Connection connection) =>
        connection.ExecuteLines(
            $"""
            CREATE TABLE android_metadata (locale TEXT)
            CREATE TABLE tasks (_id integer primary key autoincrement, name text not null, period integer not null, firstdue text, lastperformed text, lastnotified text, created text not null default '', details text not null, notifications_enabled integer not null, notifications_time text, notifications_period integer)
            CREATE TABLE log (_id integer primary key autoincrement, taskid integer not null, entrydate text not null default '', note text not null)
            CREATE TABLE tags (_id integer primary key autoincrement, tagname text not null, position integer not null)
            CREATE TABLE tasktags (_id integer primary key autoincrement, taskid integer not null, tagid integer not null)
            INSERT INTO android_metadata VALUES ('en_US')
            PRAGMA user_version = {AppVersion}
            """
        );

    /// <summary>Throws unless the file has every table and column that we use.</summary>
    public static AppSchema Read(Connection connection, string path)
    {
        var schema = new AppSchema(connection);
        foreach (var table in AppTables.All)
        {
            if (
                table.Columns.Except(schema._columns[table.Name], StringComparer.OrdinalIgnoreCase).FirstOrDefault() is
                { } column
            )
            {
                var lack = schema.HasTable(table.Name)
                    ? $"its table {table.Name} has no column {column}"
                    : $"it has no table {table.Name}";
                throw Problems.NotRegularlyDatabase(path, lack).ToException();
            }
        }

        return connection.Query("PRAGMA encoding", row => row.Text(0)) is ["UTF-8"]
            ? schema
            : throw Problems.NotRegularlyDatabase(path, "its text is not UTF-8").ToException();
    }

    public bool HasTable(string name) => _columns.Contains(name);

    public IEnumerable<string> ExtraColumns(AppTable table) =>
        _columns[table.Name].Except(table.Columns, StringComparer.OrdinalIgnoreCase);
}
