using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics.Planning;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Benchmarks.Planning;

/// <summary>The three figures of a year. Any rule can win one of them by giving up another.</summary>
/// <param name="HeaviestDay">Over its lower bound.</param>
/// <param name="WorstGap">
/// The longest time that any chore went undone, over its period. Missed days are left out, since no rule can help them.
/// </param>
/// <param name="Work">The minutes done, over those that the list asks.</param>
internal readonly record struct YearFigures(double HeaviestDay, double WorstGap, double Work);

/// <summary>One person's year with a newly loaded list, on which every chore is first due after one period.</summary>
internal sealed record SimulatedYear(IReadOnlyList<ChoreToPlan> Chores, IReadOnlySet<int> MissedDays)
{
    public const int Days = 365;

    private const double ShareOfDaysMissed = 0.1;
    private const int DaysIll = 10;

    private static readonly int[] Minutes = [2, 5, 5, 10, 10, 15, 15, 20, 30, 45, 60, 90];
    private static readonly int[] Periods = [1, 2, 3, 7, 7, 7, 14, 14, 30, 30, 90, 365];

    public static DateOnly Start { get; } = new(2026, 1, 5);

    /// <param name="missesDays">Nothing is done on one day in ten, nor during an illness.</param>
    public static SimulatedYear Of(int chores, int seed, bool missesDays)
    {
        var random = new Random((chores * 1000) + seed);
        var list = new List<ChoreToPlan>();
        for (var id = 1; id <= chores; id++)
        {
            var row = new TaskRow(id, $"Chore {id}", Periods[random.Next(Periods.Length)]) { Created = Start };
            list.Add(new ChoreToPlan(row, Minutes[random.Next(Minutes.Length)]));
        }

        var illness = Enumerable.Range(random.Next(Days - DaysIll), DaysIll);
        var missed = Enumerable.Range(0, Days).Where(_ => random.NextDouble() < ShareOfDaysMissed).Concat(illness);
        return new SimulatedYear(list, missesDays ? missed.ToHashSet() : []);
    }

    /// <summary>Does all that the rule asks on each day that is not missed.</summary>
    public YearFigures Live(IDailyRule rule)
    {
        var lastDone = new int[Chores.Count];
        var (heaviest, worstGap, work) = (0.0, 0.0, 0.0);
        foreach (var day in Enumerable.Range(0, Days).Where(day => !MissedDays.Contains(day)))
        {
            var done = rule.Do(day);
            foreach (var index in done)
            {
                worstGap = Math.Max(worstGap, GapUntil(day, index));
                lastDone[index] = day;
            }

            var minutes = done.Sum(index => Chores[index].Minutes);
            heaviest = Math.Max(heaviest, minutes);
            work += minutes;
        }

        var worstOpenGap = Enumerable.Range(0, Chores.Count).Max(index => GapUntil(Days, index));
        var mean = Chores.Sum(chore => chore.Minutes / chore.Row.Period);
        var daily = Chores.Where(chore => chore.Row.Period == 1).Sum(chore => chore.Minutes);
        var longestOther = Chores.Where(chore => chore.Row.Period > 1).Max(chore => chore.Minutes);
        var bound = Math.Max(mean, daily + longestOther);
        return new YearFigures(heaviest / bound, Math.Max(worstGap, worstOpenGap), work / (mean * Days));

        double GapUntil(int day, int index)
        {
            var gap = Enumerable.Range(lastDone[index], day - lastDone[index]);
            return gap.Count(passed => !MissedDays.Contains(passed)) / (double)Chores[index].Row.Period;
        }
    }

    public static DateOnly DateOf(int day) => Start.Plus(day);
}
