using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>A due date, and what last moved it from the day that the period alone gives.</summary>
internal readonly record struct NextDue(DateOnly Day, TaskRest? MovedBy = null);

/// <summary>When a task is due and how urgent it is, in whole days.</summary>
internal static class Schedule
{
    // The app needs a date even for a rest without an end.
    private const int OpenEndYears = 10;

    private const double UrgencyWhenJustDone = -1;

    /// <summary>The date that the app works out from the row's columns, knowing nothing of its extras.</summary>
    public static DateOnly? DueByPeriod(this TaskRow task)
    {
        if (task.Period <= 0 || task.IsRetired)
        {
            return null;
        }

        return task.LastPerformed.Day?.Plus(task.Period) ?? task.FirstDue.Day ?? task.Created.Day?.Plus(task.Period);
    }

    public static DateOnly? Due(this TaskRow task, DateOnly today) =>
        task.Extras.MovesDueDate ? task.NextDue(today)?.Day : task.DueByPeriod();

    /// <summary>
    /// The one rule: the day chosen, or else the period's; later by the holidays since; not before the season opens;
    /// and far off while the task is suspended.
    /// </summary>
    public static NextDue? NextDue(this TaskRow task, DateOnly today)
    {
        if (task.IsRetired)
        {
            return null;
        }

        var due = AfterPutOffAndHolidays(task, today);
        if (due is { } unseasoned && task.Extras.Season is { IsAllYear: false } season)
        {
            due = InSeason(unseasoned, season, task.Extras.Holidays, today);
        }

        if (task.Period > 0 && task.Extras.SuspendedFrom is { } from && (from <= today || from <= due?.Day))
        {
            var openEnd = OpenEnd(from, today).Plus(task.Period);
            return new NextDue(due?.Day > openEnd ? due.Value.Day : openEnd, TaskRest.Suspended);
        }

        return due;
    }

    /// <summary>Why the task is resting today, if it is.</summary>
    public static TaskRest? Rest(this TaskRow task, DateOnly today)
    {
        if (!task.Extras.MovesDueDate || task.NextDue(today) is not { } due)
        {
            return null;
        }

        if (due.Day > today && due.MovedBy is not (null or TaskRest.Holiday))
        {
            return due.MovedBy;
        }

        return task.Extras.Holidays.Contains(today) ? TaskRest.Holiday : null;
    }

    /// <summary>The days on which the task falls due if it is done on each, and today if it is late.</summary>
    public static IEnumerable<DateOnly> DueDates(this TaskRow task, DateOnly today)
    {
        var due = task.NextDue(today);
        var next = task with { Extras = task.Extras with { PutOff = null } };
        while (due is { MovedBy: not TaskRest.Suspended, Day: var dueDay })
        {
            var day = dueDay > today ? dueDay : today;
            yield return day;
            if (day.DayNumber + (long)task.Period > DateOnly.MaxValue.DayNumber)
            {
                yield break;
            }

            due = task.Extras.StopsClock
                ? (next with { LastPerformed = day }).NextDue(day)
                : new NextDue(day.Plus(task.Period));
        }
    }

    /// <summary>The first due date as the phone has it: a task that was never done moves by it.</summary>
    public static DateOnly? MovedFirstDue(this TaskRow task, DateOnly today)
    {
        var isMoved = task.LastPerformed.Day is null && task.Due(today) != task.DueByPeriod();
        return isMoved ? task.Due(today) : task.FirstDue.Day;
    }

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

    /// <summary>
    /// Moves a due date by the days away since the clock began to run. A holiday that is still to come hides nothing
    /// that falls due before it.
    /// </summary>
    public static DateOnly AfterHolidays(DateOnly due, DateOnly since, IEnumerable<Holiday> holidays, DateOnly today)
    {
        foreach (var holiday in holidays)
        {
            if (holiday.From <= today || holiday.From <= due)
            {
                due = due.Plus(holiday.DaysIn(since, holiday.Until));
            }
        }

        return due;
    }

    // Ten days away are ten periods of a daily task, which would put it far below a yearly one. So tasks that a rest
    // has moved more than a period ahead rank alike, and go by their dates.
    private static double UrgencyForOrder(TaskRow task, DateOnly today) =>
        task.Urgency(today) switch
        {
            null => double.NegativeInfinity,
            < UrgencyWhenJustDone when task.Due(today) != task.DueByPeriod() => UrgencyWhenJustDone,
            { } urgency => urgency,
        };

    private static NextDue? AfterPutOffAndHolidays(TaskRow task, DateOnly today)
    {
        if (ChosenDay(task) is { } chosen)
        {
            // A chosen day already allows for the holidays that begin by then.
            var later = task.Extras.Holidays.Where(holiday => holiday.From > chosen.Day);
            return Moved(chosen, AfterHolidays(chosen.Day, chosen.Day, later, today), TaskRest.Holiday);
        }

        if (task.DueByPeriod() is not { } due)
        {
            return null;
        }

        var moved = AfterHolidays(due, ClockStart(task, due), task.Extras.Holidays, today);
        return Moved(new NextDue(due), moved, TaskRest.Holiday);
    }

    // Nothing can make the phone's date earlier than the newest completion and the period do.
    private static NextDue? ChosenDay(TaskRow task)
    {
        var lastDone = task.LastPerformed.Day;
        if (task.Period <= 0 || task.Extras.PutOff is not { } putOff || putOff.IsEndedBy(lastDone))
        {
            return null;
        }

        return putOff.Until < lastDone?.Plus(task.Period)
            ? null
            : new NextDue(putOff.Until, putOff.IsSkip ? TaskRest.Skipped : TaskRest.PutOff);
    }

    private static DateOnly ClockStart(TaskRow task, DateOnly due)
    {
        var periodBeforeDue = due.Plus(-task.Period);
        var createdEarlier = task.Created.Day < periodBeforeDue ? task.Created.Day : null;
        return task.LastPerformed.Day ?? createdEarlier ?? periodBeforeDue;
    }

    // What was left undone last season is due when this one opens. A holiday may carry that past its end again.
    private static NextDue InSeason(NextDue due, Season season, Holidays holidays, DateOnly today)
    {
        while (true)
        {
            var opening = season.Opening(due.Day > today ? due.Day : today);
            if (opening <= due.Day)
            {
                return due;
            }

            due = new NextDue(AfterHolidays(opening, opening, holidays, today), TaskRest.OutOfSeason);
        }
    }

    // It stays the same for years, so that writes leave the marker alone, and is never less than a year away.
    private static DateOnly OpenEnd(DateOnly from, DateOnly today)
    {
        var renewals = Math.Max(0, today.Year - from.Year + 1) / OpenEndYears;
        var years = (renewals + 1) * OpenEndYears;
        return from.Year + years > DateOnly.MaxValue.Year ? DateOnly.MaxValue : from.AddYears(years);
    }

    private static NextDue Moved(NextDue due, DateOnly day, TaskRest reason) =>
        day == due.Day ? due : new NextDue(day, reason);
}
