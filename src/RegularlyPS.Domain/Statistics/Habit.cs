namespace RegularlyPS.Domain.Statistics;

/// <summary>The period that a task would really keep, and what that says of the period it has.</summary>
internal static class Habit
{
    /// <summary>Three gaps are the fewest of which one may be a holiday.</summary>
    public const int FewestCompletions = 4;

    private const int GapsRemembered = 24;
    private const double Fading = 0.9;
    private const double Tolerance = 0.25;
    private const int PeriodsUntilAbandoned = 3;
    private const int LongestHoliday = 30;

    /// <summary>The median gap, recent gaps weighing more, kept within the range of the last three.</summary>
    /// <param name="days">Distinct day numbers, oldest first.</param>
    public static int? SuggestPeriod(ReadOnlySpan<int> days)
    {
        if (days.Length < FewestCompletions)
        {
            return null;
        }

        var gaps = Intervals.Gaps(days, GapsRemembered);
        var shortest = Math.Min(gaps[^1], Math.Min(gaps[^2], gaps[^3]));
        var longest = Math.Max(gaps[^1], Math.Max(gaps[^2], gaps[^3]));
        return Math.Clamp(FadingMedian(gaps), shortest, longest);
    }

    public static PeriodVerdict Judge(int period, int? suggested, TaskHistory history) =>
        period > 0 && IsAbandoned(Math.Max(period, suggested ?? 0), history) ? PeriodVerdict.Abandoned
        : suggested is null ? PeriodVerdict.TooFewData
        : period <= 0 ? PeriodVerdict.Realistic
        : suggested > period * (1 + Tolerance) ? PeriodVerdict.TooAmbitious
        : suggested < period * (1 - Tolerance) ? PeriodVerdict.TooRelaxed
        : PeriodVerdict.Realistic;

    private static bool IsAbandoned(long usualGap, TaskHistory history) =>
        history.TimesEverDone >= FewestCompletions
        && history.Window.Today.DayNumber - history.Last?.DayNumber
            > Math.Max(usualGap * PeriodsUntilAbandoned, usualGap + LongestHoliday);

    private static int FadingMedian(int[] gaps)
    {
        var weights = new double[gaps.Length];
        var (weight, total) = (1.0, 0.0);
        for (var i = gaps.Length - 1; i >= 0; i--, weight *= Fading)
        {
            total += weights[i] = weight;
        }

        Array.Sort(gaps, weights);
        var middle = 0;
        for (var below = weights[0]; below < total / 2; below += weights[middle])
        {
            middle++;
        }

        return gaps[middle];
    }
}
