using System.Runtime.CompilerServices;

namespace RegularlyPS.Domain.Statistics.Splitting;

/// <summary>
/// Tries every person for every task, heaviest task first, and leaves a branch as soon as it cannot beat the best
/// split so far. If it ends within its steps, no split is better than the one that it found.
/// </summary>
internal sealed class BranchAndBound
{
    private readonly SplitProblem _problem;
    private readonly long _mostSteps;
    private readonly int[] _order;
    private readonly int[] _split;

    /// <summary>Each person's load in kept tasks and in those that this branch has placed.</summary>
    private readonly double[] _placed;

    /// <summary>Each person's load today in the tasks that this branch has yet to place.</summary>
    private readonly double[] _unplacedOf;

    private SplitScore _bestScore;

    public BranchAndBound(SplitProblem problem, int[] start, long mostSteps)
    {
        _problem = problem;
        _mostSteps = mostSteps;
        _order = problem.HeaviestFirst();
        _split = new int[start.Length];
        _placed = (double[])problem.KeptLoads.Clone();
        _unplacedOf = (problem with { KeptLoads = new double[problem.People] }).Loads(problem.CurrentOwners());
        _bestScore = problem.Score(start);
        Best = start;
    }

    public int[] Best { get; private set; }

    public long Steps { get; private set; }

    /// <summary>True if it found a better split than the one that it started from.</summary>
    public bool Run()
    {
        var start = Best;
        Place(depth: 0, moves: 0, unplaced: _problem.Tasks.Sum(task => task.Load));
        return Best != start;
    }

    // A search is over before the runtime would get round to optimising it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Place(int depth, int moves, double unplaced)
    {
        Steps++;
        if (Steps > _mostSteps || !MayBeatBest(moves, unplaced))
        {
            return;
        }

        if (depth == _order.Length)
        {
            KeepIfBetter(moves);
            return;
        }

        var index = _order[depth];
        var task = _problem.Tasks[index];
        ChangeUnplaced(task, -task.Load);

        // Today's owner is tried first, which finds the splits with few moves early.
        var first = Math.Max(task.Owner, 0);
        for (var offset = 0; offset < _placed.Length; offset++)
        {
            var person = (first + offset) % _placed.Length;
            var before = _placed[person];
            _split[index] = person;
            _placed[person] = before + task.Load;
            Place(depth + 1, task.IsMovedTo(person) ? moves + 1 : moves, unplaced - task.Load);
            _placed[person] = before;
        }

        ChangeUnplaced(task, task.Load);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool MayBeatBest(int moves, double unplaced)
    {
        var limit = _bestScore.ImbalanceToBeatIt(moves);
        if (limit < 0)
        {
            return false;
        }

        // Half of the rounding margin is added, so that rounding does not cut off a branch that ends exactly on the
        // limit.
        var allowed = limit + (SplitScore.Rounding / 2);
        var lacking = 0.0;
        var peopleWhoMustGive = 0;
        for (var person = 0; person < _placed.Length; person++)
        {
            var target = _problem.Targets[person];
            var most = target * (1 + allowed);
            if (_placed[person] > most)
            {
                return false;
            }

            if (_placed[person] + _unplacedOf[person] > most)
            {
                peopleWhoMustGive++;
            }

            var shortfall = (target * (1 - allowed)) - _placed[person];
            if (shortfall > 0)
            {
                lacking += shortfall;
            }
        }

        var enoughIsLeft = lacking <= Math.Max(unplaced, 0);
        return enoughIsLeft && _bestScore.ImbalanceToBeatIt(moves + peopleWhoMustGive) >= 0;
    }

    private void ChangeUnplaced(MovableTask task, double change)
    {
        if (task.Owner != MovableTask.Nobody)
        {
            _unplacedOf[task.Owner] += change;
        }
    }

    private void KeepIfBetter(int moves)
    {
        var score = new SplitScore(moves, _problem.Imbalance(_placed), _problem.Tolerance);
        if (score.Beats(_bestScore))
        {
            _bestScore = score;
            Best = (int[])_split.Clone();
        }
    }
}
