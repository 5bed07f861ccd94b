using System.Diagnostics;
using RegularlyPS.Domain.Statistics.Planning;
using static System.FormattableString;

namespace RegularlyPS.Benchmarks.Planning;

/// <summary>Lives a year by Get-ChorePlan's rule and by three others, on simulated lists.</summary>
internal static class PlanBenchmark
{
    private const int Lists = 50;
    private const int TimedRuns = 7;
    private const double HeaviestDayAllowed = 1.1;
    private const double Rounding = 1e-9;

    private static readonly int[] Sizes = [20, 50, 100, 200];
    private static readonly (int Chores, int Days)[] TimedSizes = [(200, 365), (2000, 365), (200, 3650)];

    private static readonly (string Name, Func<IReadOnlyList<ChoreToPlan>, IDailyRule> Start)[] Rules =
    [
        ("Get-ChorePlan", chores => new ByPlan(chores)),
        ("When due", chores => new WhenDue(chores)),
        ("Spread once", chores => new SpreadOnce(chores)),
        ("Anki's rule", chores => new EmptiestDayNearby(chores)),
    ];

    /// <returns>False if on some list the plan's heaviest day is more than 10% over its bound.</returns>
    public static bool Print(TextWriter output)
    {
        output.WriteLine("Heaviest day over its bound / worst gap over period / work done of work asked.");
        output.WriteLine($"Means over {Lists} simulated lists a row.");
        output.WriteLine();
        output.WriteLine($"| Chores | Days missed | {string.Join(" | ", Rules.Select(rule => rule.Name))} |");
        output.WriteLine($"|--:|---|{string.Concat(Rules.Select(_ => "--:|"))}");
        var unbroken = Sizes.ToDictionary(size => size, size => PrintRow(output, size, missesDays: false));
        Array.ForEach(Sizes, size => PrintRow(output, size, missesDays: true));

        output.WriteLine();
        output.WriteLine("Get-ChorePlan on its worst list, with no day missed:");
        foreach (var (size, years) in unbroken)
        {
            output.WriteLine(Extremes(size, years));
        }

        output.WriteLine();
        foreach (var (chores, days) in TimedSizes)
        {
            output.WriteLine(Invariant($"{chores} chores for {days} days: {Milliseconds(chores, days):0} ms."));
        }

        return unbroken
            .Values.SelectMany(years => years)
            .All(year => year.HeaviestDay <= HeaviestDayAllowed + Rounding);
    }

    /// <returns>The figures of the plan's own years.</returns>
    private static List<YearFigures> PrintRow(TextWriter output, int size, bool missesDays)
    {
        var years = Enumerable.Range(1, Lists).Select(seed => SimulatedYear.Of(size, seed, missesDays)).ToList();
        var byRule = Rules.Select(rule => years.ConvertAll(year => year.Live(rule.Start(year.Chores)))).ToList();
        output.WriteLine($"| {size} | {(missesDays ? "some" : "none")} | {string.Join(" | ", byRule.Select(Cell))} |");
        return byRule[0];
    }

    private static string Cell(List<YearFigures> years) =>
        Invariant($"{years.Average(year => year.HeaviestDay):0.00} / {years.Average(year => year.WorstGap):0.0} / ")
        + Invariant($"{years.Average(year => year.Work):0%}");

    private static string Extremes(int size, List<YearFigures> years)
    {
        var allowed = size < 50 ? 0.12 : 0.05;
        var within = years.Count(year => Math.Abs(year.Work - 1) <= allowed);
        return Invariant($"{size} chores: heaviest day {years.Max(year => year.HeaviestDay):0.000}, ")
            + Invariant($"gap {years.Max(year => year.WorstGap):0.00}, work {years.Min(year => year.Work):0.0%}. ")
            + Invariant($"The work is within {allowed:0%} on {within} of {years.Count}.");
    }

    private static double Milliseconds(int chores, int days)
    {
        var list = SimulatedYear.Of(chores, seed: 1, missesDays: false).Chores;
        return Enumerable.Range(0, TimedRuns).Select(_ => TimeOnce()).Order().ElementAt(TimedRuns / 2);

        double TimeOnce()
        {
            var started = Stopwatch.GetTimestamp();
            _ = new ChorePlan(list, SimulatedYear.Start, days, TimeGiven.None).Days().Count();
            return Stopwatch.GetElapsedTime(started).TotalMilliseconds;
        }
    }
}
