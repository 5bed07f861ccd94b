using RegularlyPS.Data.App;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.History;

/// <summary>What a change set cannot say of the rows it replaces: columns that we do not know, and values of an odd type.</summary>
internal sealed class KeptValues(Connection connection, AppSchema schema)
{
    /// <summary>Call before the changes are applied.</summary>
    public void Keep(long changeId, ChangeSet changes)
    {
        Keep(changeId, AppTables.Tasks, changes.Tasks);
        Keep(changeId, AppTables.Tags, changes.Tags);
        Keep(changeId, AppTables.Links, changes.Links);
        Keep(changeId, AppTables.Log, changes.Log);
    }

    /// <summary>Call after the inverse is applied.</summary>
    public void Restore(long changeId)
    {
        var kept = connection.Query(
            "SELECT DISTINCT tbl, col FROM history.kept WHERE change = ?1",
            row => (row.Text(0), row.Text(1)),
            changeId
        );
        foreach (var table in AppTables.All)
        {
            foreach (
                var column in table
                    .Columns.Concat(schema.ExtraColumns(table))
                    .Where(column => kept.Contains((table.Name, column)))
            )
            {
                connection.Execute(
                    $"""
                    UPDATE main.{table.Name} SET {Connection.Quote(column)} = kept.value FROM history.kept
                    WHERE kept.change = ?1 AND kept.tbl = ?2 AND kept.col = ?3 AND kept.row = {table.Name}._id
                    """,
                    changeId,
                    table.Name,
                    column
                );
            }
        }
    }

    private void Keep<T>(long changeId, AppTable<T> table, TableChanges<T> changes)
        where T : IStoredRow
    {
        if (changes.Removed.Count + changes.Changed.Count == 0)
        {
            return;
        }

        var removed = Connection.IdList(changes.Removed.Select(row => row.Id));
        foreach (var column in schema.ExtraColumns(table))
        {
            Copy(column, removed, "1");
        }

        var odd = Connection.IdList(
            connection.Query(
                $"SELECT _id FROM main.{table.Name} WHERE _id IN (SELECT value FROM json_each(?1)) AND ({string.Join(" OR ", table.Columns.Select(AppTable.IsOdd))})",
                row => row.Integer(0),
                Connection.IdList(
                    changes.Removed.Select(row => row.Id).Concat(changes.Changed.Select(change => change.Old.Id))
                )
            )
        );
        foreach (var column in odd == "[]" ? [] : table.Columns)
        {
            Copy(column, odd, AppTable.IsOdd(column));
        }

        void Copy(string column, string ids, string condition) =>
            connection.Execute(
                $"""
                INSERT INTO history.kept SELECT ?1, ?2, ?3, _id, {Connection.Quote(column)} FROM main.{table.Name}
                WHERE _id IN (SELECT value FROM json_each(?4)) AND {condition}
                """,
                changeId,
                table.Name,
                column,
                ids
            );
    }
}
