using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>When a task is due and how urgent it is, as the app computes it, in whole days.</summary>
internal static class Schedule
{
    public static DateOnly? Due(this TaskRow task) =>
        task.Period <= 0
            ? null
            : task.LastPerformed.Day?.Plus(task.Period) ?? task.FirstDue.Day ?? task.Created.Day?.Plus(task.Period);

    public static int? DaysUntilDue(this TaskRow task, DateOnly today) => task.Due()?.DayNumber - today.DayNumber;

    public static double? Urgency(this TaskRow task, DateOnly today) => -task.DaysUntilDue(today) / (double)task.Period;

    public static DueStatus Status(this TaskRow task, DateOnly today) =>
        task.DaysUntilDue(today) switch
        {
            null => DueStatus.Irregular,
            < 0 => DueStatus.Overdue,
            0 => DueStatus.DueToday,
            > 0 => DueStatus.Upcoming,
        };

    public static IEnumerable<TaskRow> MostUrgentFirst(this IEnumerable<TaskRow> tasks, DateOnly today) =>
        tasks
            .OrderByDescending(task => task.Urgency(today) ?? double.NegativeInfinity)
            .ThenBy(task => task.DaysUntilDue(today) ?? 0)
            .ThenBy(task => task.Name, Names.Comparer)
            .ThenBy(task => task.Id);

    /// <summary>
    /// The household as it stood on a day: <c>LastPerformed</c> ignores later completions, and tasks that did not exist yet are left out.
    /// Its log is still the whole log.
    /// </summary>
    public static Household AsOf(this Household household, DateOnly day)
    {
        var later = household.Tasks.Where(task => task.LastPerformed.Day > day).Select(task => task.Id).ToHashSet();
        var newest = household.Log.ReadOfTasks(later).NewestDays(upTo: day);
        var tasks = household
            .Tasks.Select(task =>
                later.Contains(task.Id)
                    ? task with
                    {
                        LastPerformed = newest.TryGetValue(task.Id, out var done) ? done : default(StoredDate),
                    }
                    : task
            )
            .Where(task => ExistedOn(task, day));
        return new Household([.. tasks], household.Tags, household.Links, household.Log) { Path = household.Path };
    }

    /// <summary>For each task that has one, the newest readable day among the entries.</summary>
    public static Dictionary<long, DateOnly> NewestDays(this IEnumerable<LogRow> entries, DateOnly upTo)
    {
        var newest = new Dictionary<long, DateOnly>();
        foreach (var entry in entries)
        {
            if (entry.Date.Day is { } done && done <= upTo && done >= newest.GetValueOrDefault(entry.TaskId))
            {
                newest[entry.TaskId] = done;
            }
        }

        return newest;
    }

    // A task loaded from a sheet is older than its row: an earlier completion or first due date shows it.
    private static bool ExistedOn(TaskRow task, DateOnly day) =>
        !(task.Created.Day > day) || task.LastPerformed.Day is not null || task.FirstDue.Day < task.Created.Day;
}
