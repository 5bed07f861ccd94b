using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics.Planning;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Reports.Chart;

/// <summary>What a task's row shows on one day. The names are classes of the style sheet.</summary>
internal enum DayMark
{
    Free,
    Resting,
    Due,
    Overdue,
}

/// <param name="Note">What stands after the name in small type: the room, and in a plan the minutes.</param>
internal sealed record ChartRow(string Name, string? Room, string? Note, DayMark[] Marks)
{
    public bool HasBoxOn(int offset) => Marks[offset] is DayMark.Due or DayMark.Overdue;
}

/// <summary>One person's part of the chart: a row for each task that falls to them in its days.</summary>
internal sealed record ChartBlock(string Person, IReadOnlyList<ChartRow> Rows)
{
    public bool IsPlanned { get; init; }

    /// <summary>The whole minutes of each day. Only a plan has them, and only where tasks have minutes.</summary>
    public int[]? Totals { get; init; }

    /// <summary>A block for each owner, by name, and a last one for tasks without an owner.</summary>
    public static List<ChartBlock> OfForecast(IReadOnlyList<RegularlyTask> tasks, DateOnly today, int days) =>
        Of(tasks.SelectMany(task => task.Owner), RegularlyOccurrence.Of(tasks, today, days), today, days);

    /// <summary>The same for the people who have a turn in the plan.</summary>
    public static List<ChartBlock> OfPlan(IReadOnlyList<RegularlyOccurrence> turns, DateOnly firstDay, int days) =>
        Of(turns.Select(turn => turn.Person).OfType<string>(), turns, firstDay, days);

    private static List<ChartBlock> Of(
        IEnumerable<string> people,
        IEnumerable<RegularlyOccurrence> turns,
        DateOnly firstDay,
        int days
    )
    {
        var shown = turns.Where(turn => firstDay <= turn.Day && DayOfBox(turn) <= firstDay.Plus(days - 1)).ToList();
        var owned = shown.Where(turn => turn.Person is not null).ToLookup(turn => turn.Person!, Names.Comparer);
        var blocks = people
            .Distinct(Names.Comparer)
            .Order(Names.Comparer)
            .Select(person => OfPerson(person, [.. owned[person]], firstDay, days))
            .ToList();

        var unowned = shown.FindAll(turn => turn.Person is null);
        if (unowned.Count > 0)
        {
            blocks.Add(OfPerson(PlanSummary.Anyone, unowned, firstDay, days));
        }

        return blocks;
    }

    /// <summary>The most frequent tasks first.</summary>
    private static ChartBlock OfPerson(string person, List<RegularlyOccurrence> turns, DateOnly firstDay, int days)
    {
        var rows = turns
            .GroupBy(turn => turn.Task)
            .OrderBy(ofTask => ofTask.Key.Period)
            .ThenBy(ofTask => ofTask.Key.Name, Names.Comparer)
            .Select(ofTask => new ChartRow(
                ofTask.Key.Name,
                ofTask.Key.Room,
                NoteOn(ofTask.First()),
                Marks(ofTask.Key, ofTask, firstDay, days)
            ));
        var minutes = turns
            .Where(turn => turn.Assignment?.Minutes is not null)
            .ToLookup(turn => turn.Day, turn => turn.Assignment!.Minutes!.Value);
        var totals = Enumerable
            .Range(0, days)
            .Select(offset => (int)Math.Ceiling(minutes[firstDay.Plus(offset)].Sum()));
        return new ChartBlock(person, [.. rows])
        {
            IsPlanned = turns.Exists(turn => turn.Assignment is not null),
            Totals = minutes.Count == 0 ? null : [.. totals],
        };
    }

    private static string? NoteOn(RegularlyOccurrence turn)
    {
        var parts = new[] { turn.Task.Room, turn.Assignment?.Duration?.Replace(' ', TextWrapping.NoBreakSpace) }
            .OfType<string>()
            .ToList();
        return parts.Count == 0 ? null : string.Join(", ", parts);
    }

    private static DayMark[] Marks(
        RegularlyTask task,
        IEnumerable<RegularlyOccurrence> turns,
        DateOnly firstDay,
        int days
    )
    {
        var marks = new DayMark[days];
        for (var day = 0; day < days; day++)
        {
            marks[day] = task.Row.Extras.Counts(firstDay.Plus(day)) ? DayMark.Free : DayMark.Resting;
        }

        foreach (var turn in turns)
        {
            // A chore is not late for having been planned after its day.
            var day = DayOfBox(turn);
            var isOverdue = turn.Number == 1 && task.Row.Due(firstDay) < (turn.Assignment is null ? day : firstDay);
            marks[day.DayNumber - firstDay.DayNumber] = isOverdue ? DayMark.Overdue : DayMark.Due;
        }

        return marks;
    }

    // What was late before a holiday falls due during it. It waits for the first day back, unless that day was chosen.
    private static DateOnly DayOfBox(RegularlyOccurrence next)
    {
        var holiday = next.Task.Row.Extras.Holidays.FirstOrDefault(holiday => holiday.Contains(next.Day));
        var wasDayChosen = next.Assignment is not null || next.Task.Row.StandingPutOff?.Until == next.Day;
        return holiday is null || wasDayChosen ? next.Day : holiday.Until;
    }
}
