using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Statistics.Splitting;

/// <summary>Someone in a split. With a share of 0 they hand all their tasks on.</summary>
internal sealed record Sharer(string Name, double Share);

internal sealed record ProposedMove(TaskRow Task, string Owner, string? PreviousOwner, double MinutesPerWeek);

/// <summary>A person's minutes a week.</summary>
internal sealed record SharerLoad(string Name, double Before, double After, double Target);

/// <summary>Proposed owners for some of a household's tasks.</summary>
internal sealed class ChoreSplit
{
    private readonly Household _household;
    private readonly DateOnly _today;
    private readonly string[] _everyone;

    /// <summary>Those with a share, by name, so that the order in which they were given changes nothing.</summary>
    private readonly Sharer[] _people;

    private readonly double[] _keptLoads;
    private readonly List<TaskRow> _movable = [];
    private readonly List<TaskRow> _weightless = [];
    private readonly List<TaskRow> _counted = [];
    private readonly List<ProposedMove> _moves = [];

    private ChoreSplit(Household household, IReadOnlyList<Sharer> people, DateOnly today)
    {
        _household = household;
        _today = today;
        _everyone = [.. people.Select(person => person.Name)];
        _people = [.. people.Where(person => person.Share > 0).OrderBy(person => person.Name, Names.Comparer)];
        _keptLoads = new double[_people.Length];
        Effort = Effort.Of(household);
    }

    public Effort Effort { get; }

    /// <summary>The heaviest first.</summary>
    public IEnumerable<ProposedMove> Moves => _moves.OrderByDescending(move => move.MinutesPerWeek);

    public IReadOnlyList<SharerLoad> Loads { get; private set; } = [];

    public double ImbalanceBefore { get; private set; }

    public SplitScore Score { get; private set; }

    /// <summary>The tasks that are in somebody's load.</summary>
    public IReadOnlyList<TaskRow> Counted => _counted;

    /// <summary>How many tasks were left alone because they belong to people outside the split.</summary>
    public int TasksOfOthers { get; private set; }

    /// <param name="people">At least one has a share.</param>
    /// <param name="keptIds">Tasks that stay where they are, as those with several owners do.</param>
    public static ChoreSplit Propose(
        Household household,
        IEnumerable<TaskRow> tasks,
        IReadOnlyList<Sharer> people,
        IReadOnlySet<long> keptIds,
        double tolerance,
        DateOnly today
    )
    {
        var split = new ChoreSplit(household, people, today);
        foreach (var task in tasks.OrderBy(task => task.Id))
        {
            split.Add(task, keptIds.Contains(task.Id));
        }

        split.ShareOutLoads(tolerance);
        split.DealWeightlessTasks();
        return split;
    }

    private void Add(TaskRow task, bool isKept)
    {
        var owners = OwnersOf(task);
        var belongsToOthers = owners.Count > 0 && !owners.Intersect(_everyone, Names.Comparer).Any();
        if (belongsToOthers)
        {
            TasksOfOthers++;
            return;
        }

        if (LoadOf(task) > 0)
        {
            _counted.Add(task);
        }

        if (isKept || owners.Count > 1)
        {
            foreach (var person in owners.Select(NumberOf).Where(person => person != MovableTask.Nobody))
            {
                _keptLoads[person] += LoadOfEachOwner(task);
            }
        }
        else if (LoadOf(task) > 0)
        {
            _movable.Add(task);
        }
        else if (NumberOf(owners.SingleOrDefault()) == MovableTask.Nobody)
        {
            _weightless.Add(task);
        }
    }

    private void ShareOutLoads(double tolerance)
    {
        var tasks = _movable.Select(task => new MovableTask(LoadOf(task), NumberOf(OwnersOf(task).SingleOrDefault())));
        var problem = SplitProblem.Of([.. tasks], [.. _people.Select(person => person.Share)], _keptLoads, tolerance);
        var split = SplitSearch.Solve(problem);
        foreach (var (index, task) in _movable.Index())
        {
            if (split[index] != problem.Tasks[index].Owner)
            {
                Move(task, split[index]);
            }
        }

        var before = problem.Loads(problem.CurrentOwners());
        var after = problem.Loads(split);
        ImbalanceBefore = problem.Imbalance(before);
        Score = problem.Score(split);
        Loads =
        [
            .. _people.Select((person, i) => new SharerLoad(person.Name, before[i], after[i], problem.Targets[i])),
            .. _everyone.Where(name => NumberOf(name) == MovableTask.Nobody).Select(LoadWithoutShare),
        ];
    }

    // People without a share keep only the tasks that cannot move.
    private SharerLoad LoadWithoutShare(string name)
    {
        var owned = _counted.FindAll(task => OwnersOf(task).Contains(name, Names.Comparer));
        return new SharerLoad(
            name,
            Before: owned.Sum(LoadOfEachOwner),
            After: owned.Except(_movable).Sum(LoadOfEachOwner),
            Target: 0
        );
    }

    /// <summary>
    /// Tasks done as needed, or suspended, are in no load. Such tasks without an owner are shared out by count, not by
    /// minutes.
    /// </summary>
    private void DealWeightlessTasks()
    {
        var dealt = new int[_people.Length];
        foreach (var task in _weightless)
        {
            var person = Enumerable
                .Range(0, _people.Length)
                .MinBy(person => (dealt[person] + 1) / _people[person].Share);
            dealt[person]++;
            Move(task, person);
        }
    }

    private void Move(TaskRow task, int person) =>
        _moves.Add(new ProposedMove(task, _people[person].Name, OwnersOf(task).SingleOrDefault(), LoadOf(task)));

    private double LoadOf(TaskRow task) => Effort.MinutesAskedPerWeek(task, _today);

    private double LoadOfEachOwner(TaskRow task) => LoadOf(task) / OwnersOf(task).Count;

    private List<string> OwnersOf(TaskRow task) =>
        [.. _household.OwnersOf(task.Id).Select(owner => owner.Name).Distinct(Names.Comparer)];

    /// <summary>The person's number in the search, or <see cref="MovableTask.Nobody"/> without a share.</summary>
    private int NumberOf(string? name) => Array.FindIndex(_people, person => Names.Same(person.Name, name));
}
