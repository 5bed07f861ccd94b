using RegularlyPS.Data.App;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>
/// Brings the tables and columns that we do not know from the other inputs into the merged file. Their meaning is unknown,
/// so nothing is overwritten, and an existing destination gains only the values of its new rows.
/// </summary>
internal sealed class ExtrasCarrier(Connection merged, Merge merge)
{
    private static readonly (Table Kind, AppTable Table)[] Tables =
    [
        (Table.Tasks, AppTables.Tasks),
        (Table.Log, AppTables.Log),
        (Table.Tags, AppTables.Tags),
        (Table.Links, AppTables.Links),
    ];

    private readonly HashSet<string> _present = new(merge.Target.Extras, StringComparer.OrdinalIgnoreCase);

    // For each column, the rows that have their value.
    private readonly Dictionary<string, HashSet<long>> _filled = new(StringComparer.OrdinalIgnoreCase);

    private bool IsNew => !merge.Target.IsDestination;

    public void Run()
    {
        foreach (var side in merge.Sides.Skip(1).Where(side => side.Extras.Count > 0))
        {
            using var input = DatabaseSession.ForReading(side.Path, merged.Observer);
            var differing = input
                .Schema.Extras.Where(name => (IsNew || _present.Contains(name)) && !Carry(input, side, name))
                .ToList();
            if (differing.Count > 0)
            {
                merged.Observer.Warn(
                    $"'{side.Path}' has other values than the result in {string.Join(", ", differing)}, which the app's format lacks. They are not merged, and remain in that file."
                );
            }
        }
    }

    // A value travels as its type and its bytes, so that it arrives as it was stored.
    private static string Pack(string column) =>
        $"typeof({column}), iif(typeof({column}) = 'real', quote({column}), {column})";

    private static string Unpack(int first) =>
        $"CASE ?{first} WHEN 'integer' THEN CAST(?{first + 1} AS INTEGER) WHEN 'real' THEN CAST(?{first + 1} AS REAL) WHEN 'text' THEN CAST(?{first + 1} AS TEXT) WHEN 'blob' THEN ?{first + 1} END";

    private static List<string> ColumnsOf(Connection connection, string table) =>
        connection.Query("SELECT name FROM pragma_table_info(?1, 'main')", row => Connection.Quote(row.Text(0)), table);

    private static List<string> RowsOf(Connection connection, string table) =>
        connection.Query(
            $"SELECT json_array({string.Join(", ", ColumnsOf(connection, table).Select(column => $"hex({column})"))}) FROM main.{Connection.Quote(table)}",
            row => row.Text(0)
        );

    /// <summary>False if some of the input's values are left behind.</summary>
    private bool Carry(DatabaseSession input, Side side, string name)
    {
        if (input.Schema.HasTable(name))
        {
            return _present.Add(name)
                ? CopyTable(input.Connection, name)
                : !RowsOf(input.Connection, name).Except(RowsOf(merged, name)).Any();
        }

        var (kind, table) = Array.Find(Tables, pair =>
            name.StartsWith(pair.Table.Name + '.', StringComparison.Ordinal)
        );
        var column = name[(table.Name.Length + 1)..];
        if (_present.Add(name))
        {
            var type = input.Connection.Query(
                "SELECT type FROM pragma_table_info(?1, 'main') WHERE name = ?2",
                row => row.Text(0),
                table.Name,
                column
            )[0];
            merged.Execute(
                $"ALTER TABLE main.{table.Name} ADD COLUMN {Connection.Quote(column)} {(type.Length == 0 ? "" : Connection.Quote(type))}"
            );
            _filled[name] = [];
        }
        else if (!_filled.ContainsKey(name))
        {
            _filled[name] = [.. merge.Ids(merge.Target, kind).Select(pair => pair.Merged)];
        }

        var ids = merge.Ids(side, kind).DistinctBy(pair => pair.Own).ToDictionary();
        return CopyColumn(input.Connection, table.Name, Connection.Quote(column), ids, _filled[name]);
    }

    private bool CopyTable(Connection input, string table)
    {
        merged.Execute(
            input.Query(
                "SELECT sql FROM main.sqlite_master WHERE type = 'table' AND name = ?1",
                row => row.Text(0),
                table
            )[0]
        );
        var columns = ColumnsOf(input, table);
        using var select = input.Prepare(
            $"SELECT {string.Join(", ", columns.Select(Pack))} FROM main.{Connection.Quote(table)}"
        );
        using var insert = merged.Prepare(
            $"INSERT INTO main.{Connection.Quote(table)} VALUES ({string.Join(", ", columns.Select((_, i) => Unpack((2 * i) + 1)))})"
        );
        while (select.Step())
        {
            insert.Run([
                .. Enumerable
                    .Range(0, columns.Count)
                    .SelectMany(i => new object[] { select.Text(2 * i), select.Bytes((2 * i) + 1).ToArray() }),
            ]);
        }

        return true;
    }

    private bool CopyColumn(
        Connection input,
        string table,
        string column,
        Dictionary<long, long> ids,
        HashSet<long> filled
    )
    {
        merged.Execute("CREATE TEMP TABLE carried (id INTEGER PRIMARY KEY, is_first, value)");
        using (var select = input.Prepare($"SELECT _id, {Pack(column)} FROM main.{table} WHERE {column} NOT NULL"))
        using (var insert = merged.Prepare($"INSERT OR IGNORE INTO temp.carried VALUES (?1, ?2, {Unpack(3)})"))
        {
            while (select.Step())
            {
                if (ids.TryGetValue(select.Integer(0), out var id))
                {
                    insert.Run(id, filled.Add(id) ? 1L : 0L, select.Text(1), select.Bytes(2).ToArray());
                }
            }
        }

        merged.Execute(
            $"UPDATE main.{table} AS t SET {column} = c.value FROM temp.carried c WHERE c.id = t._id AND (c.is_first OR (?1 AND t.{column} IS NULL))",
            IsNew ? 1L : 0L
        );
        var differing = merged.Number(
            $"SELECT count(*) FROM temp.carried c JOIN main.{table} t ON t._id = c.id WHERE t.{column} IS NOT c.value"
        );
        merged.Execute("DROP TABLE temp.carried");
        return differing == 0;
    }
}
