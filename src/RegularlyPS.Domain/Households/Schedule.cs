using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>A due date, and what last moved it from the day that the period and any fixed days give.</summary>
internal readonly record struct NextDue(DateOnly Day, TaskRest? MovedBy = null);

/// <summary>When a task is due.</summary>
internal static class Schedule
{
    // The app needs a date even for a rest without an end.
    private const int OpenEndYears = 10;

    // Ten months: a task with such a period is done once in a season, and waiting for the next would cost it a year.
    private const int ShortestYearlyPeriod = 300;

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
    /// The one rule: the day chosen, or else that of the period and the fixed days; later by the holidays since; in
    /// season; and far off while the task is suspended.
    /// </summary>
    public static NextDue? NextDue(this TaskRow task, DateOnly today)
    {
        if (task.Period <= 0 || task.IsRetired)
        {
            return null;
        }

        var planned = ChosenDay(task) ?? (task.DueByRhythm() is { } day ? new NextDue(day) : null);
        var due = planned is null ? null : (NextDue?)AfterRests(task, planned.Value, today);
        if (task.Extras.SuspendedFrom is { } from && (from <= today || from <= due?.Day))
        {
            var openEnd = task.FixedDayFrom(OpenEnd(from, today).Plus(task.Period));
            return new NextDue(due?.Day > openEnd ? due.Value.Day : openEnd, TaskRest.Suspended);
        }

        return due;
    }

    /// <summary>The date by the period and any fixed days, before all rests.</summary>
    public static DateOnly? DueByRhythm(this TaskRow task)
    {
        if (task.Extras.On is not { } days || task.DueByPeriod() is not { } byPeriod)
        {
            return task.DueByPeriod();
        }

        return (task.LastPerformed.Day, task.FirstDue.Day, task.Created.Day) switch
        {
            ({ } done, _, _) => days.Following(done, task.Period),
            (_, { } firstDue, _) => days.OnOrAfter(firstDue),
            (_, _, { } created) when days.AreAllUsedBy(task.Period) => days.OnOrAfter(created),
            _ => days.Nearest(byPeriod),
        };
    }

    /// <summary>
    /// The nearest that the app can come to our date. Nothing makes its date earlier than a completion and the period do.
    /// </summary>
    public static DateOnly? DueOnPhone(this TaskRow task, DateOnly today) =>
        task.LastPerformed.Day is not null && task.Due(today) < task.DueByPeriod()
            ? task.DueByPeriod()
            : task.Due(today);

    /// <summary>The earliest day that a task which has been done can be put off to.</summary>
    public static DateOnly? EarliestDue(this TaskRow task)
    {
        if (task.LastPerformed.Day is null || task.DueByPeriod() is not { } byPeriod)
        {
            return null;
        }

        var earliest = task.DueByRhythm() is { } fixedDay && fixedDay < byPeriod ? fixedDay : byPeriod;
        var closing = ClosingToKeep(task, byPeriod);
        return closing < earliest ? closing : earliest;
    }

    /// <summary>
    /// The day that a skip chooses: that of a completion today or, with fixed days, the one after the next. A season or
    /// a suspension comes on top of it.
    /// </summary>
    public static DateOnly DayAfterSkip(this TaskRow task, DateOnly today)
    {
        if (task.Extras.On is not { } days)
        {
            return AfterHolidays(today.Plus(task.Period), today, task.Extras.Holidays, today);
        }

        var unsuspended = task with { Extras = task.Extras with { SuspendedFrom = null } };
        var day = unsuspended.Due(today) ?? today;
        do
        {
            day = days.AreAllUsedBy(task.Period) ? days.OnOrAfter(day.Plus(1)) : days.Following(day, task.Period);
        } while (day <= today && day < DateOnly.MaxValue.Plus(-FixedDays.LastDayOfMonth));

        return day;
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
            var longestStep = (long)task.Period + (task.Extras.On is null ? 0 : FixedDays.LastDayOfMonth);
            if (day.DayNumber + longestStep > DateOnly.MaxValue.DayNumber)
            {
                yield break;
            }

            due = next.Extras.MovesDueDate
                ? (next with { LastPerformed = day }).NextDue(day)
                : new NextDue(day.Plus(task.Period));
        }
    }

    /// <summary>The first due date that the user gave, or the day that they chose in its place.</summary>
    public static DateOnly? ChosenFirstDue(this TaskRow task) =>
        (task.LastPerformed.Day is null ? ChosenDay(task)?.Day : null) ?? task.FirstDue.Day;

    /// <summary>The days from one due date to the next: the period, or on average those between fixed days.</summary>
    public static double MeanGap(this TaskRow task) => task.Extras.On?.MeanGapWith(task.Period) ?? task.Period;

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

    private static NextDue? ChosenDay(TaskRow task)
    {
        if (task.Period <= 0 || task.StandingPutOff is not { } putOff || putOff.Until < task.EarliestDue())
        {
            return null;
        }

        return putOff.IsSkip
            ? new NextDue(task.FixedDayFrom(putOff.Until), TaskRest.Skipped)
            : new NextDue(putOff.Until, TaskRest.PutOff);
    }

    private static NextDue AfterRests(TaskRow task, NextDue planned, DateOnly today)
    {
        var due = Moved(planned, AfterHolidays(task, planned, today), TaskRest.Holiday);
        if (task.Extras.Season is not { IsAllYear: false } season)
        {
            return due;
        }

        if (ClosingToKeep(task, planned.Day) is { } closing && due.Day > closing)
        {
            due = due with { Day = LastFreeDay(task, season, closing) ?? due.Day };
        }

        return InOpenSeason(task, due, season, today);
    }

    private static DateOnly AfterHolidays(TaskRow task, NextDue planned, DateOnly today)
    {
        var holidays = task.Extras.Holidays;
        if (task.Extras.On is not null || holidays.Count == 0)
        {
            return holidays.Contains(planned.Day) ? FirstFreeDay(task, planned.Day) : planned.Day;
        }

        // A chosen day already allows for the holidays that begin by then.
        return planned.MovedBy is null
            ? AfterHolidays(planned.Day, ClockStart(task, planned.Day), holidays, today)
            : AfterHolidays(planned.Day, planned.Day, holidays.Where(holiday => holiday.From > planned.Day), today);
    }

    private static DateOnly ClockStart(TaskRow task, DateOnly due)
    {
        var periodBeforeDue = due.Plus(-task.Period);
        var createdEarlier = task.Created.Day < periodBeforeDue ? task.Created.Day : null;
        return task.LastPerformed.Day ?? createdEarlier ?? periodBeforeDue;
    }

    // A yearly task keeps to the season that is nearest to its day, however far a holiday would carry it.
    private static DateOnly? ClosingToKeep(TaskRow task, DateOnly day) =>
        task is { Period: >= ShortestYearlyPeriod, Extras.Season: { IsAllYear: false } season }
            ? season.NearestClosing(day)
            : null;

    // What was left undone last season is due when this one opens. A holiday may carry that past its end again.
    private static NextDue InOpenSeason(TaskRow task, NextDue due, Season season, DateOnly today)
    {
        while (true)
        {
            var opening = season.Opening(due.Day > today ? due.Day : today);
            if (opening <= due.Day)
            {
                return due;
            }

            var isClockRunning = task.Extras.On is null && task.Period < ShortestYearlyPeriod;
            var day = isClockRunning
                ? AfterHolidays(opening, opening, task.Extras.Holidays, today)
                : FirstFreeDay(task, opening);
            due = new NextDue(day, TaskRest.OutOfSeason);
        }
    }

    private static DateOnly FixedDayFrom(this TaskRow task, DateOnly day) => task.Extras.On?.OnOrAfter(day) ?? day;

    // A free day is a day at home and, if the task has fixed days, one of those.
    private static DateOnly FirstFreeDay(TaskRow task, DateOnly from)
    {
        var day = task.FixedDayFrom(from);
        while (task.Extras.Holidays.Around(day) is { } holiday)
        {
            day = task.FixedDayFrom(holiday.Until);
        }

        return day;
    }

    private static DateOnly? LastFreeDay(TaskRow task, Season season, DateOnly closing)
    {
        for (var day = closing; season.Contains(day); day = day.Plus(-1))
        {
            if (!task.Extras.Holidays.Contains(day) && task.FixedDayFrom(day) == day)
            {
                return day;
            }
        }

        return null;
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
