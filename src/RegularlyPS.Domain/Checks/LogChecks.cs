using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Checks;

/// <summary>Faults in the log, and between the log and the tasks.</summary>
internal static class LogChecks
{
    public static IEnumerable<Fault> Orphans(Household household, IReadOnlyList<LogRow> log)
    {
        var orphans = log.Where(entry => household.FindTask(entry.TaskId) is null);
        foreach (var ofTask in orphans.GroupBy(entry => entry.TaskId))
        {
            var completions = Wording.Count(ofTask.Count(), "completion");
            var message = $"Task {ofTask.Key} does not exist, but the log has {completions} of it.";
            yield return new Fault(FindingKind.OrphanCompletion, "log", ofTask.First().Id, message)
            {
                Repair = "Remove the completions.",
                Mend = draft => draft.Log.Rows.RemoveAll(ofTask.Key),
                MendsLogOf = ofTask.Key,
            };
        }
    }

    public static IEnumerable<Fault> StaleLastPerformed(Household household, IReadOnlyList<LogRow> log)
    {
        var newest = log.NewestDays(upTo: DateOnly.MaxValue);
        foreach (var task in household.Tasks.Where(task => !task.LastPerformed.IsUnreadable))
        {
            var stated = task.LastPerformed.Day;
            var logged = newest.DayOf(task.Id);
            if (stated == logged)
            {
                continue;
            }

            var message =
                $"'{task.Name}' has LastPerformed {Show(stated)}, but its newest completion is {Show(logged)}.";
            yield return new Fault(FindingKind.StaleLastPerformed, "tasks", task.Id, message)
            {
                Repair = "Log that day if it is not logged, and take the newest.",
                Mend = draft => Reconcile(draft, task),
                MendsLogOf = task.Id,
            };
        }
    }

    public static IEnumerable<Fault> UnreadableDates(Household household, IReadOnlyList<LogRow> log)
    {
        foreach (var entry in log.Where(entry => entry.Date.IsUnreadable))
        {
            if (household.FindTask(entry.TaskId) is { } task)
            {
                var message =
                    $"Completion {entry.Id} of '{task.Name}' has the date '{entry.Date}', which is not yyyy-MM-dd. "
                    + "Correct it with Set-RegularlyCompletion.";
                yield return new Fault(FindingKind.UnreadableDate, "log", entry.Id, message);
            }
        }
    }

    public static IEnumerable<Fault> DatedAhead(Household household, IReadOnlyList<LogRow> log, DateOnly today) =>
        MarkerEdits
            .DatedAhead(household, log, today)
            .Select(found => new Fault(FindingKind.FutureCompletion, "log", found.Entry.Id, found.Message));

    private static string Show(DateOnly? day) => day?.ToIso() ?? "(none)";

    private static void Reconcile(Draft draft, TaskRow task)
    {
        if (task.LastPerformed.Day is { } day && !draft.Log.Has(task.Id, day))
        {
            draft.Log.Add(task.Id, day);
        }

        draft.Log.Reconcile(task.Id);
    }
}
