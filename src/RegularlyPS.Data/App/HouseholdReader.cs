using System.Globalization;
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
    /// <param name="bookmarksToList">Is given if only today's due dates and turns matter, which are quicker to read.</param>
    public Household Read(
        string path,
        IReadOnlyDictionary<string, TagRole> roles,
        Func<LogBookmarks?>? bookmarksToList = null
    ) =>
        connection.Explain(() =>
        {
            var log = new LogReader(connection);
            var (tasks, tags, links) = (ReadTasks(), ReadTags(roles), ReadLinks());
            var markers = bookmarksToList is null
                ? log.TakeOffMarkers(tasks)
                : log.TakeOffMarkersToList(tasks, tags, links, bookmarksToList);
            return new Household(tasks, tags, links, log) { Path = path, Markers = markers };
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
            """,
            buffered: false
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

    // There are several links to a task, and fetching each as a row would take as long as the tasks themselves.
    private LinkRow[] ReadLinks()
    {
        var lists = connection.QuerySingle<LinkLists>(
            """
            SELECT group_concat(CAST(ifnull(_id, 0) AS INTEGER)) AS Ids,
                group_concat(CAST(ifnull(taskid, 0) AS INTEGER)) AS TaskIds,
                group_concat(CAST(ifnull(tagid, 0) AS INTEGER)) AS TagIds
            FROM (SELECT * FROM main.tasktags ORDER BY _id)
            """
        );
        var ids = Numbers(lists.Ids);
        var taskIds = Numbers(lists.TaskIds);
        var tagIds = Numbers(lists.TagIds);
        var links = new LinkRow[ids.Length];
        for (var i = 0; i < links.Length; i++)
        {
            links[i] = new LinkRow(ids[i], taskIds[i], tagIds[i]);
        }

        return links;
    }

    private static long[] Numbers(string? list)
    {
        if (list is null)
        {
            return [];
        }

        var numbers = new long[list.AsSpan().Count(',') + 1];
        var start = 0;
        for (var i = 0; i < numbers.Length; i++)
        {
            var end = i == numbers.Length - 1 ? list.Length : list.IndexOf(',', start);
            numbers[i] = long.Parse(list.AsSpan(start, end - start), CultureInfo.InvariantCulture);
            start = end + 1;
        }

        return numbers;
    }

    internal sealed record LinkLists(string? Ids, string? TaskIds, string? TagIds);
}
