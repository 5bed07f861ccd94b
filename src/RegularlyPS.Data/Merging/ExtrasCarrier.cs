using Dapper;
using RegularlyPS.Data.App;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>
/// Brings the tables and columns that we do not know from the other inputs into the merged file. Their meaning is
/// unknown, so nothing is overwritten, and an existing destination gains only the values of its new rows.
/// </summary>
internal sealed class ExtrasCarrier(ObservedConnection merged, Merge merge)
{
    private readonly HashSet<string> _present = new(merge.Target.Extras, StringComparer.OrdinalIgnoreCase);

    // For each column, the ids of the merged rows that already have a value in it.
    private readonly Dictionary<string, HashSet<long>> _filled = new(StringComparer.OrdinalIgnoreCase);

    private bool IsNew => !merge.TargetIsDatabase;

    public void Run()
    {
        foreach (var export in merge.Exports.Where(HasExtrasToCarry))
        {
            var side = export.Side;
            using var input = DatabaseSession.ForReading(side.Path, merged.Observer);
            var differing = input.Connection.Explain(() => Carry(input, export));
            if (differing.Count > 0)
            {
                merged.Observer.Warn(
                    $"'{side.Path}' has other values than the result in {string.Join(", ", differing)}, "
                        + "which the app's format lacks. They are not merged, and remain in that file."
                );
            }
        }
    }

    private bool HasExtrasToCarry(Export export) =>
        export is { IsMerged: false, Side: { Extras.Count: > 0, StandsFor: null } }
        && export.Side.Path != merge.Target.Path;

    private static List<string> QuotedColumnsOf(ObservedConnection connection, string table)
    {
        var names = connection.Query<string>("SELECT name FROM pragma_table_info(@table, 'main')", new { table });
        return [.. names.Select(SqlText.Quote)];
    }

    // Each row as one text, for comparing.
    private static IEnumerable<string> RowsOf(ObservedConnection connection, string table)
    {
        var values = string.Join(", ", QuotedColumnsOf(connection, table).Select(column => $"hex({column})"));
        return connection.Query<string>($"SELECT json_array({values}) FROM main.{SqlText.Quote(table)}");
    }

    /// <summary>Gives the tables and columns of which some values are left behind.</summary>
    private List<string> Carry(DatabaseSession input, Export export)
    {
        var differing = new List<string>();
        foreach (var name in input.Schema.Extras.Where(name => IsNew || _present.Contains(name)))
        {
            var isWhole = input.Schema.HasTable(name)
                ? CarryTable(input.Connection, name)
                : CarryColumn(input.Connection, export, name);
            if (!isWhole)
            {
                differing.Add(name);
            }
        }

        return differing;
    }

    private bool CarryTable(ObservedConnection input, string table)
    {
        if (_present.Add(table))
        {
            CopyTable(input, table);
            return true;
        }

        return !RowsOf(input, table).Except(RowsOf(merged, table)).Any();
    }

    /// <param name="name">As <c>table.column</c>.</param>
    private bool CarryColumn(ObservedConnection input, Export export, string name)
    {
        var parts = name.Split('.', count: 2);
        var (table, column) = (parts[0], parts[1]);
        var kind = Enum.GetValues<Table>().First(candidate => AppTable.Of(candidate).Name == table);
        if (_present.Add(name))
        {
            AddColumn(input, table, column);
            _filled[name] = [];
        }
        else if (!_filled.ContainsKey(name))
        {
            _filled[name] = [.. merge.OriginsOf(merge.Target.Rows).Of(kind).Values];
        }

        var mergedIds = merge.OriginsOf(export.Rows).Of(kind);
        return CopyColumn(input, table, SqlText.Quote(column), mergedIds, _filled[name]);
    }

    private void AddColumn(ObservedConnection input, string table, string column)
    {
        var type = input.ExecuteScalar<string>(
            "SELECT type FROM pragma_table_info(@table, 'main') WHERE name = @column",
            new { table, column }
        );
        var quotedType = string.IsNullOrEmpty(type) ? "" : SqlText.Quote(type);
        merged.Execute($"ALTER TABLE main.{table} ADD COLUMN {SqlText.Quote(column)} {quotedType}");
    }

    // No type describes these rows, so they go through plain commands.
    private void CopyTable(ObservedConnection input, string table)
    {
        var definition = input.ExecuteScalar<string>(
            "SELECT sql FROM main.sqlite_master WHERE type = 'table' AND name = @table",
            new { table }
        );
        merged.Execute(definition!);

        var columns = QuotedColumnsOf(input, table);
        var parameters = columns.Select((_, i) => $"@value{i}").ToList();
        using var select = input.CreateCommand();
        select.CommandText = $"SELECT {string.Join(", ", columns)} FROM main.{SqlText.Quote(table)}";
        using var insert = merged.CreateCommand();
        insert.CommandText = $"INSERT INTO main.{SqlText.Quote(table)} VALUES ({string.Join(", ", parameters)})";
        using var row = select.ExecuteReader();
        while (row.Read())
        {
            insert.Parameters.Clear();
            for (var i = 0; i < parameters.Count; i++)
            {
                insert.Parameters.AddWithValue(parameters[i], row.GetValue(i));
            }

            insert.ExecuteNonQuery();
        }
    }

    private bool CopyColumn(
        ObservedConnection input,
        string table,
        string column,
        Dictionary<long, long> mergedIds,
        HashSet<long> filled
    )
    {
        var carried = new List<CarriedValue>();
        var ownValues = input.Query<OwnValue>(
            $"SELECT _id AS Id, {column} AS Value FROM main.{table} WHERE {column} NOT NULL"
        );
        foreach (var own in ownValues)
        {
            if (mergedIds.TryGetValue(own.Id, out var id))
            {
                carried.Add(new CarriedValue(id, IsFirst: filled.Add(id), own.Value));
            }
        }

        merged.Execute("CREATE TEMP TABLE carried (id INTEGER PRIMARY KEY, is_first, value)");
        merged.Execute("INSERT OR IGNORE INTO temp.carried VALUES (@Id, @IsFirst, @Value)", carried);
        merged.Execute(
            $"""
            UPDATE main.{table} AS t SET {column} = c.value FROM temp.carried c
            WHERE c.id = t._id AND (c.is_first OR (@IsNew AND t.{column} IS NULL))
            """,
            new { IsNew }
        );
        var differing = merged.ExecuteScalar<long>(
            $"SELECT count(*) FROM temp.carried c JOIN main.{table} t ON t._id = c.id WHERE t.{column} IS NOT c.value"
        );
        merged.Execute("DROP TABLE temp.carried");
        return differing == 0;
    }

    internal sealed record OwnValue(long Id, object Value);

    internal sealed record CarriedValue(long Id, bool IsFirst, object Value);
}
