using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>
/// Reads tasks, tags and links, and leaves the log to be read on demand. A file from elsewhere may hold NULL in any
/// column, which must not stop a read.
/// </summary>
internal sealed class HouseholdReader(ObservedConnection connection)
{
    public Household Read(string path, IReadOnlyDictionary<string, TagRole> roles, bool isForListing = false) =>
        connection.Explain(() =>
        {
            var log = new LogReader(connection);
            var tasks = ReadTasks();
            var markers = new MarkerReader(log).TakeOff(tasks, isForListing);
            return new Household(tasks, ReadTags(roles), ReadLinks(), log) { Path = path, Markers = markers };
        });

    private List<TaskRow> ReadTasks()
    {
        var tasks = connection.Query<TaskRecord>(
            """
            SELECT ifnull(_id, 0) AS Id, ifnull(name, '') AS Name, ifnull(period, 0) AS Period,
                firstdue, lastperformed, lastnotified, created, ifnull(details, '') AS Details,
                ifnull(notifications_enabled, 0) AS NotificationsEnabled,
                notifications_time AS NotificationsTime, notifications_period AS NotificationsPeriod
            FROM main.tasks ORDER BY _id
            """
        );
        return [.. tasks.Select(task => task.ToRow())];
    }

    private List<TagRow> ReadTags(IReadOnlyDictionary<string, TagRole> roles)
    {
        var tags = connection.Query<TagRecord>(
            """
            SELECT ifnull(_id, 0) AS Id, ifnull(tagname, '') AS TagName, ifnull(position, 0) AS Position
            FROM main.tags ORDER BY _id
            """
        );
        return [.. tags.Select(tag => tag.ToRow(roles.GetValueOrDefault(tag.TagName)))];
    }

    private List<LinkRow> ReadLinks()
    {
        var links = connection.Query<LinkRecord>(
            """
            SELECT ifnull(_id, 0) AS Id, ifnull(taskid, 0) AS TaskId, ifnull(tagid, 0) AS TagId
            FROM main.tasktags ORDER BY _id
            """
        );
        return [.. links.Select(link => link.ToRow())];
    }
}
