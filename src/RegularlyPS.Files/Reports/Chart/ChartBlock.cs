using RegularlyPS.Domain.Households;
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

internal sealed record ChartRow(string Name, string? Room, DayMark[] Marks);

/// <summary>One person's part of the chart: a row for each task that falls to them in its days.</summary>
internal sealed record ChartBlock(string Person, IReadOnlyList<ChartRow> Rows)
{
    private const string Anyone = "Anyone";

    /// <summary>A block for each owner, by name, and a last one for tasks without an owner.</summary>
    public static List<ChartBlock> Of(IReadOnlyList<RegularlyTask> tasks, DateOnly today, int days)
    {
        var occurrences = RegularlyOccurrence
            .Of(tasks, today, days)
            .Where(next => DayOfBox(next) <= today.Plus(days - 1))
            .ToList();
        var owned = occurrences.Where(next => next.Person is not null).ToLookup(next => next.Person!, Names.Comparer);
        var people = tasks.SelectMany(task => task.Owner).Distinct(Names.Comparer).Order(Names.Comparer);
        var blocks = people.Select(person => new ChartBlock(person, RowsOf(owned[person], today, days))).ToList();

        var unowned = RowsOf(occurrences.Where(next => next.Person is null), today, days);
        if (unowned.Count > 0)
        {
            blocks.Add(new ChartBlock(Anyone, unowned));
        }

        return blocks;
    }

    /// <summary>The most frequent tasks first.</summary>
    private static List<ChartRow> RowsOf(IEnumerable<RegularlyOccurrence> occurrences, DateOnly today, int days) =>
        occurrences
            .GroupBy(next => next.Task)
            .OrderBy(ofTask => ofTask.Key.Period)
            .ThenBy(ofTask => ofTask.Key.Name, Names.Comparer)
            .Select(ofTask => new ChartRow(ofTask.Key.Name, ofTask.Key.Room, Marks(ofTask.Key, ofTask, today, days)))
            .ToList();

    private static DayMark[] Marks(RegularlyTask task, IEnumerable<RegularlyOccurrence> due, DateOnly today, int days)
    {
        var marks = new DayMark[days];
        for (var day = 0; day < days; day++)
        {
            marks[day] = task.Row.Extras.Counts(today.Plus(day)) ? DayMark.Free : DayMark.Resting;
        }

        foreach (var next in due)
        {
            var day = DayOfBox(next);
            var isOverdue = next.Number == 1 && task.Row.Due(today) < day;
            marks[day.DayNumber - today.DayNumber] = isOverdue ? DayMark.Overdue : DayMark.Due;
        }

        return marks;
    }

    // What was late before a holiday falls due during it. It waits for the first day back, unless that day was chosen.
    private static DateOnly DayOfBox(RegularlyOccurrence next)
    {
        var extras = next.Task.Row.Extras;
        var holiday = extras.Holidays.FirstOrDefault(holiday => holiday.Contains(next.Day));
        return holiday is null || extras.PutOff?.Until == next.Day ? next.Day : holiday.Until;
    }
}
