using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>
/// Finds the remembered tasks in a database, the surest first. An id alone proves nothing: a merge gives tasks new
/// ids, and a phone that never got a task gives its id to another task.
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
        _known = known;
        _household = household;
        var names = known.ToLookup(task => task.Id, task => task.Name);
        _moved = household
            .Tasks.Where(task => !names[task.Id].Any(name => Names.Same(name, task.Name)))
            .Select(task => task.Name)
            .ToHashSet(Names.Comparer);
    }

    /// <summary>
    /// Throws at what seems to be another household's database, unless <paramref name="trust"/> says otherwise.
    /// </summary>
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
        finder.FindRemoved();
        finder.StopAtOtherHousehold(trust);
        return finder._found;
    }

    private static bool HasName(RememberedTask task, TaskRow stored) => Names.Same(stored.Name, task.Name);

    private static bool HasCreationDay(RememberedTask task, TaskRow stored) =>
        stored.Created.ToString() == task.Created;

    private static bool HasDates(RememberedTask task, TaskRow stored) =>
        HasCreationDay(task, stored) && stored.FirstDue.ToString() == task.FirstDue;

    private static bool HasPeriod(RememberedTask task, TaskRow stored) =>
        FieldValues.Text(stored.Period) == task.Agreed[ChoreField.Period];

    private bool HasRoom(RememberedTask task, TaskRow stored) =>
        !task.Agreed.Has(ChoreField.Room) || _household.HasTag(stored.Id, task.Agreed[ChoreField.Room]!);

    private bool HasOwners(RememberedTask task, TaskRow stored) =>
        TagList.Parse(task.Agreed[ChoreField.Owner] ?? "").All(owner => _household.HasTag(stored.Id, owner));

    private void FindByName(IReadOnlySet<RememberedTask> listed)
    {
        var moved = Unfound().FindAll(task => _moved.Contains(task.Name));
        ByLikeness(moved, (task, stored) => HasDates(task, stored) && HasRoom(task, stored) && HasOwners(task, stored));
        ByLikeness(moved, (task, stored) => HasDates(task, stored) && HasRoom(task, stored));

        // The task under the remembered id may be a namesake in another room.
        var listedInRooms = moved.FindAll(task => listed.Contains(task) && task.Agreed.Has(ChoreField.Room));
        ByLikeness(listedInRooms.FindAll(HasNamesakeUnderItsId), HasRoom);
        ById(Unfound(), HasName);
    }

    private bool HasNamesakeUnderItsId(RememberedTask task) =>
        _household.FindTask(task.Id) is { } stored && HasName(task, stored);

    private void FindRenamed()
    {
        var daysThatArrived = _found
            .Keys.Where(task => task.State == RememberedState.Created)
            .Select(task => task.Created)
            .ToHashSet();
        var isOlderExport = _found.Any(pair => IsFromBeforeSync(pair.Key, pair.Value));
        ById(Unfound(), (task, stored) => IsRenamed(task, stored) && !MayBeIdCollision(task, stored));

        // A task that a sync created may never have reached the phone, which then gave its id to another.
        bool MayBeIdCollision(RememberedTask task, TaskRow stored)
        {
            if (task.State != RememberedState.Created || task.WasReplaced(ChoreField.Name, stored.Name))
            {
                return false;
            }

            return isOlderExport || (!daysThatArrived.Contains(task.Created) && LacksItsStart(task, stored));
        }
    }

    private void FindRemoved()
    {
        var removed = _known.Where(task => task.State == RememberedState.Removed);
        ById(removed, (task, stored) => HasName(task, stored) || IsRenamed(task, stored));
    }

    private bool IsRenamed(RememberedTask task, TaskRow stored)
    {
        if (HasDates(task, stored))
        {
            return true;
        }

        // Where the old name is found under another id, that is the task.
        if (_moved.Contains(task.Name))
        {
            return false;
        }

        var isAlike = HasCreationDay(task, stored) && HasPeriod(task, stored);
        return isAlike || task.WasReplaced(ChoreField.Name, stored.Name);
    }

    // Whether the task still has a period or details that a sync wrote over.
    private static bool IsFromBeforeSync(RememberedTask task, TaskRow stored)
    {
        return WasReplaced(ChoreField.Period, FieldValues.Text(stored.Period))
            || WasReplaced(ChoreField.Details, stored.Details);

        bool WasReplaced(ChoreField field, string value) =>
            task.Replaced.Contains(new Replacement(field, value, ReplacementKind.Database));
    }

    // Another task of the same day and period has the same dates, but not the tags or completion that the sync gave.
    private bool LacksItsStart(RememberedTask task, TaskRow stored)
    {
        var lacksTags = task.Agreed[ChoreField.Tags] is not "" && _household.TagsOf(stored.Id).Count == 0;
        var lastDone = FieldValues.Text(stored.LastPerformed.Day);
        var lacksCompletion = string.CompareOrdinal(lastDone, task.Agreed[ChoreField.LastPerformed] ?? "") < 0;
        return lacksTags || lacksCompletion;
    }

    // Other tasks under many of our ids mean another household, at which the matcher throws.
    // In our own household, the ids of tasks that never arrived were free to be taken.
    private void StopAtOtherHousehold(IdTrust trust)
    {
        var isOurs = _found.Any(pair => HasCreationDay(pair.Key, pair.Value));
        var expected = _known.Where(task => !isOurs || task.State != RememberedState.Created);
        if (expected.Any(task => !_found.ContainsKey(task) && _household.FindTask(task.Id) is not null))
        {
            var rows = _known.Select(task => new ChoreRow { Id = task.Id, Name = task.Name });
            RowMatcher.Match(_household, [.. rows], trust, new Remarks());
        }
    }

    private List<RememberedTask> Unfound() =>
        [.. _known.Where(task => task.State != RememberedState.Removed && !_found.ContainsKey(task))];

    // Among the tasks of the same name: under the same id if that one is alike, and else under any.
    private void ByLikeness(List<RememberedTask> tasks, Func<RememberedTask, TaskRow, bool> isAlike)
    {
        ById(tasks, (task, stored) => HasName(task, stored) && isAlike(task, stored));
        foreach (var task in tasks.Where(task => !_found.ContainsKey(task)))
        {
            var free = _household.TasksNamed(task.Name).Where(stored => !_claimed.Contains(stored.Id));
            if (free.FirstOrDefault(stored => isAlike(task, stored)) is { } alike)
            {
                Claim(task, alike);
            }
        }
    }

    private void ById(IEnumerable<RememberedTask> tasks, Func<RememberedTask, TaskRow, bool> fits)
    {
        foreach (var task in tasks.Where(task => !_found.ContainsKey(task)))
        {
            if (_household.FindTask(task.Id) is { } stored && fits(task, stored))
            {
                Claim(task, stored);
            }
        }
    }

    private void Claim(RememberedTask task, TaskRow stored)
    {
        if (_claimed.Add(stored.Id))
        {
            _found[task] = stored;
        }
    }
}
