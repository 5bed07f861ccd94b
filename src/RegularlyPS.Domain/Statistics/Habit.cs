using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Statistics;

/// <summary>The period that a task would really keep, and what that says of the period it has.</summary>
internal static class Habit
{
    /// <summary>The fewest of which one may be an absence that nobody entered.</summary>
    public const int FewestGaps = 3;

    /// <summary>This many gaps in a row on one side of the median are a new habit, and no longer chance.</summary>
    private const int GapsOfNewHabit = 3;

    /// <summary>What a gap weighs beside the one after it.</summary>
    private const double Fading = 0.9;

    /// <summary>An older gap would weigh less than a tenth of the newest.</summary>
    private const int GapsRemembered = 24;

    /// <summary>A habit within a quarter of the period keeps it: a weekly task may take six to eight days.</summary>
    private const double Tolerance = 0.25;

    private const int GapsUntilAbandoned = 3;

    /// <summary>A daily task is not abandoned because the household was away for some weeks.</summary>
    private const int LongestAbsence = 30;

    /// <summary>The median gap, recent gaps weighing more, kept within the range of the last three.</summary>
    /// <param name="gaps">Oldest first.</param>
    public static int? SuggestPeriod(ReadOnlySpan<int> gaps)
    {
        if (gaps.Length < FewestGaps)
        {
            return null;
        }

        var remembered = gaps[Math.Max(gaps.Length - GapsRemembered, 0)..].ToArray();
        var latest = remembered[^GapsOfNewHabit..];
        return Math.Clamp(FadingMedian(remembered), latest.Min(), latest.Max());
    }

    public static PeriodVerdict Judge(TaskRow task, int? suggested, TaskHistory history)
    {
        var period = task.Period > 0 ? task.MeanGap() : 0;
        var hasPeriod = period > 0;
        if (hasPeriod && IsAbandoned(task, history, usualGap: Math.Max(task.Period, suggested ?? 0)))
        {
            return PeriodVerdict.Abandoned;
        }

        if (suggested is null)
        {
            return PeriodVerdict.TooFewData;
        }

        if (hasPeriod && suggested > period * (1 + Tolerance))
        {
            return PeriodVerdict.TooAmbitious;
        }

        if (hasPeriod && suggested < period * (1 - Tolerance))
        {
            return PeriodVerdict.TooRelaxed;
        }

        return PeriodVerdict.Realistic;
    }

    private static bool IsAbandoned(TaskRow task, TaskHistory history, long usualGap)
    {
        var today = history.Window.Today;
        var wasHabit = history.TimesEverDone > FewestGaps;
        var isMeantToWait = task.Rest(today) is not (null or TaskRest.Holiday);
        if (!wasHabit || isMeantToWait)
        {
            return false;
        }

        var longestPause = Math.Max(usualGap * GapsUntilAbandoned, usualGap + LongestAbsence);
        return Gaps.Counted(task, history.Last!.Value, today) > longestPause;
    }

    /// <summary>The gap with half of the weight on either side. It sorts the gaps that it is given.</summary>
    private static int FadingMedian(int[] gaps)
    {
        var weights = new double[gaps.Length];
        var weight = 1.0;
        var total = 0.0;
        for (var i = gaps.Length - 1; i >= 0; i--)
        {
            weights[i] = weight;
            total += weight;
            weight *= Fading;
        }

        Array.Sort(gaps, weights);
        var middle = 0;
        var weightSoFar = weights[0];
        while (weightSoFar < total / 2)
        {
            middle++;
            weightSoFar += weights[middle];
        }

        return gaps[middle];
    }
}
