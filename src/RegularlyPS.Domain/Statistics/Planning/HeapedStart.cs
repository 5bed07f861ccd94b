using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Statistics.Planning;

/// <summary>New tasks of one period all fall due on one day, and so on the same day ever after.</summary>
internal static class HeapedStart
{
    /// <summary>More chores than this, beside the daily ones, make a heavy day.</summary>
    private const int MostOnOneDay = 7;

    private const int DaysAdvised = 28;

    /// <summary>Null unless many tasks that were made today, and that a plan could move, share a first day.</summary>
    /// <param name="namedDatabase">Null if commands find the database without being told.</param>
    public static string? Advice(IEnumerable<TaskRow> added, DateOnly today, string? namedDatabase)
    {
        var (day, count) = added
            .Where(task => task.Created.Day == today && CanBeSpread(task, today))
            .Select(task => task.Due(today))
            .OfType<DateOnly>()
            .CountBy(due => due)
            .DefaultIfEmpty()
            .MaxBy(heap => heap.Value);
        var database = namedDatabase is null ? "" : $" -Database {ScriptText.Literal(namedDatabase)}";
        return count > MostOnOneDay
            ? $"{count} new chores are first due on {day.ToIso()}. To spread them, run:{Environment.NewLine}"
                + $"  Get-ChorePlan -Days {DaysAdvised}{database} | Set-RegularlyTask"
            : null;
    }

    private static bool CanBeSpread(TaskRow task, DateOnly today) =>
        task.Period > 1
        && task.NextDue(today) is { } due
        && new ChoreToPlan(task, Minutes: 1).MayComeEarly(due, today.Plus(DaysAdvised - 1));
}
