using RegularlyPS.Domain.Statistics.Splitting;

namespace RegularlyPS.Tests.Statistics;

public class SplitSearchTests
{
    private const int Decimals = 7;

    private static readonly int[] Minutes = [5, 10, 10, 15, 20, 30, 45, 60];
    private static readonly int[] Periods = [1, 3, 7, 7, 7, 14, 21, 30];
    private static readonly double[] Tolerances = [0, 0.02, 0.02, 0.1, 0.3];

    [Theory]
    [InlineData(2, 12, 200)]
    [InlineData(3, 7, 200)]
    [InlineData(3, 12, 30)]
    [InlineData(4, 3, 100)]
    [InlineData(4, 8, 100)]
    [InlineData(4, 12, 4)]
    [Trait("Category", "Long")]
    public void Up_to_twelve_tasks_the_split_equals_exhaustive_search(int people, int tasks, int households)
    {
        for (var seed = 0; seed < households; seed++)
        {
            var problem = Household(people, tasks, seed);
            var (moves, imbalance) = Exhaustive(problem);

            var ours = problem.Score(SplitSearch.Solve(problem));

            Assert.Equal((seed, moves), (seed, ours.Moves));
            Assert.Equal(imbalance, ours.Imbalance, tolerance: 1e-7);
        }
    }

    [Theory]
    [InlineData(2, 20)]
    [InlineData(4, 30)]
    [InlineData(6, 200)]
    public void A_long_list_gets_the_same_split_every_time_and_none_worse_than_longest_first(int people, int tasks)
    {
        var problem = Household(people, tasks, seed: 1);

        var split = SplitSearch.Solve(problem);

        Assert.Equal(split, SplitSearch.Solve(problem));
        Assert.DoesNotContain(MovableTask.Nobody, split);
        Assert.False(problem.Score(GreedySplits.LongestFirst(problem)).Beats(problem.Score(split)));
    }

    [Fact]
    public void Ten_thousand_equal_tasks_of_one_person_are_shared_in_the_fewest_moves()
    {
        var tasks = Enumerable.Repeat(new MovableTask(10, Owner: 0), 10_000).ToArray();
        var problem = SplitProblem.Of(tasks, [1, 1, 1, 1], new double[4], tolerance: 0.02);

        var score = problem.Score(SplitSearch.Solve(problem));

        // The first person may keep 2,550.
        Assert.Equal((7450, 0.02), (score.Moves, Math.Round(score.Imbalance, Decimals)));
    }

    [Fact]
    public void A_task_that_outweighs_a_share_stays_and_only_its_owners_other_tasks_move()
    {
        var small = Enumerable.Range(0, 30).Select(task => new MovableTask(5 + task, Owner: task % 4));
        MovableTask[] tasks = [new(Load: 1000, Owner: 3), .. small];
        var problem = SplitProblem.Of(tasks, [1, 1, 1, 1], new double[4], tolerance: 0.02);

        var split = SplitSearch.Solve(problem);

        Assert.Equal((1000, 7), (problem.Loads(split)[3], problem.Score(split).Moves));
    }

    [Fact]
    public void Those_who_are_not_furthest_off_are_evened_out_too()
    {
        MovableTask[] tasks = [.. Enumerable.Repeat(new MovableTask(10, MovableTask.Nobody), 4)];
        var problem = SplitProblem.Of(tasks, [1, 1, 1], keptLoads: [500, 0, 20], tolerance: 0.02);

        Assert.Equal([500, 30, 30], problem.Loads(SplitSearch.Solve(problem)));
    }

    /// <summary>Some have unequal shares, tasks without an owner, or tasks that are kept.</summary>
    private static SplitProblem Household(int people, int tasks, int seed)
    {
        var random = new Random((seed * 100) + tasks);
        var lowestOwner = seed % 2 == 0 ? 0 : MovableTask.Nobody;
        var list = Enumerable.Range(0, tasks).Select(_ => new MovableTask(Load(), random.Next(lowestOwner, people)));
        var shares = Enumerable.Range(0, people).Select(_ => seed % 3 == 2 ? random.Next(1, 4) : 1.0);
        var kept = Enumerable.Range(0, people).Select(_ => seed % 4 == 3 ? Load() : 0);
        return SplitProblem.Of([.. list], [.. shares], [.. kept], Tolerances[random.Next(Tolerances.Length)]);

        double Load() => 7.0 * Minutes[random.Next(Minutes.Length)] / Periods[random.Next(Periods.Length)];
    }

    /// <summary>Looks at every split, and shares no code with the search.</summary>
    private static (int Moves, double Imbalance) Exhaustive(SplitProblem problem)
    {
        var evenestByMoves = Enumerable.Repeat(double.PositiveInfinity, problem.Tasks.Length + 1).ToArray();
        var loads = problem.KeptLoads.ToArray();
        Visit(task: 0, moves: 0);

        var enough = Math.Max(problem.Tolerance, evenestByMoves.Min()) + 1e-9;
        var fewest = Array.FindIndex(evenestByMoves, imbalance => imbalance <= enough);
        return (fewest, evenestByMoves[fewest]);

        void Visit(int task, int moves)
        {
            if (task == problem.Tasks.Length)
            {
                var worst = 0.0;
                for (var person = 0; person < loads.Length; person++)
                {
                    var target = problem.Targets[person];
                    worst = Math.Max(worst, Math.Abs(loads[person] - target) / target);
                }

                evenestByMoves[moves] = Math.Min(evenestByMoves[moves], worst);
                return;
            }

            var (load, owner) = problem.Tasks[task];
            for (var person = 0; person < loads.Length; person++)
            {
                var before = loads[person];
                loads[person] += load;
                Visit(task + 1, owner == person || owner == MovableTask.Nobody ? moves : moves + 1);
                loads[person] = before;
            }
        }
    }
}
