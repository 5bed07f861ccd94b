using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>
/// Finds the remembered tasks in a database, the surest first. An id alone proves nothing: a merge gives tasks new ids,
/// and a phone that never got a task gives its id to a stranger.
/// </summary>
internal sealed class TaskFinder
{
    private readonly IReadOnlyList<RememberedTask> _known;
    private readonly Household _household;
    private readonly Dictionary<RememberedTask, TaskRow> _found = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<long> _claimed = [];

    // The names that stand under an id that did not have them.
    private readonly HashSet<string> _moved;

    private TaskFinder(IReadOnlyList<RememberedTask> known, Household household)
    {
        (_known, _household) = (known, household);
        var names = known.ToLookup(task => task.Id, task => task.Name);
        _moved = household
            .Tasks.Where(task => !names[task.Id].Any(name => Names.Same(name, task.Name)))
            .Select(task => task.Name)
            .ToHashSet(Names.Comparer);
    }

    /// <summary>Throws at what seems to be another household's database, unless <paramref name="trust"/> says otherwise.</summary>
    /// <param name="listed">The remembered tasks that still have a row.</param>
    public static Dictionary<RememberedTask, TaskRow> Find(
        IReadOnlyList<RememberedTask> known,
        IReadOnlySet<RememberedTask> listed,
        Household household,
        IdTrust trust
    )
    {
        if (known.Count == 0)
        {
            return [];
        }

        var finder = new TaskFinder(known, household);
        finder.FindByName(listed);
        finder.FindRenamed();
        finder.ById(known.Where(task => task.State == RememberedState.Removed), (task, stored) =>
            HasName(task, stored) || finder.IsRenamed(task, stored)
        );
        finder.StopAtStrangers(trust);
        return finder._found;
    }

    private static bool HasName(RememberedTask task, TaskRow stored) => Names.Same(stored.Name, task.Name);

    private static bool HasDates(RememberedTask task, TaskRow stored) =>
        stored.Created.ToString() == task.Created && stored.FirstDue.ToString() == task.FirstDue;

    private void FindByName(IReadOnlySet<RememberedTask> listed)
    {
        var moved = Open().FindAll(task => _moved.Contains(task.Name));
        ByLikeness(moved, (task, stored) =>
            HasDates(task, stored) && HasTags(task, stored, ChoreField.Room) && HasTags(task, stored, ChoreField.Owner)
        );
        ByLikeness(moved, (task, stored) => HasDates(task, stored) && HasTags(task, stored, ChoreField.Room));
        ByLikeness(
            moved.FindAll(task =>
                listed.Contains(task)
                && task.Agreed[ChoreField.Room] is { Length: > 0 }
                && _household.FindTask(task.Id) is { } stored
                && HasName(task, stored)
            ),
            (task, stored) => HasTags(task, stored, ChoreField.Room)
        );
        ById(Open(), HasName);
    }

    private void FindRenamed()
    {
        var arrived = _found
            .Keys.Where(task => task.State == RememberedState.Created)
            .Select(task => task.Created)
            .ToHashSet();
        var isOlder = _found.Any(pair => IsFromBefore(pair.Key, pair.Value));
        ById(Open(), (task, stored) =>
            IsRenamed(task, stored)
            && (
                task.State != RememberedState.Created
                || task.WasReplaced(ChoreField.Name, stored.Name)
                || (!isOlder && (arrived.Contains(task.Created) || !LacksItsStart(task, stored)))
            )
        );
    }

    // Where the old name is found under another id, that is the task, unless the dates say that the name was used again.
    private bool IsRenamed(RememberedTask task, TaskRow stored) =>
        HasDates(task, stored)
        || (
            !_moved.Contains(task.Name)
            && (
                task.WasReplaced(ChoreField.Name, stored.Name)
                || (
                    stored.Created.ToString() == task.Created
                    && FieldValues.Text(stored.Period) == task.Agreed[ChoreField.Period]
                )
            )
        );

    private static bool IsFromBefore(RememberedTask task, TaskRow stored) =>
        task.Replaced.Any(old =>
            old.Side == SyncSide.Database
            && old.Value
                == old.Field switch
                {
                    ChoreField.Period => FieldValues.Text(stored.Period),
                    ChoreField.Details => stored.Details,
                    _ => null,
                }
        );

    // A stranger of the same day and period has the same dates, but not the tags or the completion that the sync gave.
    private bool LacksItsStart(RememberedTask task, TaskRow stored) =>
        (task.Agreed[ChoreField.Tags] is not "" && _household.TagsOf(stored.Id).Count == 0)
        || string.CompareOrdinal(
            FieldValues.Text(stored.LastPerformed.Day),
            task.Agreed[ChoreField.LastPerformed] ?? ""
        ) < 0;

    private bool HasTags(RememberedTask task, TaskRow stored, ChoreField field) =>
        task.Agreed[field] is not { Length: > 0 } text
        || (
            field == ChoreField.Room
                ? _household.HasTag(stored.Id, text)
                : TagList.Parse(text).All(tag => _household.HasTag(stored.Id, tag))
        );

    // Strangers under many of our ids mean another household, at which the matcher stops. In our own, the ids of tasks that never arrived were free.
    private void StopAtStrangers(IdTrust trust)
    {
        var isOurs = _found.Any(pair => pair.Key.Created == pair.Value.Created.ToString());
        var missing = _known
            .Where(task => !_found.ContainsKey(task) && !(isOurs && task.State == RememberedState.Created))
            .ToList();
        if (missing.Exists(task => _household.FindTask(task.Id) is not null))
        {
            RowMatcher.Match(
                _household,
                [.. _known.Select(task => new ChoreRow { Id = task.Id, Name = task.Name })],
                trust,
                new Remarks()
            );
        }
    }

    private List<RememberedTask> Open() =>
        [.. _known.Where(task => task.State != RememberedState.Removed && !_found.ContainsKey(task))];

    private void ByLikeness(List<RememberedTask> tasks, Func<RememberedTask, TaskRow, bool> isAlike)
    {
        ById(tasks, (task, stored) => HasName(task, stored) && isAlike(task, stored));
        foreach (var task in tasks.Where(task => !_found.ContainsKey(task)))
        {
            Claim(
                task,
                _household
                    .TasksNamed(task.Name)
                    .FirstOrDefault(stored => !_claimed.Contains(stored.Id) && isAlike(task, stored))
            );
        }
    }

    private void ById(IEnumerable<RememberedTask> tasks, Func<RememberedTask, TaskRow, bool> fits)
    {
        foreach (var task in tasks.Where(task => !_found.ContainsKey(task)))
        {
            Claim(task, _household.FindTask(task.Id) is { } stored && fits(task, stored) ? stored : null);
        }
    }

    private void Claim(RememberedTask task, TaskRow? stored)
    {
        if (stored is not null && _claimed.Add(stored.Id))
        {
            _found[task] = stored;
        }
    }
}
