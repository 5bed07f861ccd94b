using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

internal static class AppTables
{
    public static readonly AppTable<TaskRow> Tasks = new(
        "tasks",
        [
            "_id",
            "name",
            "period",
            "firstdue",
            "lastperformed",
            "lastnotified",
            "created",
            "details",
            "notifications_enabled",
            "notifications_time",
            "notifications_period",
        ],
        row => new TaskRow(row.Integer(0), row.Text(1), Small(row, 2))
        {
            FirstDue = row.Date(3),
            LastPerformed = row.Date(4),
            LastNotified = row.IsNull(5) ? null : row.Text(5),
            Created = row.Date(6),
            Details = row.Text(7),
            NotificationsEnabled = row.Integer(8) != 0,
            NotificationTime = row.IsNull(9) ? null : row.Text(9),
            NotificationPeriod = row.IsNull(10) ? null : Small(row, 10),
        },
        task =>
            [
                task.Id,
                task.Name,
                (long)task.Period,
                task.FirstDue.Text,
                task.LastPerformed.Text,
                task.LastNotified,
                task.Created.Text ?? "",
                task.Details,
                task.NotificationsEnabled ? 1L : 0L,
                task.NotificationTime,
                (long?)task.NotificationPeriod,
            ]
    );

    public static readonly AppTable<LogRow> Log = new(
        "log",
        ["_id", "taskid", "entrydate", "note"],
        row => new LogRow(row.Integer(0), row.Integer(1), row.Date(2), row.Text(3)),
        entry => [entry.Id, entry.TaskId, entry.Date.Text ?? "", entry.Note]
    );

    public static readonly AppTable<TagRow> Tags = new(
        "tags",
        ["_id", "tagname", "position"],
        row => new TagRow(row.Integer(0), row.Text(1), Small(row, 2)),
        tag => [tag.Id, tag.Name, (long)tag.Position]
    );

    public static readonly AppTable<LinkRow> Links = new(
        "tasktags",
        ["_id", "taskid", "tagid"],
        row => new LinkRow(row.Integer(0), row.Integer(1), row.Integer(2)),
        link => [link.Id, link.TaskId, link.TagId]
    );

    public static readonly IReadOnlyList<AppTable> All = [Tasks, Log, Tags, Links];

    private static int Small(IRowValues row, int column) =>
        (int)Math.Clamp(row.Integer(column), int.MinValue, int.MaxValue);
}
