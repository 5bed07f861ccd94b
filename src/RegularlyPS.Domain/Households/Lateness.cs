namespace RegularlyPS.Domain.Households;

/// <summary>How late and how urgent a task is, in whole days, by its <see cref="Schedule"/>.</summary>
internal static class Lateness
{
    private const double UrgencyWhenJustDone = -1;

    public static int? DaysUntilDue(this TaskRow task, DateOnly today) => task.Due(today)?.DayNumber - today.DayNumber;

    public static double? Urgency(this TaskRow task, DateOnly today) => -task.DaysUntilDue(today) / (double)task.Period;

    public static DueStatus Status(this TaskRow task, DateOnly today) =>
        task.DaysUntilDue(today) switch
        {
            null => task.IsRetired ? DueStatus.Retired : DueStatus.Irregular,
            < 0 => DueStatus.Overdue,
            0 => DueStatus.DueToday,
            > 0 => DueStatus.Upcoming,
        };

    public static IEnumerable<TaskRow> MostUrgentFirst(this IEnumerable<TaskRow> tasks, DateOnly today) =>
        tasks
            .OrderByDescending(task => UrgencyForOrder(task, today))
            .ThenBy(task => task.DaysUntilDue(today) ?? 0)
            .ThenBy(task => Names.Normalize(task.Name), Names.OrderOfNormalized)
            .ThenBy(task => task.Id);

    // Ten days away are ten periods of a daily task, which would put it far below a yearly one. So tasks that a rest
    // has moved more than a period ahead rank alike, and go by their dates.
    private static double UrgencyForOrder(TaskRow task, DateOnly today) =>
        task.Urgency(today) switch
        {
            null => double.NegativeInfinity,
            < UrgencyWhenJustDone when task.Due(today) != task.DueByPeriod() => UrgencyWhenJustDone,
            { } urgency => urgency,
        };
}
