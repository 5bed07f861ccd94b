using Dapper;
using RegularlyPS.Data.App;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.History;

/// <summary>
/// The values of replaced rows that a change set cannot hold, and that Undo must restore: columns that we do not know,
/// and odd values, which our rows would not give back exactly, such as a period of 7.5.
/// </summary>
internal sealed class RawValuesForUndo(ObservedConnection connection, AppSchema schema)
{
    /// <summary>Call before the changes are applied.</summary>
    public void Keep(long changeId, ChangeSet changes)
    {
        Keep(changeId, AppTable.Tasks, changes.Tasks);
        Keep(changeId, AppTable.Tags, changes.Tags);
        Keep(changeId, AppTable.Links, changes.Links);
        Keep(changeId, AppTable.Log, changes.Log);
    }

    /// <summary>Call after the inverse is applied.</summary>
    public void Restore(long changeId)
    {
        foreach (var table in AppTable.All)
        {
            var keptColumns = connection.Query<string>(
                "SELECT DISTINCT col FROM history.kept WHERE change = @changeId AND tbl = @table",
                new { changeId, table = table.Name }
            );
            foreach (var column in table.Columns.Concat(schema.ExtraColumns(table)).Intersect(keptColumns))
            {
                connection.Execute(
                    $"""
                    UPDATE main.{table.Name} SET {SqlText.Quote(column)} = kept.value FROM history.kept
                    WHERE kept.change = @changeId AND kept.tbl = @table AND kept.col = @column
                        AND kept.row = {table.Name}._id
                    """,
                    new
                    {
                        changeId,
                        table = table.Name,
                        column,
                    }
                );
            }
        }
    }

    private static string IsOdd(string column) =>
        column switch
        {
            "_id" or "taskid" or "tagid" => $"typeof({column}) <> 'integer'",
            "notifications_enabled" => $"{column} NOT IN (0, 1)",
            "period" or "position" or "notifications_period" =>
                $"(typeof({column}) NOT IN ('integer', 'null') OR {column} NOT BETWEEN -2147483648 AND 2147483647)",
            _ => $"typeof({column}) = 'blob'",
        };

    private void Keep<T>(long changeId, AppTable table, TableChanges<T> changes)
        where T : IStoredRow
    {
        if (changes.Removed.Count + changes.Changed.Count == 0)
        {
            return;
        }

        var removedIds = changes.Removed.Select(row => row.Id);
        var changedIds = changes.Changed.Select(change => change.Old.Id);
        KeepExtraColumns(changeId, table, SqlText.IdList(removedIds));
        KeepOddValues(changeId, table, SqlText.IdList(removedIds.Concat(changedIds)));
    }

    private void KeepExtraColumns(long changeId, AppTable table, string ids)
    {
        foreach (var column in schema.ExtraColumns(table))
        {
            KeepColumn(changeId, table, column, ids, condition: "TRUE");
        }
    }

    private void KeepOddValues(long changeId, AppTable table, string ids)
    {
        var oddIds = connection.ExecuteScalar<string>(
            $"""
            SELECT nullif(json_group_array(_id), '[]') FROM main.{table.Name}
            WHERE _id IN (SELECT value FROM json_each(@ids)) AND ({string.Join(" OR ", table.Columns.Select(IsOdd))})
            """,
            new { ids }
        );
        if (oddIds is null)
        {
            return;
        }

        foreach (var column in table.Columns)
        {
            KeepColumn(changeId, table, column, oddIds, IsOdd(column));
        }
    }

    private void KeepColumn(long changeId, AppTable table, string column, string ids, string condition) =>
        connection.Execute(
            $"""
            INSERT INTO history.kept (change, tbl, col, row, value)
            SELECT @changeId, @table, @column, _id, {SqlText.Quote(column)} FROM main.{table.Name}
            WHERE _id IN (SELECT value FROM json_each(@ids)) AND {condition}
            """,
            new
            {
                changeId,
                table = table.Name,
                column,
                ids,
            }
        );
}
