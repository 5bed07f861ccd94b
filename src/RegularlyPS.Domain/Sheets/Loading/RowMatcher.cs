using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>
/// Finds each row's task, by the rules in docs/loading-rows.md. No two named rows get the same task.
/// A row is known by its index, and is open until it has a task or has been rejected.
/// </summary>
internal sealed class RowMatcher
{
    // One row that would rename its task looks like any rename. Only more can show that the ids are foreign.
    private const int FewestDoubtfulRenames = 2;
    private const string NoRoom = "";

    private readonly Household _household;
    private readonly IReadOnlyList<ChoreRow> _rows;
    private readonly bool _usesIds;
    private readonly BatchRoles _roles;
    private readonly RowMatch[] _matches;
    private readonly HashSet<long> _claimed = [];
    private readonly Remarks _remarks = new();

    private RowMatcher(Household household, IReadOnlyList<ChoreRow> rows, bool usesIds)
    {
        _household = household;
        _rows = rows;
        _usesIds = usesIds;
        _roles = new BatchRoles(rows);
        _matches = new RowMatch[rows.Count];
    }

    private IEnumerable<int> Indexes => Enumerable.Range(0, _rows.Count);

    /// <summary>
    /// One match for each row. Throws if the ids may not be ours and <paramref name="trust"/> does not say.
    /// </summary>
    public static IReadOnlyList<RowMatch> Match(
        Household household,
        IReadOnlyList<ChoreRow> rows,
        IdTrust trust,
        Remarks remarks
    )
    {
        var matcher = WithSureMatches(household, rows, usesIds: trust != IdTrust.Foreign);
        if ((matcher.RowWithOtherTasksId(matcher._matches) ?? matcher.RowWithNamesakesId()) is { } row)
        {
            var taskWithId = household.FindTask(row.Id!.Value)!;
            remarks.Warn(
                row.At(
                    $"'{row.Name}' has Id {row.Id}, which is the task '{taskWithId.Name}'. "
                        + "The ids seem to be the list's own, and are all ignored."
                )
            );
            matcher = WithSureMatches(household, rows, usesIds: false);
        }

        matcher.MatchById(inRoomOnly: false);
        matcher.MatchRenames(trust);
        matcher.RejectNameless();
        remarks.Add(matcher._remarks);
        return matcher._matches;
    }

    // A row that puts its id's task in another room has to wait: that room may have a task of the same name.
    private static RowMatcher WithSureMatches(Household household, IReadOnlyList<ChoreRow> rows, bool usesIds)
    {
        var matcher = new RowMatcher(household, rows, usesIds);
        matcher.MatchById(inRoomOnly: true);
        matcher.MatchByName();
        return matcher;
    }

    private bool IsOpen(int index) => _matches[index].Kind == MatchKind.New;

    private bool IsFree(TaskRow task) => !_claimed.Contains(task.Id);

    private bool HasRoom(TaskRow task) => _household.TagsOf(task.Id).Any(tag => _roles.Of(tag) == TagRole.Room);

    private bool IsInRoomOf(ChoreRow row, TaskRow task) => row.Room is null || _household.HasTag(task.Id, row.Room);

    private TaskRow? TaskWithIdOf(int index)
    {
        var row = _rows[index];
        if (!_usesIds || row.Id is not { } id || _household.FindTask(id) is not { } task)
        {
            return null;
        }

        return IsIdCollision(row, task) ? null : task;
    }

    // An exported task with another name and another day of creation only happens to have the same id.
    private static bool IsIdCollision(ChoreRow row, TaskRow task)
    {
        if (row.CreatedOn.Count == 0 || task.Created.Day is not { } created)
        {
            return false;
        }

        return !row.CreatedOn.Contains(created) && !Names.Same(row.Name, task.Name);
    }

    private void Claim(int index, MatchKind kind, TaskRow task)
    {
        _matches[index] = new RowMatch(kind, task);
        _claimed.Add(task.Id);
    }

    private void MatchById(bool inRoomOnly)
    {
        for (var index = 0; index < _rows.Count; index++)
        {
            if (!IsOpen(index) || TaskWithIdOf(index) is not { } task)
            {
                continue;
            }

            var row = _rows[index];
            var hasItsName = Names.Same(row.Name, task.Name) && IsFree(task);
            var mustWait = inRoomOnly && !IsInRoomOf(row, task);
            if (row.Name is null || (hasItsName && !mustWait))
            {
                Claim(index, MatchKind.ById, task);
            }
        }
    }

    private void MatchByName()
    {
        var named = Indexes.Where(index => _rows[index].Name is not null);
        foreach (var sameName in named.GroupBy(index => _rows[index].Name!, Names.Comparer))
        {
            int[] rows = [.. sameName];
            TaskRow[] tasks = [.. _household.TasksNamed(sameName.Key)];
            if (rows.Length > 1 || tasks.Length > 1)
            {
                MatchByRoom(rows, tasks);
            }
            else if (tasks.Length == 1)
            {
                MatchOnlyTask(rows[0], tasks[0]);
            }
        }
    }

    // The only row of a name adopts the only task of that name, unless the task is in another room.
    private void MatchOnlyTask(int index, TaskRow task)
    {
        if (!IsOpen(index) || !IsFree(task))
        {
            return;
        }

        if (IsInRoomOf(_rows[index], task) || !HasRoom(task))
        {
            Claim(index, TaskWithIdOf(index) == task ? MatchKind.ById : MatchKind.ByName, task);
        }
    }

    // The room with the fewest tasks chooses first, and rows without a room, which could take any, last.
    private void MatchByRoom(int[] rows, TaskRow[] tasks)
    {
        var tasksByTag = tasks
            .SelectMany(task => _household.TagsOf(task.Id), (task, tag) => (Task: task, Tag: tag.Name))
            .ToLookup(link => link.Tag, link => link.Task, Names.Comparer);
        var rooms = rows.Where(IsOpen)
            .GroupBy(index => TellingRoom(_rows[index]), Names.Comparer)
            .OrderBy(room => room.Key == NoRoom ? int.MaxValue : tasksByTag[room.Key].Count());
        foreach (var room in rooms)
        {
            var candidates = room.Key == NoRoom ? tasks : tasksByTag[room.Key].Distinct();
            PairOff([.. room], [.. candidates.Where(IsFree)]);
        }
    }

    // A category called "Chores" tells nothing: it is a tag that all of the list's tasks have.
    private static string TellingRoom(ChoreRow row)
    {
        var isOnEveryTask = row.AddTags?.Contains(row.Room, Names.Comparer!) ?? false;
        return row.Room is null || isOnEveryTask ? NoRoom : row.Room;
    }

    // Each row has a task with its period in its place, so an earlier load has given the warning.
    private bool AreLoadedAlready(int[] rows, List<TaskRow> tasks) =>
        rows.Length == tasks.Count && rows.Zip(tasks).All(pair => _rows[pair.First].Period == pair.Second.Period);

    private void PairOff(int[] rows, List<TaskRow> tasks)
    {
        var first = _rows[rows[0]];
        tasks = Narrow(tasks, task => !task.IsRetired, rows.Length);
        if (tasks.Count > rows.Length && first.Room is null)
        {
            tasks = Narrow(tasks, task => !HasRoom(task), rows.Length);
        }

        if (rows.Length > 1 && !AreLoadedAlready(rows, tasks))
        {
            var ofRoom = first.Room is null ? "" : $" of {first.Room}";
            _remarks.Warn(
                first.At(
                    $"'{first.Name}' stands in {rows.Length} rows{ofRoom}. "
                        + "Each is a task of its own, and they pair off in order."
                )
            );
        }
        else if (rows.Length == 1 && tasks.Count > 1)
        {
            string[] tags = [.. first.Owners ?? [], .. first.Tags ?? [], .. first.AddTags ?? []];
            tasks = Narrow(tasks, task => tags.All(tag => _household.HasTag(task.Id, tag)), needed: 1);

            // An earlier load may have made twins that differ in an apostrophe or a line break.
            tasks = Narrow(tasks, task => task.Name.Equals(first.Name, StringComparison.OrdinalIgnoreCase), needed: 1);
            if (tasks.Count > 1)
            {
                Reject(rows[0], Problems.AmbiguousTask(first.Name!, _household.Describe(tasks)));
                return;
            }
        }

        foreach (var (row, task) in rows.Zip(tasks))
        {
            Claim(row, MatchKind.ByName, task);
        }
    }

    // The tasks that fit, unless they are too few.
    private static List<TaskRow> Narrow(List<TaskRow> tasks, Predicate<TaskRow> fits, int needed)
    {
        var fitting = tasks.FindAll(fits);
        return fitting.Count >= needed ? fitting : tasks;
    }

    // The first row that has been matched with one task, and has the id of another.
    private ChoreRow? RowWithOtherTasksId(RowMatch[] matches)
    {
        for (var index = 0; index < _rows.Count; index++)
        {
            if (matches[index].Task is { } named && TaskWithIdOf(index) is { } numbered && numbered.Id != named.Id)
            {
                return _rows[index];
            }
        }

        return null;
    }

    // A list's own number may by chance be the id of a namesake.
    // That shows when the rows with unknown ids all find their tasks by name.
    private ChoreRow? RowWithNamesakesId()
    {
        if (!_usesIds || _claimed.Count == 0)
        {
            return null;
        }

        var unknown = Indexes.Where(index => _rows[index].Id is not null && TaskWithIdOf(index) is null).ToList();
        if (unknown.Count == 0)
        {
            return null;
        }

        var byName = WithSureMatches(_household, _rows, usesIds: false)._matches;
        return unknown.TrueForAll(index => byName[index].Task is not null) ? RowWithOtherTasksId(byName) : null;
    }

    private void MatchRenames(IdTrust trust)
    {
        var renames = Indexes
            .Where(index => IsOpen(index) && TaskWithIdOf(index) is { } task && IsFree(task))
            .GroupBy(index => _rows[index].Id)
            .Where(claimants => claimants.Count() == 1)
            .Select(claimants => claimants.First())
            .ToList();
        var knownIds = Indexes.Count(index => TaskWithIdOf(index) is not null);
        var renamesMost = renames.Count >= FewestDoubtfulRenames && renames.Count * 2 > knownIds;
        if (trust == IdTrust.Judge && renamesMost)
        {
            var described = renames.ConvertAll(index => $"'{TaskWithIdOf(index)!.Name}' to '{_rows[index].Name}'");
            throw Problems.DoubtfulIds(knownIds, described).ToException();
        }

        foreach (var index in renames)
        {
            Claim(index, MatchKind.Rename, TaskWithIdOf(index)!);
        }
    }

    private void RejectNameless()
    {
        foreach (var index in Indexes.Where(index => IsOpen(index) && _rows[index].Name is null))
        {
            var id = _usesIds ? _rows[index].Id : null;
            Reject(index, id is null ? Problems.NameRequired() : Problems.TaskNotFound(id.Value));
        }
    }

    private void Reject(int index, Problem problem)
    {
        _matches[index] = new RowMatch(MatchKind.None);
        if (!_rows[index].IsRejected)
        {
            _remarks.Error(problem.At(_rows[index].Place?.ToString()));
        }
    }
}
