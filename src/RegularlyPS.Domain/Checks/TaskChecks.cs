using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Checks;

/// <summary>Faults in a task's own values.</summary>
internal static class TaskChecks
{
    public static IEnumerable<Fault> UnreadableValues(TaskRow task)
    {
        (string Property, StoredDate Date)[] dates =
        [
            (nameof(task.LastPerformed), task.LastPerformed),
            (nameof(task.FirstDue), task.FirstDue),
            (nameof(task.Created), task.Created),
        ];
        foreach (var (property, date) in dates.Where(value => value.Date.IsUnreadable))
        {
            var message = $"'{task.Name}' has {property} '{date}', which is not a date as yyyy-MM-dd.";
            yield return new Fault(FindingKind.UnreadableDate, "tasks", task.Id, message);
        }

        if (task.Period < 0)
        {
            var message = $"'{task.Name}' has a negative period. Give it one with Set-RegularlyTask.";
            yield return new Fault(FindingKind.InvalidPeriod, "tasks", task.Id, message);
        }

        if (DetailsLine.UnreadableIn(task.Details) is { } line)
        {
            var message =
                $"The details of '{task.Name}' have the line '{line}', which cannot be read and so has no effect. "
                + "Correct it on the phone, or replace it with Set-RegularlyTask -Details.";
            yield return new Fault(FindingKind.UnreadableDetails, "tasks", task.Id, message);
        }
    }

    /// <summary>
    /// Tasks that the phone has due on another day than we do. They need no repair of their own: every write updates
    /// the markers.
    /// </summary>
    public static IEnumerable<Fault> StaleMarkers(Household household, DateOnly today)
    {
        foreach (var task in household.Tasks)
        {
            var onPhone = household.Markers.DueOnPhone(task);
            var due = task.Due(today);
            if (onPhone != task.DueOnPhone(today))
            {
                var message =
                    $"'{task.Name}' is due on {due?.ToIso()}, but the phone would show {onPhone?.ToIso() ?? "no date"}.";
                yield return new Fault(FindingKind.StaleMarker, "tasks", task.Id, message)
                {
                    Repair = "Move the phone's date.",
                };
            }
        }
    }
}
