namespace RegularlyPS.Domain.Statistics;

/// <summary>
/// What the gaps between a task's completion days add up to. A gap no longer than the period is on time.
/// </summary>
internal readonly record struct Intervals(
    double? MeanInterval,
    double? MedianInterval,
    int OnTimeGaps,
    int LastStreak,
    int LongestStreak
)
{
    /// <param name="days">Distinct day numbers, oldest first.</param>
    public static Intervals Of(ReadOnlySpan<int> days, int period)
    {
        var gaps = Gaps(days);
        if (gaps.Length == 0)
        {
            return default;
        }

        var onTimeGaps = 0;
        var streak = 0;
        var longestStreak = 0;
        foreach (var gap in gaps)
        {
            if (gap > period)
            {
                streak = 0;
                continue;
            }

            onTimeGaps++;
            streak++;
            longestStreak = Math.Max(longestStreak, streak);
        }

        var mean = (days[^1] - days[0]) / (double)gaps.Length;
        Array.Sort(gaps);
        var median = (gaps[(gaps.Length - 1) / 2] + gaps[gaps.Length / 2]) / 2.0;
        return new Intervals(mean, median, onTimeGaps, streak, longestStreak);
    }

    /// <summary>
    /// The days from each completion to the next, oldest first; only the newest if there are more than
    /// <paramref name="limit"/>.
    /// </summary>
    public static int[] Gaps(ReadOnlySpan<int> days, int limit = int.MaxValue)
    {
        var gaps = new int[Math.Clamp(days.Length - 1, 0, limit)];
        for (var i = 1; i <= gaps.Length; i++)
        {
            gaps[^i] = days[^i] - days[^(i + 1)];
        }

        return gaps;
    }

    public static double? OnTimeRate(int onTimeGaps, int gaps) => gaps == 0 ? null : onTimeGaps / (double)gaps;
}
