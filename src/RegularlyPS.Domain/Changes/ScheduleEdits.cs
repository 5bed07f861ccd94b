using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Changes;

/// <summary>
/// Skipping, putting off, suspending and resuming. Each stores what was meant, and moves no date itself.
/// </summary>
internal static class ScheduleEdits
{
    /// <summary>Passes over the task's next time. Its log must be open.</summary>
    public static void Skip(Draft draft, long taskId)
    {
        var task = RequirePeriod(draft.Task(taskId), "skipped");
        var today = draft.Today;
        var day = task.DayAfterSkip(today);

        // A season or a suspension comes on top of the day that is chosen, so a skip takes nothing from those.
        var unrested = task with { Extras = task.Extras with { Season = null, SuspendedFrom = null } };
        if (unrested.Due(today) is { } due && due > day)
        {
            draft.Remarks.Warn($"The skip brings '{task.Name}' forward from {due.ToIso()} to {day.ToIso()}.");
        }

        Choose(draft, taskId, day, isSkip: true);
    }

    /// <summary>Makes the task due on a day. Its log must be open.</summary>
    public static void PutOff(Draft draft, long taskId, DateOnly day)
    {
        var task = draft.Task(taskId);
        RequirePossibleDue(task with { LastPerformed = draft.Log.LastDone(taskId) }, day);
        var firstDue = task.LastPerformed.Day is null ? task.FirstDue.Day : null;
        var isDueThenAlready = (task.StandingPutOff?.Until ?? firstDue) == day && task.Due(draft.Today) == day;
        if (!isDueThenAlready)
        {
            Choose(draft, taskId, day, isSkip: false);
        }
    }

    /// <summary>Throws unless the phone can be brought to this due date.</summary>
    public static void RequirePossibleDue(TaskRow task, DateOnly day)
    {
        RequirePeriod(task, "put off");
        if (task.LastPerformed.Day is { } lastDone && task.EarliestDue() is { } earliest && day < earliest)
        {
            throw Problems.DueTooEarly(task.Name, day, lastDone, earliest).ToException();
        }
    }

    /// <summary>
    /// Stops the task's clock from one day up to the first day back, or with none until it is resumed.
    /// </summary>
    public static void Suspend(Draft draft, long taskId, DateOnly from, DateOnly? until)
    {
        var task = RequirePeriod(draft.Task(taskId), "suspended");
        if (until is { } firstDayBack)
        {
            SetHolidays(draft, task, task.Extras.Holidays.With(new Holiday(from, firstDayBack)));
        }
        else if (!task.Extras.IsSuspended(from))
        {
            draft.TaskRows.Update(task with { Extras = task.Extras with { SuspendedFrom = from } });
        }
    }

    /// <summary>
    /// Makes a day the first day back for the tasks that are away or suspended on it. If none is, it calls off the next
    /// rest that each has ahead. Gives the tasks that had either.
    /// </summary>
    public static IReadOnlyList<long> Resume(Draft draft, IReadOnlyList<long> taskIds, DateOnly day)
    {
        var away = taskIds.Where(id => IsAway(draft.Task(id).Extras, day)).ToList();
        if (away.Count > 0)
        {
            away.ForEach(id => EndRest(draft, draft.Task(id), day));
            return away;
        }

        return CallOffNextRests(draft, taskIds, day);
    }

    /// <summary>The task is away or suspended on the day, or will be later.</summary>
    public static bool CanResume(TaskExtras extras, DateOnly day) =>
        IsAway(extras, day) || NextRest(extras, day) is not null;

    /// <summary>
    /// Gives the task other holidays, and moves a day that was chosen by the days gained or lost since the choice.
    /// Holidays only strike out fixed days, so those stay.
    /// </summary>
    public static void SetHolidays(Draft draft, TaskRow task, Holidays holidays)
    {
        var edited = task.WithHolidays(holidays).WithPutOffPinned();
        if (task.Extras.On is null && edited.StandingPutOff is { } putOff)
        {
            var periodBefore = putOff.Until.Plus(-task.Period);
            var chosenOn = putOff.ChosenOn ?? (periodBefore < draft.Today ? periodBefore : draft.Today);
            var until = Rescheduled(putOff.Until, chosenOn, task.Extras.Holidays, holidays);
            edited = edited.WithPutOff(putOff with { Until = until });
        }

        draft.TaskRows.Update(edited);
    }

    // The day that is as many days at home after the start as it was before.
    private static DateOnly Rescheduled(DateOnly day, DateOnly start, Holidays before, Holidays after)
    {
        if (before.DaysIn(start, day.Plus(1)) == after.DaysIn(start, day.Plus(1)))
        {
            return day;
        }

        var withoutHolidays = day.Plus(-before.DaysIn(start, day));
        return Schedule.AfterHolidays(withoutHolidays, start, after, today: start);
    }

    // Whoever is just back from a holiday may resume out of habit, and would not notice that the next one is gone.
    private static List<long> CallOffNextRests(Draft draft, IReadOnlyList<long> taskIds, DateOnly day)
    {
        var calledOff = new List<(long TaskId, DateOnly From)>();
        foreach (var task in taskIds.Select(draft.Task))
        {
            if (NextRest(task.Extras, day) is { } firstDayAway)
            {
                EndRest(draft, task, firstDayAway);
                calledOff.Add((task.Id, firstDayAway));
            }
        }

        foreach (var (from, count) in calledOff.CountBy(rest => rest.From))
        {
            draft.Remarks.Warn(
                $"No chosen task is resting on {day.ToIso()}, so the rest from {from.ToIso()} is called off "
                    + $"for {Wording.Count(count, "task")}."
            );
        }

        return calledOff.ConvertAll(rest => rest.TaskId);
    }

    private static bool IsAway(TaskExtras extras, DateOnly day) =>
        extras.IsSuspended(day) || extras.Holidays.Contains(day);

    private static DateOnly? NextRest(TaskExtras extras, DateOnly day) =>
        extras
            .Holidays.Select(holiday => (DateOnly?)holiday.From)
            .Append(extras.SuspendedFrom)
            .Where(from => from > day)
            .Min();

    // The days of a suspension that has ended are a holiday like any other.
    private static void EndRest(Draft draft, TaskRow task, DateOnly firstDayBack)
    {
        var holidays = task.Extras.Holidays;
        if (holidays.Around(firstDayBack) is { } current)
        {
            holidays = holidays.Without(current with { From = firstDayBack });
        }

        if (task.Extras.SuspendedFrom is { } from && from <= firstDayBack)
        {
            holidays = holidays.With(new Holiday(from, firstDayBack));
            task = task with { Extras = task.Extras with { SuspendedFrom = null } };
        }

        SetHolidays(draft, task, holidays);
    }

    private static void Choose(Draft draft, long taskId, DateOnly day, bool isSkip)
    {
        var putOff = new PutOff(day, isSkip, LastDone: null) { ChosenOn = draft.Today };
        draft.Log.Reconcile(taskId);
        var task = draft.Task(taskId);
        task = draft.TaskRows.Update(task.WithPutOff(putOff.After(task.LastPerformed.Day)));
        switch (task.NextDue(draft.Today))
        {
            case { MovedBy: TaskRest.Suspended }:
                draft.Remarks.Warn($"'{task.Name}' is suspended, so it is not due until Resume-RegularlyTask.");
                break;
            case { MovedBy: TaskRest.Holiday } due when !isSkip && task.Extras.Holidays.Contains(day):
                draft.Remarks.Warn($"'{task.Name}' is on holiday on {day.ToIso()}, so it is due on {due.Day.ToIso()}.");
                break;
            case { } due when !isSkip && (due.MovedBy == TaskRest.OutOfSeason || due.Day < day):
                draft.Remarks.Warn(
                    $"'{task.Name}' has the season {task.Extras.Season}, so it is due on {due.Day.ToIso()}, "
                        + $"not {day.ToIso()}."
                );
                break;
        }
    }

    private static TaskRow RequirePeriod(TaskRow task, string action) =>
        task.Period > 0 ? task : throw Problems.TaskHasNoPeriod(task.Name, action).ToException();
}
