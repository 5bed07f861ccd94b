using System.Runtime.CompilerServices;

namespace RegularlyPS.Domain.Statistics.Splitting;

/// <summary>Quick splits for the search to start from.</summary>
internal static class GreedySplits
{
    /// <summary>Deals every task afresh. It is very even, and moves most tasks.</summary>
    public static int[] LongestFirst(SplitProblem problem)
    {
        var split = new int[problem.Tasks.Length];
        Array.Fill(split, MovableTask.Nobody);
        DealUnowned(problem, split);
        return split;
    }

    /// <summary>
    /// Starts from today's owners. Whoever has most hands one task to whoever has least, for as long as that is needed
    /// and helps.
    /// </summary>
    public static int[] HandingOver(SplitProblem problem)
    {
        var split = problem.CurrentOwners();
        var loads = DealUnowned(problem, split);
        var people = Enumerable.Range(0, problem.People).ToArray();
        for (var handed = 0; handed < split.Length && problem.Imbalance(loads) > problem.Tolerance; handed++)
        {
            var giver = people.MaxBy(person => problem.Excess(person, loads));
            var taker = people.MinBy(person => problem.Excess(person, loads));

            // The load whose move would leave both equally far from their shares.
            var difference = problem.Excess(giver, loads) - problem.Excess(taker, loads);
            var ideal = difference / ((1 / problem.Targets[giver]) + (1 / problem.Targets[taker]));
            if (NearestTask(problem.Tasks, split, giver, ideal) is not { } task)
            {
                break;
            }

            split[task] = taker;
            loads[giver] -= problem.Tasks[task].Load;
            loads[taker] += problem.Tasks[task].Load;
        }

        return split;
    }

    /// <summary>Heaviest first, each task without a person goes to whoever lacks most. Gives the loads.</summary>
    private static double[] DealUnowned(SplitProblem problem, int[] split)
    {
        var loads = problem.Loads(split);
        var people = Enumerable.Range(0, problem.People).ToArray();
        foreach (var task in problem.HeaviestFirst().Where(task => split[task] == MovableTask.Nobody))
        {
            var taker = people.MaxBy(person => problem.Targets[person] - loads[person]);
            split[task] = taker;
            loads[taker] += problem.Tasks[task].Load;
        }

        return loads;
    }

    /// <summary>The giver's task that is nearest to the ideal load, unless moving none is nearer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int? NearestTask(MovableTask[] tasks, int[] split, int giver, double ideal)
    {
        int? nearest = null;
        var leastDistance = ideal - SplitScore.Rounding;
        for (var task = 0; task < tasks.Length; task++)
        {
            var distance = Math.Abs(tasks[task].Load - ideal);
            if (distance < leastDistance && split[task] == giver)
            {
                nearest = task;
                leastDistance = distance;
            }
        }

        return nearest;
    }
}
