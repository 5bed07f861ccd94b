using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>Applies a change set to the app's tables. A value that does not change is not written.</summary>
internal static class ChangeWriter
{
    public static void Apply(Connection connection, ChangeSet changes)
    {
        Apply(connection, AppTables.Tasks, changes.Tasks);
        Apply(connection, AppTables.Tags, changes.Tags);
        Apply(connection, AppTables.Links, changes.Links);
        Apply(connection, AppTables.Log, changes.Log);
    }

    private static void Apply<T>(Connection connection, AppTable<T> table, TableChanges<T> changes)
        where T : IStoredRow
    {
        if (changes.Removed.Count > 0)
        {
            connection.Execute(
                $"DELETE FROM main.{table.Name} WHERE _id IN (SELECT value FROM json_each(?1))",
                Connection.IdList(changes.Removed.Select(row => row.Id))
            );
        }

        var cells = changes.Changed.SelectMany(change => ChangedCells(table, change));
        foreach (var column in cells.GroupBy(cell => cell.Column))
        {
            using var update = connection.Prepare($"UPDATE main.{table.Name} SET {column.Key} = ?2 WHERE _id = ?1");
            foreach (var cell in column)
            {
                update.Run(cell.Id, cell.Value);
            }
        }

        if (changes.Added.Count > 0)
        {
            using var insert = connection.Prepare(
                $"INSERT INTO main.{table.Name} ({table.ColumnList}) VALUES ({string.Join(", ", table.Columns.Select(_ => "?"))})"
            );
            foreach (var row in changes.Added)
            {
                insert.Run(table.Values(row));
            }
        }
    }

    private static IEnumerable<(long Id, string Column, object? Value)> ChangedCells<T>(
        AppTable<T> table,
        RowChange<T> change
    )
        where T : IStoredRow
    {
        var (before, after) = (table.Values(change.Old), table.Values(change.New));
        return Enumerable
            .Range(0, after.Length)
            .Where(i => !Equals(before[i], after[i]))
            .Select(i => (change.New.Id, table.Columns[i], after[i]));
    }
}
