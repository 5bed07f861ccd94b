using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Of all that a phone can do to a retired task, only a typed period brings it back.</summary>
internal static class RetiredTasks
{
    /// <summary>
    /// Their row as it was meant. Where the details line was deleted or spoilt on the phone, all that is left of the
    /// retirement is its period 0, which is no edit.
    /// </summary>
    public static TaskRow WithLostLine(TaskRow? @base, TaskRow theirs) =>
        @base is { IsRetired: true, Period: > 0 } && theirs is { IsRetired: false, Period: 0 }
            ? theirs.WithRetiredOn(@base.Extras.RetiredOn) with
            {
                Period = @base.Period,
                NotificationsEnabled = @base.NotificationsEnabled,
            }
            : theirs;

    /// <summary>We have retired the task, while a phone that did not know it gave the task another period.</summary>
    public static bool GotPeriodMeanwhile(TaskRow? @base, TaskRow ours, TaskRow theirs) =>
        @base is { IsRetired: false }
        && ours.IsRetired
        && theirs is { IsRetired: false, Period: > 0 }
        && theirs.Period != @base.Period
        && theirs.Period != ours.Period;
}
