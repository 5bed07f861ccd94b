namespace RegularlyPS;

public enum DueStatus
{
    Overdue,
    DueToday,
    Upcoming,

    /// <summary>The task has no due date, usually because its period is 0.</summary>
    Irregular,

    /// <summary>Disable-RegularlyTask has retired the task.</summary>
    Retired,
}
