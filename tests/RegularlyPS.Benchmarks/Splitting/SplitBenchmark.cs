using System.Diagnostics;
using RegularlyPS.Domain.Statistics.Splitting;
using static System.FormattableString;

namespace RegularlyPS.Benchmarks.Splitting;

/// <summary>Sets the search behind Get-ChoreSplit beside round robin and longest-first, on simulated lists.</summary>
internal static class SplitBenchmark
{
    private const int Lists = 20;
    private const double Tolerance = 0.02;

    private static readonly (int Tasks, int People)[] Sizes = [(20, 2), (20, 4), (50, 3), (50, 6), (100, 4), (200, 6)];
    private static readonly int[] Minutes = [2, 5, 5, 10, 10, 15, 15, 20, 30, 45, 60, 90];
    private static readonly int[] Periods = [1, 2, 3, 7, 7, 7, 14, 14, 30, 30, 90, 365];

    /// <returns>False if on some list another method gave the better split.</returns>
    public static bool Print(TextWriter output)
    {
        output.WriteLine($"Mean imbalance and moves on {Lists} simulated lists a row, with a tolerance of 2%.");
        output.WriteLine();
        output.WriteLine("| Tasks | People | Before | Get-ChoreSplit | Longest first | Round robin | Within 2% |");
        output.WriteLine("|--:|--:|--:|--:|--:|--:|--:|");
        var all = new List<Result>();
        foreach (var (tasks, people) in Sizes)
        {
            var results = Enumerable.Range(1, Lists).Select(seed => Compare(Simulate(tasks, people, seed))).ToList();
            output.WriteLine(Row(tasks, people, results));
            all.AddRange(results);
        }

        var losses = all.Count(result => result.IsLoss);
        var slowest = all.Max(result => result.Time);
        var large = Compare(Simulate(tasks: 10_000, people: 6, seed: 1));
        output.WriteLine();
        output.WriteLine($"Lists on which another method did better: {losses} of {all.Count}.");
        output.WriteLine(Invariant($"The slowest search took {slowest.TotalSeconds:0.00} s."));
        output.WriteLine(
            Invariant($"10,000 tasks and 6 people: {Cell([large.Ours])}, in {large.Time.TotalSeconds:0.00} s.")
        );
        return losses == 0;
    }

    /// <summary>A lopsided household: the first person has twice as many tasks as each of the others.</summary>
    private static SplitProblem Simulate(int tasks, int people, int seed)
    {
        var random = new Random((tasks * 1000) + (people * 100) + seed);
        var list = new MovableTask[tasks];
        for (var task = 0; task < tasks; task++)
        {
            var minutes = Minutes[random.Next(Minutes.Length)];
            var period = Periods[random.Next(Periods.Length)];
            list[task] = new MovableTask(7.0 * minutes / period, Owner: random.Next(people + 1) % people);
        }

        return SplitProblem.Of(list, [.. Enumerable.Repeat(1.0, people)], new double[people], Tolerance);
    }

    private static Result Compare(SplitProblem problem)
    {
        var started = Stopwatch.GetTimestamp();
        var ours = SplitSearch.Solve(problem);
        var time = Stopwatch.GetElapsedTime(started);
        int[] roundRobin = [.. Enumerable.Range(0, problem.Tasks.Length).Select(task => task % problem.People)];
        return new Result(
            problem.Score(problem.CurrentOwners()),
            problem.Score(ours),
            problem.Score(GreedySplits.LongestFirst(problem)),
            problem.Score(roundRobin),
            time
        );
    }

    private static string Row(int tasks, int people, List<Result> results)
    {
        string[] cells =
        [
            $"{tasks}",
            $"{people}",
            Invariant($"{results.Average(result => result.Before.Imbalance):0%}"),
            Cell([.. results.Select(result => result.Ours)]),
            Cell([.. results.Select(result => result.LongestFirst)]),
            Cell([.. results.Select(result => result.RoundRobin)]),
            $"{results.Count(result => result.Ours.IsWithinTolerance)} of {results.Count}",
        ];
        return $"| {string.Join(" | ", cells)} |";
    }

    private static string Cell(SplitScore[] scores) =>
        Invariant($"{scores.Average(score => score.Imbalance):0.0%}, {scores.Average(score => score.Moves):0.0} moves");

    private sealed record Result(
        SplitScore Before,
        SplitScore Ours,
        SplitScore LongestFirst,
        SplitScore RoundRobin,
        TimeSpan Time
    )
    {
        public bool IsLoss => LongestFirst.Beats(Ours) || RoundRobin.Beats(Ours);
    }
}
