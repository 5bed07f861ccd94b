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
            .Tasks.Select(task => AsOf(task, day, newest.DayOf(task.Id)))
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

    private static TaskRow AsOf(TaskRow task, DateOnly day, DateOnly? lastDone)
    {
        // A putting-off that does not know its own day at least follows the completion that it names.
        var isChosenLater = task.Extras.PutOff is { } putOff && (putOff.ChosenOn ?? putOff.LastDone) > day;
        var past = isChosenLater ? task.WithPutOff(null) : task;
        return task.LastPerformed.Day > day ? past with { LastPerformed = lastDone } : past;
    }

    // A task loaded from a sheet is older than its row: an earlier completion or first due date shows it.
    private static bool ExistedOn(TaskRow task, DateOnly day)
    {
        var wasCreatedLater = task.Created.Day > day;
        var isOlderThanItsRow = task.LastPerformed.Day is not null || task.FirstDue.Day < task.Created.Day;
        return !wasCreatedLater || isOlderThanItsRow;
    }
}
