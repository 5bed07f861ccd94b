namespace RegularlyPS.Domain.Statistics.Splitting;

/// <summary>A task that may change hands.</summary>
/// <param name="Load">Its weekly workload: more than 0.</param>
/// <param name="Owner">The person who has it today, or <see cref="Nobody"/>.</param>
internal readonly record struct MovableTask(double Load, int Owner)
{
    public const int Nobody = -1;

    /// <summary>A task without an owner moves in every split, so only the other moves are counted.</summary>
    public bool IsMovedTo(int person) => Owner != Nobody && Owner != person;
}

/// <summary>
/// Sharing out tasks, in numbers alone. People are numbered from 0, and a split is an array that gives each task's
/// person.
/// </summary>
/// <param name="Targets">The load that is each person's share: 0 only if there is no load at all.</param>
/// <param name="KeptLoads">What each person carries in tasks that cannot move.</param>
/// <param name="Tolerance">The imbalance that is even enough.</param>
internal sealed record SplitProblem(MovableTask[] Tasks, double[] Targets, double[] KeptLoads, double Tolerance)
{
    public int People => Targets.Length;

    /// <param name="shares">Each person's part, in any unit: 2 and 1 mean two thirds and one third.</param>
    public static SplitProblem Of(MovableTask[] tasks, double[] shares, double[] keptLoads, double tolerance)
    {
        var loadOfOneShare = (tasks.Sum(task => task.Load) + keptLoads.Sum()) / shares.Sum();
        return new SplitProblem(tasks, [.. shares.Select(share => share * loadOfOneShare)], keptLoads, tolerance);
    }

    /// <summary>Today's owners, among them <see cref="MovableTask.Nobody"/>.</summary>
    public int[] CurrentOwners() => Array.ConvertAll(Tasks, task => task.Owner);

    public int[] HeaviestFirst() => [.. Enumerable.Range(0, Tasks.Length).OrderByDescending(task => Tasks[task].Load)];

    public double[] Loads(int[] split)
    {
        var loads = (double[])KeptLoads.Clone();
        for (var task = 0; task < Tasks.Length; task++)
        {
            if (split[task] != MovableTask.Nobody)
            {
                loads[split[task]] += Tasks[task].Load;
            }
        }

        return loads;
    }

    /// <summary>How far the person is above their share, relative to it: -0.1 is a tenth below.</summary>
    public double Excess(int person, double[] loads) => Targets[person] > 0 ? (loads[person] / Targets[person]) - 1 : 0;

    /// <summary>The largest distance of a person's load from their share, relative to that share.</summary>
    public double Imbalance(double[] loads)
    {
        var imbalance = 0.0;
        for (var person = 0; person < People; person++)
        {
            imbalance = Math.Max(imbalance, Math.Abs(Excess(person, loads)));
        }

        return imbalance;
    }

    public SplitScore Score(int[] split)
    {
        var moves = 0;
        for (var task = 0; task < Tasks.Length; task++)
        {
            if (Tasks[task].IsMovedTo(split[task]))
            {
                moves++;
            }
        }

        return new SplitScore(moves, Imbalance(Loads(split)), Tolerance);
    }
}
