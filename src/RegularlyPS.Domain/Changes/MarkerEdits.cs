using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Changes;

/// <summary>
/// Tells what people have done to a file's markers on the phone, since the next write puts those back. Markers that
/// are only behind, because time has passed or a task was ticked, are renewed without a word.
/// </summary>
internal static class MarkerEdits
{
    // A tick as recent as this may be newer than the markers.
    private const int DaysBetweenTrips = 7;

    public static IEnumerable<string> In(Household household, DateOnly today)
    {
        var markers = household.Markers;
        var tasks = household
            .Tasks.Where(task => task.Extras.MovesDueDate || markers.Entries.Contains(task.Id))
            .ToList();
        var worded = tasks.FindAll(task => markers.Entries[task.Id].Any(HasTypedWords));
        if (worded.Count > 0)
        {
            yield return $"A marker keeps no notes, so the words typed in one go to the details of {NamesOf(worded)}.";
        }

        var stray = tasks.FindAll(task => HasStrayMarker(task, markers));
        if (stray.Count > 0)
        {
            yield return $"The log of {NamesOf(stray)} has a marker, but the details name no such rest, so the marker is "
                + "removed. To pass over a task, use Skip-RegularlyTask.";
        }

        var moved = WithMarkerMoved(household, [.. tasks.Except(stray)], today);
        if (moved.Count > 0)
        {
            yield return $"The marker of {NamesOf(moved)} was missing or on another day, and is put back. To end a rest, use "
                + "Resume-RegularlyTask or Set-RegularlyTask -Clear Due, or delete its part of the details on the phone.";
        }
    }

    /// <summary>
    /// The completions that are dated ahead, and what to say of each. Any may be a marker that lost its note.
    /// </summary>
    public static IEnumerable<(LogRow Entry, string Message)> DatedAhead(
        Household household,
        IEnumerable<LogRow> log,
        DateOnly today
    )
    {
        foreach (var entry in log.Where(entry => entry.Date.Day > today))
        {
            if (household.FindTask(entry.TaskId) is { } task)
            {
                yield return (
                    entry,
                    $"'{task.Name}' has a completion that is dated ahead, on {entry.Date}, and holds it back. "
                        + $"If that is wrong: Remove-RegularlyCompletion -Id {entry.Id}"
                );
            }
        }
    }

    private static bool HasTypedWords(LogRow marker) => MarkerNote.TypedBeside(marker.Note).Length > 0;

    // It was typed by hand, or its part of the details line was deleted. We never write two. A line that has
    // become unreadable has a report of its own.
    private static bool HasStrayMarker(TaskRow task, StoredMarkers markers) =>
        markers.Entries[task.Id].Count(StoredMarkers.IsLive) > (task.Extras.MovesDueDate ? 1 : 0)
        && DetailsLine.UnreadableIn(task.Details) is null;

    private static List<TaskRow> WithMarkerMoved(Household household, List<TaskRow> tasks, DateOnly today)
    {
        var markers = household.Markers;
        var behind = tasks.FindAll(task => markers.DueOnPhone(task) != task.DueOnPhone(today) && MustBeMarked(task));
        var log = household.Log.ReadOfTasks(behind.Select(task => task.Id).ToHashSet()).ToLookup(entry => entry.TaskId);
        return behind.FindAll(task => !IsExplainedByTick(task));

        // A rest that only the passing days have brought into force may not have had a marker yet.
        bool MustBeMarked(TaskRow task)
        {
            var due = task.NextDue(today);
            var since = task.LastPerformed.Day ?? task.Created.Day ?? today;
            var isTypedOnPhone = task.StandingPutOff is { ChosenOn: null, LastDone: null };
            var wasMarkedAtLastWrite = due?.MovedBy is TaskRest.Suspended || due == task.NextDue(since);
            return due is not null
                && task.DueOnPhone(today) != task.DueByPeriod()
                && wasMarkedAtLastWrite
                && !isTypedOnPhone;
        }

        // A chosen day and a suspension stand whatever is ticked. Other dates follow from the newest completion.
        bool IsExplainedByTick(TaskRow task) =>
            (task.NextDue(today)?.MovedBy, markers.Entries[task.Id].Where(StoredMarkers.IsLive).ToList()) switch
            {
                (TaskRest.Skipped or TaskRest.PutOff or TaskRest.Suspended, _) => false,
                (_, [var marker]) => log[task.Id].Any(entry => entry.Id > marker.Id),
                (TaskRest.Holiday, _) => task.LastPerformed.Day >= today.Plus(-DaysBetweenTrips),
                _ => true,
            };
    }

    private static string NamesOf(List<TaskRow> tasks) => Wording.List(tasks.ConvertAll(task => $"'{task.Name}'"));
}
