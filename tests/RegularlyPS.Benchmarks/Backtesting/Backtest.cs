using RegularlyPS.Domain.Statistics;
using static System.FormattableString;

namespace RegularlyPS.Benchmarks.Backtesting;

/// <summary>Each habit is a task's gaps in days, oldest first.</summary>
internal sealed record DataSet(string Name, IReadOnlyList<int[]> Habits);

/// <summary>Mean absolute errors, in days.</summary>
internal sealed record Score(int Predictions, double Suggested, double Grocy, double Donetick, double Median);

/// <summary>Predicts each gap from three or more earlier ones, in whole days, by our rule and by three others.</summary>
internal static class Backtest
{
    public static Score Run(DataSet data) =>
        new(
            data.Habits.Sum(gaps => Math.Max(gaps.Length - Habit.FewestGaps, 0)),
            MeanError(data, gaps => Habit.SuggestPeriod(gaps)!.Value),
            MeanError(data, gaps => Intervals.Of(gaps, period: 0, allowed: []).MeanInterval!.Value),
            MeanError(data, LastFiveHalving),
            MeanError(data, Intervals.Median)
        );

    public static void Print(TextWriter output, IEnumerable<DataSet> sets)
    {
        output.WriteLine(
            "Mean absolute error in days; in brackets, how SuggestedPeriod's differs from it (a plus is a loss)."
        );
        output.WriteLine();
        output.WriteLine("| Data | Tasks | Predictions | SuggestedPeriod | Grocy | Donetick | Median |");
        output.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
        foreach (var data in sets)
        {
            var score = Run(data);
            var errors = score.Predictions == 0 ? "- | - | - | -" : ErrorCells(score);
            output.WriteLine(
                Invariant($"| {data.Name} | {data.Habits.Count:N0} | {score.Predictions:N0} | {errors} |")
            );
        }
    }

    private static string ErrorCells(Score score)
    {
        return Invariant(
            $"{score.Suggested:0.00} | {Against(score.Grocy)} | {Against(score.Donetick)} | {Against(score.Median)}"
        );

        string Against(double other) =>
            other == 0 ? "0.00" : Invariant($"{other:0.00} ({(score.Suggested / other) - 1:+0.0%;-0.0%;0.0%})");
    }

    private static double MeanError(DataSet data, Func<ReadOnlySpan<int>, double> predict)
    {
        var errors = new List<double>();
        foreach (var gaps in data.Habits)
        {
            for (var next = Habit.FewestGaps; next < gaps.Length; next++)
            {
                var predicted = Math.Round(predict(gaps.AsSpan(0, next)));
                errors.Add(Math.Abs(predicted - gaps[next]));
            }
        }

        return errors.DefaultIfEmpty().Average();
    }

    private static double LastFiveHalving(ReadOnlySpan<int> gaps)
    {
        var weighted = gaps.ToArray()
            .TakeLast(5)
            .Select((gap, index) => (Gap: gap, Weight: Math.Pow(2, index)))
            .ToList();
        return weighted.Sum(each => each.Gap * each.Weight) / weighted.Sum(each => each.Weight);
    }
}
