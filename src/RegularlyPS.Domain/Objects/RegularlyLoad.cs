using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Values;

namespace RegularlyPS;

/// <summary>What one person or room is asked for and has done, in minutes.</summary>
public sealed class RegularlyLoad : RegularlyObject
{
    private readonly List<Part> _parts;
    private readonly DateOnly _firstDay;

    private RegularlyLoad(string name, IEnumerable<Part> parts, DateOnly firstDay)
        : base(parts.First().Task.DatabasePath)
    {
        Name = name;
        _parts = [.. parts];
        _firstDay = firstDay;
        Owned =
        [
            .. _parts.Where(part => part.Ownership > 0 && !part.Task.Task.Row.IsRetired).Select(part => part.Task),
        ];
    }

    public string Name { get; }

    public int Tasks => Owned.Count;

    public int Completions => _parts.Sum(part => part.Completions);

    public double? OnTimeRate => RegularlyStatistics.OnTimeRateOf(Owned);

    public int Overdue => Owned.Count(task => task.Task.Status == DueStatus.Overdue);

    public double MinutesAskedPerWeek => _parts.Sum(part => part.Ownership * part.Task.MinutesAskedPerWeek);

    /// <summary>Over the same weeks for everyone, however long each of their tasks has existed.</summary>
    public double MinutesDonePerWeek =>
        _parts.Sum(part => part.Times * part.Task.History.ShareSince(_firstDay) * part.Task.Minutes)
        * Effort.DaysInWeek
        / (_parts[0].Task.History.Window.Today.DayNumber - _firstDay.DayNumber + 1);

    public double MinutesDone => _parts.Sum(part => part.Times * part.Task.Minutes);

    /// <summary>Of a person's minutes done, those of completions that name them.</summary>
    public double? MinutesKnown => MinutesOfPerson(person => person.TimesKnown);

    /// <summary>The rest: completions that name nobody, of tasks that they own today.</summary>
    public double? MinutesAssumed => MinutesOfPerson(person => person.TimesAssumed);

    /// <summary>How many of the tasks have no minutes, and count as the median.</summary>
    public int GuessedTasks => Owned.Count(task => task.Effort.IsGuessed(task.Task.Row));

    /// <summary><c>minutes</c>, or <c>chores</c> in a household where no task has any.</summary>
    public string Unit => _parts[0].Task.Effort.Unit;

    /// <summary>Every task that went into the figures, other people's too if this person did them.</summary>
    internal IEnumerable<RegularlyStatistics> Members => _parts.Select(part => part.Task);

    private List<RegularlyStatistics> Owned { get; }

    public override string ToString() => Name;

    /// <summary>One for each person who owns or has done any of the tasks, by name.</summary>
    internal static IReadOnlyList<RegularlyLoad> ByOwner(IEnumerable<RegularlyStatistics> tasks) =>
        Grouped(tasks.SelectMany(PartsOfPeople));

    internal static IReadOnlyList<RegularlyLoad> ByRoom(IEnumerable<RegularlyStatistics> tasks) =>
        Grouped(tasks.Where(task => task.Task.Room is not null).Select(task => new Part(task.Task.Room!, task, null)));

    private static IEnumerable<Part> PartsOfPeople(RegularlyStatistics task) =>
        PersonShare.To(task.History, task.Task.Owner).Select(person => new Part(person.Person, task, person));

    // A credit may spell a name otherwise than the owner's tag does, and the tag's spelling is shown.
    private static List<RegularlyLoad> Grouped(IEnumerable<Part> parts)
    {
        var all = parts.ToList();
        var firstDay = all.Count == 0 ? default : FirstDay(all.ConvertAll(part => part.Task));
        return all.GroupBy(part => part.Name, Names.Comparer)
            .Select(group => new RegularlyLoad(group.MaxBy(part => part.Ownership)!.Name, group, firstDay))
            .OrderBy(load => load.Name, Names.Comparer)
            .ToList();
    }

    // Without -From, the weeks count from the start of the records, and are at least one.
    private static DateOnly FirstDay(List<RegularlyStatistics> tasks)
    {
        var window = tasks[0].History.Window;
        var weekAgo = window.Today.Plus(1 - Effort.DaysInWeek);
        var recordedSince = tasks.Min(task => task.History.RecordedSince(task.Task.Row));
        return window.From ?? (recordedSince < weekAgo ? recordedSince.Value : weekAgo);
    }

    private double? MinutesOfPerson(Func<PersonShare, double> times) =>
        _parts[0].Person is null ? null : _parts.Sum(part => times(part.Person!) * part.Task.Minutes);

    /// <summary>A person's part in a task, or without a person the whole task, as its room has it.</summary>
    private sealed record Part(string Name, RegularlyStatistics Task, PersonShare? Person)
    {
        public double Ownership => Person?.Ownership ?? 1;

        public int Completions => Person?.Completions ?? Task.Completions;

        public double Times => Person is null ? Task.Completions : Person.TimesKnown + Person.TimesAssumed;
    }
}
