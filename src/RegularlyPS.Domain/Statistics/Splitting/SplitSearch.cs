namespace RegularlyPS.Domain.Statistics.Splitting;

/// <summary>
/// Finds the fewest moves that bring the imbalance within the tolerance, or else the most even split. A short list is
/// solved exactly. A long one gets a large neighbourhood search: a few people's tasks at a time are solved exactly.
/// It counts steps and not seconds, and its random numbers are seeded, so the same problem gives the same split.
/// </summary>
internal sealed class SplitSearch
{
    private const int MostTasksSolvedExactly = 12;

    /// <summary>Twelve tasks and four people have 22.4 million branches, if none is cut off.</summary>
    private const long MostExactSteps = 23_000_000;

    /// <summary>This many steps take a fraction of a second.</summary>
    private const long MostLocalSteps = 4_000_000;

    private const long MostStepsOnWholeList = 1_500_000;

    /// <summary>On a longer list those steps would reach only the lightest tasks.</summary>
    private const int MostTasksSearchedWhole = 300;

    private const long MostStepsInNeighbourhood = 3_000;

    /// <summary>Setting a neighbourhood up costs about this many steps, and one for each task of the list.</summary>
    private const long NeighbourhoodSetupCost = 100;

    /// <summary>After this many neighbourhoods in a row without a gain, a split counts as stuck.</summary>
    private const int Patience = 60;

    /// <summary>This many tasks go to random people, to get a split that is stuck going again.</summary>
    private const int TasksShaken = 3;

    private readonly SplitProblem _problem;
    private readonly Random _random = new(Seed: 1);
    private long _stepsLeft;

    private SplitSearch(SplitProblem problem) => _problem = problem;

    public static int[] Solve(SplitProblem problem)
    {
        var start = GreedySplits.HandingOver(problem);
        var hasChoice = problem.People > 1 && problem.Tasks.Length > 0;
        var isFineAsItIs = start.SequenceEqual(problem.CurrentOwners()) && problem.Score(start).IsWithinTolerance;
        if (!hasChoice || isFineAsItIs)
        {
            return start;
        }

        var search = new SplitSearch(problem);
        if (problem.Tasks.Length <= MostTasksSolvedExactly)
        {
            return search.SearchWholeList(search.Better(start, GreedySplits.LongestFirst(problem)), MostExactSteps);
        }

        var best = search.SearchLocally(start);
        return problem.Tasks.Length <= MostTasksSearchedWhole
            ? search.SearchWholeList(best, MostStepsOnWholeList)
            : best;
    }

    private int[] SearchLocally(int[] start)
    {
        _stepsLeft = MostLocalSteps / 2;
        var best = Improved(start);

        _stepsLeft += MostLocalSteps / 2;
        var dealt = GreedySplits.LongestFirst(_problem);
        if (_problem.Score(dealt).Beats(_problem.Score(best)))
        {
            best = Improved(dealt);
        }

        while (_stepsLeft > 0)
        {
            best = Better(best, Improved(Shaken(best)));
        }

        return best;
    }

    /// <summary>Searches the whole list, which can make changes that are too large for a neighbourhood.</summary>
    private int[] SearchWholeList(int[] split, long mostSteps)
    {
        var whole = new BranchAndBound(_problem, split, mostSteps);
        whole.Run();

        // The imbalance measures only the person furthest from their share. Among splits of equal imbalance, this
        // measure prefers the one that is more even for the others.
        _stepsLeft = MostLocalSteps / 2;
        return Descended(whole.Best, WithToleranceWidenedTo(whole.Best));
    }

    /// <summary>Evens the split out. Where the tolerance is out of reach, it then takes back needless moves.</summary>
    private int[] Improved(int[] split)
    {
        var evened = Descended(split, _problem);
        return _problem.Score(evened).IsWithinTolerance ? evened : Descended(evened, WithToleranceWidenedTo(evened));
    }

    /// <summary>A copy, bettered a neighbourhood at a time until it is stuck or the steps are spent.</summary>
    private int[] Descended(int[] start, SplitProblem goal)
    {
        var split = (int[])start.Clone();
        var fruitless = 0;
        while (fruitless < Patience && _stepsLeft > 0)
        {
            var part = Neighbourhood.Draw(goal, split, _random);
            var search = new BranchAndBound(part.Problem, part.Split, MostStepsInNeighbourhood);
            fruitless = search.Run() ? 0 : fruitless + 1;
            part.CopyInto(split, search.Best);
            _stepsLeft -= search.Steps + NeighbourhoodSetupCost + split.Length;
        }

        return split;
    }

    /// <summary>The problem in which any split as even as this one is within the tolerance.</summary>
    private SplitProblem WithToleranceWidenedTo(int[] split) =>
        _problem with
        {
            Tolerance = Math.Max(_problem.Tolerance, _problem.Score(split).Imbalance),
        };

    private int[] Shaken(int[] split)
    {
        var shaken = (int[])split.Clone();
        for (var i = 0; i < TasksShaken; i++)
        {
            shaken[_random.Next(shaken.Length)] = _random.Next(_problem.People);
        }

        return shaken;
    }

    /// <summary>The first, unless the second beats it.</summary>
    private int[] Better(int[] first, int[] second) =>
        _problem.Score(second).Beats(_problem.Score(first)) ? second : first;
}
