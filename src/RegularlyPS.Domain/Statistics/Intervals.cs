namespace RegularlyPS.Domain.Statistics;

/// <summary>What a task's gaps add up to.</summary>
internal readonly record struct Intervals(
    double? MeanInterval,
    double? MedianInterval,
    int OnTimeGaps,
    int LastStreak,
    int LongestStreak
)
{
    /// <param name="gaps">Oldest first.</param>
    /// <param name="allowed">For each gap, the longest that is on time. Empty if that is always the period.</param>
    public static Intervals Of(ReadOnlySpan<int> gaps, int period, ReadOnlySpan<int> allowed)
    {
        if (gaps.IsEmpty)
        {
            return default;
        }

        var days = 0;
        var onTimeGaps = 0;
        var streak = 0;
        var longestStreak = 0;
        for (var i = 0; i < gaps.Length; i++)
        {
            days += gaps[i];
            if (gaps[i] > (allowed.IsEmpty ? period : allowed[i]))
            {
                streak = 0;
                continue;
            }

            onTimeGaps++;
            streak++;
            longestStreak = Math.Max(longestStreak, streak);
        }

        return new Intervals(days / (double)gaps.Length, Median(gaps), onTimeGaps, streak, longestStreak);
    }

    public static double Median(ReadOnlySpan<int> values)
    {
        var sorted = values.ToArray();
        Array.Sort(sorted);
        return ((double)sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    public static double? OnTimeRate(int onTimeGaps, int gaps) => gaps == 0 ? null : onTimeGaps / (double)gaps;
}
