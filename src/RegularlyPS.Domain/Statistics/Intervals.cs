namespace RegularlyPS.Domain.Statistics;

/// <summary>What the gaps between a task's completion days add up to. A gap no longer than the period is on time.</summary>
internal readonly record struct Intervals(
    double? MeanInterval,
    double? MedianInterval,
    int OnTimeGaps,
    int LastStreak,
    int LongestStreak
)
{
    public static Intervals Of(ReadOnlySpan<int> days, int period)
    {
        if (days.Length < 2)
        {
            return default;
        }

        var gaps = Gaps(days);
        var (onTime, streak, longest) = (0, 0, 0);
        foreach (var gap in gaps)
        {
            streak = gap <= period ? streak + 1 : 0;
            onTime += Math.Sign(streak);
            longest = Math.Max(longest, streak);
        }

        Array.Sort(gaps);
        var median = (gaps[(gaps.Length - 1) / 2] + gaps[gaps.Length / 2]) / 2.0;
        return new Intervals((days[^1] - days[0]) / (double)gaps.Length, median, onTime, streak, longest);
    }

    /// <summary>The days from each completion to the next, oldest first; only the newest if there are more than <paramref name="limit"/>.</summary>
    public static int[] Gaps(ReadOnlySpan<int> days, int limit = int.MaxValue)
    {
        var gaps = new int[Math.Clamp(days.Length - 1, 0, limit)];
        for (var i = 1; i <= gaps.Length; i++)
        {
            gaps[^i] = days[^i] - days[^(i + 1)];
        }

        return gaps;
    }

    /// <summary>The share of all the tasks' gaps that were on time, so a daily task weighs more than a yearly one.</summary>
    public static double? OnTimeRate(IReadOnlyList<RegularlyStatistics> tasks) =>
        Share(tasks.Sum(task => task.OnTimeGaps), tasks.Sum(task => task.JudgedGaps));

    public static double? Share(int onTime, int gaps) => gaps == 0 ? null : onTime / (double)gaps;
}
