using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Tests.Statistics;

internal static class Measured
{
    public static DateOnly Day(string text) => StoredDate.Parse(text).Day!.Value;

    /// <summary>One task whose last performed day agrees with this log.</summary>
    public static RegularlyStatistics Log(int period, string[] log, string today, string? from = null) =>
        Task(
            new TaskRow(1, "Dust", period) { LastPerformed = log.Max(date => StoredDate.Parse(date).Day) },
            log,
            today,
            from
        );

    public static RegularlyStatistics Task(TaskRow task, string[] log, string today, string? from = null)
    {
        var household = Household
            .Of([task], [], [], [.. log.Select((date, index) => new LogRow(index + 1, 1, StoredDate.Parse(date), ""))])
            .AsOf(Day(today));
        var window = new Window(from is null ? null : Day(from), Day(today));
        return RegularlyStatistics.Of(household, household.Tasks, window).Single();
    }

    /// <summary>One task done after each of these gaps, and last so many days ago.</summary>
    public static RegularlyStatistics Gaps(int period, int[] gaps, int daysAgo = 0)
    {
        var day = Day("2020-01-01");
        string[] log = [day.ToIso(), .. gaps.Select(gap => (day = day.AddDays(gap)).ToIso())];
        return Log(period, log, day.AddDays(daysAgo).ToIso());
    }
}
