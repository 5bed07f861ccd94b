using System.Runtime.CompilerServices;

namespace RegularlyPS.Domain.Statistics.Splitting;

/// <summary>A few people and some of their tasks, as a problem of its own that is small enough to solve.</summary>
internal sealed class Neighbourhood
{
    private const int FewestPeople = 2;
    private const int MostPeople = 4;
    private const int MostTasks = 16;

    /// <summary>A move can only be saved if its task is in the neighbourhood, so such tasks are drawn first.</summary>
    private const int MostMovedTasks = 6;

    private readonly int[] _people;
    private readonly int[] _tasks;

    private Neighbourhood(SplitProblem whole, int[] split, int[] people, int[] tasks)
    {
        _people = people;
        _tasks = tasks;
        Split = Array.ConvertAll(tasks, task => Array.IndexOf(people, split[task]));

        var loadsOfOthers = whole.Loads(split);
        foreach (var task in tasks)
        {
            loadsOfOthers[split[task]] -= whole.Tasks[task].Load;
        }

        // A task that came from someone outside has moved wherever it goes here, like one without an owner.
        Problem = new SplitProblem(
            Array.ConvertAll(tasks, task =>
                whole.Tasks[task] with
                {
                    Owner = Array.IndexOf(people, whole.Tasks[task].Owner),
                }
            ),
            Array.ConvertAll(people, person => whole.Targets[person]),
            Array.ConvertAll(people, person => loadsOfOthers[person]),
            whole.Tolerance
        );
    }

    public SplitProblem Problem { get; }

    /// <summary>How the neighbourhood's tasks are split at present.</summary>
    public int[] Split { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Neighbourhood Draw(SplitProblem whole, int[] split, Random random)
    {
        var everyone = Enumerable.Range(0, whole.People).ToList();
        var people = TakeAtRandom(everyone, random.Next(FewestPeople, MostPeople + 1), random);

        var moved = new List<int>();
        var others = new List<int>();
        for (var task = 0; task < split.Length; task++)
        {
            if (people.Contains(split[task]))
            {
                var list = whole.Tasks[task].IsMovedTo(split[task]) ? moved : others;
                list.Add(task);
            }
        }

        var someMoved = TakeAtRandom(moved, MostMovedTasks, random);
        others.AddRange(moved);
        var someOthers = TakeAtRandom(others, MostTasks - someMoved.Length, random);
        return new Neighbourhood(whole, split, people, [.. someMoved, .. someOthers]);
    }

    /// <summary>Puts a split of the neighbourhood into that of the whole.</summary>
    public void CopyInto(int[] wholeSplit, int[] split)
    {
        for (var task = 0; task < _tasks.Length; task++)
        {
            wholeSplit[_tasks[task]] = _people[split[task]];
        }
    }

    /// <summary>Takes up to this many items out of the list.</summary>
    private static int[] TakeAtRandom(List<int> items, int most, Random random)
    {
        var taken = new int[Math.Min(most, items.Count)];
        for (var i = 0; i < taken.Length; i++)
        {
            var index = random.Next(items.Count);
            taken[i] = items[index];
            items[index] = items[^1];
            items.RemoveAt(items.Count - 1);
        }

        return taken;
    }
}
