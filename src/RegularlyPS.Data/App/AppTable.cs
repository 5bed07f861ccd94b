using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>One of the app's four tables, with its columns in the app's order. The first is the id.</summary>
internal sealed record AppTable(string Name, IReadOnlyList<string> Columns)
{
    public static AppTable Tasks { get; } =
        new(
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
            ]
        );

    public static AppTable Log { get; } = new("log", ["_id", "taskid", "entrydate", "note"]);

    public static AppTable Tags { get; } = new("tags", ["_id", "tagname", "position"]);

    public static AppTable Links { get; } = new("tasktags", ["_id", "taskid", "tagid"]);

    public static IReadOnlyList<AppTable> All { get; } = [Tasks, Log, Tags, Links];

    public static AppTable Of(Table table) =>
        table switch
        {
            Table.Tasks => Tasks,
            Table.Log => Log,
            Table.Tags => Tags,
            _ => Links,
        };
}
