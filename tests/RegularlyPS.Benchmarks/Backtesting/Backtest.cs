using RegularlyPS.Domain.Statistics;
using static System.FormattableString;

namespace RegularlyPS.Benchmarks.Backtesting;

/// <summary>Each habit is the days on which a task was done, as ascending day numbers.</summary>
internal sealed record DataSet(string Name, IReadOnlyList<int[]> Habits)
{
    public static int[] DaysOf(IEnumerable<int> gaps)
    {
        var day = 0;
        return [0, .. gaps.Select(gap => day += gap)];
    }
}

/// <summary>Mean absolute errors, in days.</summary>
internal sealed record Score(int Predictions, double Suggested, double Grocy, double Donetick, double Median);

/// <summary>Predicts each gap from three or more earlier ones, in whole days, by our rule and by three others.</summary>
internal static class Backtest
{
    public static Score Run(DataSet data) =>
        new(
            data.Habits.Sum(days => Math.Max(days.Length - Habit.FewestCompletions, 0)),
            MeanError(data, days => Habit.SuggestPeriod(days)!.Value),
            MeanError(data, days => Intervals.Of(days, 0).MeanInterval!.Value),
            MeanError(data, LastFiveHalving),
            MeanError(data, days => Intervals.Of(days, 0).MedianInterval!.Value)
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
        foreach (var days in data.Habits)
        {
            for (var next = Habit.FewestCompletions; next < days.Length; next++)
            {
                var predicted = Math.Round(predict(days.AsSpan(0, next)));
                errors.Add(Math.Abs(predicted - (days[next] - days[next - 1])));
            }
        }

        return errors.DefaultIfEmpty().Average();
    }

    private static double LastFiveHalving(ReadOnlySpan<int> days)
    {
        var weighted = Intervals.Gaps(days, 5).Select((gap, index) => (Gap: gap, Weight: Math.Pow(2, index))).ToList();
        return weighted.Sum(each => each.Gap * each.Weight) / weighted.Sum(each => each.Weight);
    }
}
