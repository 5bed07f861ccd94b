using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>Applies a change set to the app's tables.</summary>
internal sealed class ChangeWriter(ObservedConnection connection)
{
    public void Apply(ChangeSet changes)
    {
        Write(changes.Tasks);
        Write(changes.Tags);
        Write(changes.Links);
        Write(changes.Log);
    }

    private void Write(TableChanges<TaskRow> tasks)
    {
        Delete(AppTable.Tasks, tasks.Removed);
        Update(AppTable.Tasks, tasks.Changed, task => TaskRecord.Of(task).Values());
        connection.Execute(
            """
            INSERT INTO main.tasks (_id, name, period, firstdue, lastperformed, lastnotified, created, details,
                notifications_enabled, notifications_time, notifications_period)
            VALUES (@Id, @Name, @Period, @FirstDue, @LastPerformed, @LastNotified, @Created, @Details,
                @NotificationsEnabled, @NotificationsTime, @NotificationsPeriod)
            """,
            tasks.Added.Select(TaskRecord.Of)
        );
    }

    private void Write(TableChanges<TagRow> tags)
    {
        Delete(AppTable.Tags, tags.Removed);
        Update(AppTable.Tags, tags.Changed, tag => TagRecord.Of(tag).Values());
        connection.Execute(
            "INSERT INTO main.tags (_id, tagname, position) VALUES (@Id, @TagName, @Position)",
            tags.Added.Select(TagRecord.Of)
        );
    }

    private void Write(TableChanges<LinkRow> links)
    {
        Delete(AppTable.Links, links.Removed);
        Update(AppTable.Links, links.Changed, link => LinkRecord.Of(link).Values());
        connection.Execute(
            "INSERT INTO main.tasktags (_id, taskid, tagid) VALUES (@Id, @TaskId, @TagId)",
            links.Added.Select(LinkRecord.Of)
        );
    }

    private void Write(TableChanges<LogRow> log)
    {
        Delete(AppTable.Log, log.Removed);
        Update(AppTable.Log, log.Changed, entry => LogRecord.Of(entry).Values());
        connection.Execute(
            "INSERT INTO main.log (_id, taskid, entrydate, note) VALUES (@Id, @TaskId, @EntryDate, @Note)",
            log.Added.Select(LogRecord.Of)
        );
    }

    private void Delete<T>(AppTable table, IReadOnlyList<T> rows)
        where T : IStoredRow
    {
        if (rows.Count > 0)
        {
            Delete(table, SqlText.IdList(rows.Select(row => row.Id)));
        }
    }

    private void Delete(AppTable table, string ids) =>
        connection.Execute(
            $"DELETE FROM main.{table.Name} WHERE _id IN (SELECT value FROM json_each(@ids))",
            new { ids }
        );

    // Only the values that change are written, so one that we read inexactly, such as a period of 7.5, stays as it is.
    private void Update<T>(AppTable table, IReadOnlyList<RowChange<T>> changes, Func<T, object?[]> valuesOf)
        where T : IStoredRow
    {
        var cells = changes.SelectMany(change =>
            ChangedCells(table, change.New.Id, valuesOf(change.Old), valuesOf(change.New))
        );
        foreach (var column in cells.GroupBy(cell => cell.Column))
        {
            Update(table, column.Key, column);
        }
    }

    private void Update(AppTable table, string column, IEnumerable<ColumnUpdate> cells) =>
        connection.Execute($"UPDATE main.{table.Name} SET {column} = @Value WHERE _id = @Id", cells);

    private static IEnumerable<ColumnUpdate> ChangedCells(AppTable table, long id, object?[] before, object?[] after)
    {
        for (var i = 0; i < table.Columns.Count; i++)
        {
            if (!Equals(before[i], after[i]))
            {
                yield return new ColumnUpdate(id, table.Columns[i], after[i]);
            }
        }
    }

    internal sealed record ColumnUpdate(long Id, string Column, object? Value);
}
