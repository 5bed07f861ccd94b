namespace RegularlyPS.Domain.Households;

/// <summary>A household as it stood on a day.</summary>
internal static class PastHousehold
{
    /// <summary>
    /// <c>LastPerformed</c> ignores later completions, and tasks that did not exist yet are left out. The log is still
    /// the whole log.
    /// </summary>
    public static Household AsOf(this Household household, DateOnly day)
    {
        var doneLater = household.Tasks.Where(task => task.LastPerformed.Day > day).Select(task => task.Id).ToHashSet();
        var newest = household.Log.ReadOfTasks(doneLater).NewestDays(upTo: day);
        var tasks = household
            .Tasks.Select(task => doneLater.Contains(task.Id) ? LastDoneOn(task, newest.DayOf(task.Id)) : task)
            .Select(task => task.Extras.RetiredOn > day ? task.WithRetiredOn(null) : task)
            .Where(task => ExistedOn(task, day));
        return new Household([.. tasks], household.Tags, household.Links, household.Log) { Path = household.Path };
    }

    /// <summary>For each task that has one, the newest readable day among the entries.</summary>
    public static Dictionary<long, DateOnly> NewestDays(this IEnumerable<LogRow> entries, DateOnly upTo)
    {
        var newest = new Dictionary<long, DateOnly>();
        foreach (var entry in entries)
        {
            newest.KeepNewer(entry, upTo);
        }

        return newest;
    }

    public static void KeepNewer(this Dictionary<long, DateOnly> newest, LogRow entry, DateOnly upTo)
    {
        if (entry.Date.Day is { } done && done <= upTo && done >= newest.GetValueOrDefault(entry.TaskId))
        {
            newest[entry.TaskId] = done;
        }
    }

    public static DateOnly? DayOf(this IReadOnlyDictionary<long, DateOnly> days, long taskId) =>
        days.TryGetValue(taskId, out var day) ? day : null;

    // A putting-off follows the newest completion, so it had not happened yet.
    private static TaskRow LastDoneOn(TaskRow task, DateOnly? day) =>
        task.WithPutOff(null) with
        {
            LastPerformed = day,
        };

    // A task loaded from a sheet is older than its row: an earlier completion or first due date shows it.
    private static bool ExistedOn(TaskRow task, DateOnly day)
    {
        var wasCreatedLater = task.Created.Day > day;
        var isOlderThanItsRow = task.LastPerformed.Day is not null || task.FirstDue.Day < task.Created.Day;
        return !wasCreatedLater || isOlderThanItsRow;
    }
}
