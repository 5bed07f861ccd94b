using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>Finds each row's task, by the rules in docs/loading-rows.md. No two named rows get the same task.</summary>
internal sealed class RowMatcher
{
    private readonly Household _household;
    private readonly IReadOnlyList<ChoreRow> _rows;
    private readonly bool _usesIds;
    private readonly BatchRoles _roles;
    private readonly RowMatch[] _matches;
    private readonly HashSet<long> _claimed = [];
    private readonly Remarks _remarks = new();

    private RowMatcher(Household household, IReadOnlyList<ChoreRow> rows, bool usesIds)
    {
        (_household, _rows, _usesIds) = (household, rows, usesIds);
        _roles = new BatchRoles(rows);
        _matches = new RowMatch[rows.Count];
        MatchById(inRoomOnly: true);
        foreach (
            var sameName in Indexes.Where(i => rows[i].Name is not null).GroupBy(i => rows[i].Name!, Names.Comparer)
        )
        {
            MatchByName([.. sameName], [.. household.TasksNamed(sameName.Key)]);
        }
    }

    private IEnumerable<int> Indexes => Enumerable.Range(0, _rows.Count);

    /// <summary>One match for each row. Throws if the ids may not be ours and <paramref name="trust"/> does not say.</summary>
    public static IReadOnlyList<RowMatch> Match(
        Household household,
        IReadOnlyList<ChoreRow> rows,
        IdTrust trust,
        Remarks remarks
    )
    {
        var matcher = new RowMatcher(household, rows, usesIds: trust != IdTrust.Foreign);
        if ((matcher.RowWithStrangersId(matcher) ?? matcher.RowWithNamesakesId()) is { } row)
        {
            remarks.Warn(
                $"{Prefix(row)}'{row.Name}' has Id {row.Id}, which is the task '{household.FindTask(row.Id!.Value)!.Name}'. The ids seem to be the list's own, and are all ignored."
            );
            matcher = new RowMatcher(household, rows, usesIds: false);
        }

        matcher.MatchById(inRoomOnly: false);
        matcher.MatchRenames(trust);
        matcher.RejectNameless();
        remarks.Add(matcher._remarks);
        return matcher._matches;
    }

    private static string Prefix(ChoreRow row) => row.Place is null ? "" : $"{row.Place}: ";

    private bool IsOpen(int index) => _matches[index].Kind == MatchKind.New;

    private TaskRow? TaskWithIdOf(int index) =>
        _usesIds && _rows[index] is { Id: { } id } row && _household.FindTask(id) is { } task && !IsStranger(row, task)
            ? task
            : null;

    private static bool IsStranger(ChoreRow row, TaskRow task) =>
        row.CreatedOn.Count > 0
        && task.Created.Day is { } created
        && !row.CreatedOn.Contains(created)
        && !Names.Same(row.Name, task.Name);

    private bool HasRoom(TaskRow task) => _household.TagsOf(task.Id).Any(tag => _roles.Of(tag) == TagRole.Room);

    private void Claim(int index, MatchKind kind, TaskRow task)
    {
        _matches[index] = new RowMatch(kind, task);
        _claimed.Add(task.Id);
    }

    // A row that puts its id's task in another room waits: that room may have a task of the same name.
    private void MatchById(bool inRoomOnly)
    {
        for (var i = 0; i < _rows.Count; i++)
        {
            var row = _rows[i];
            if (
                IsOpen(i)
                && TaskWithIdOf(i) is { } task
                && (
                    row.Name is null
                    || (
                        Names.Same(row.Name, task.Name)
                        && !_claimed.Contains(task.Id)
                        && (!inRoomOnly || row.Room is null || _household.HasTag(task.Id, row.Room))
                    )
                )
            )
            {
                Claim(i, MatchKind.ById, task);
            }
        }
    }

    private void MatchByName(int[] rows, TaskRow[] tasks)
    {
        if (rows is [var lone] && tasks.Length <= 1)
        {
            if (
                IsOpen(lone)
                && tasks is [var task]
                && !_claimed.Contains(task.Id)
                && (_rows[lone].Room is not { } room || _household.HasTag(task.Id, room) || !HasRoom(task))
            )
            {
                Claim(lone, TaskWithIdOf(lone) == task ? MatchKind.ById : MatchKind.ByName, task);
            }

            return;
        }

        // The room with the fewest tasks chooses first, and rows without a room, which could take any, last.
        var tasksByTag = tasks
            .SelectMany(task => _household.TagsOf(task.Id), (task, tag) => (task, tag))
            .ToLookup(pair => pair.tag.Name, pair => pair.task, Names.Comparer);
        foreach (
            var room in rows.Where(IsOpen)
                .GroupBy(i => TellingRoom(_rows[i]) ?? "", Names.Comparer)
                .OrderBy(room => room.Key == "" ? int.MaxValue : tasksByTag[room.Key].Count())
        )
        {
            PairOff(
                [.. room],
                [
                    .. (room.Key == "" ? tasks : tasksByTag[room.Key].Distinct()).Where(task =>
                        !_claimed.Contains(task.Id)
                    ),
                ]
            );
        }
    }

    // A category called "Chores" is a tag that all of the list's tasks have.
    private static string? TellingRoom(ChoreRow row) =>
        row.Room is { } room && row.AddTags?.Contains(room, Names.Comparer) != true ? room : null;

    private void PairOff(int[] rows, List<TaskRow> tasks)
    {
        var first = _rows[rows[0]];
        if (tasks.Count > rows.Length && first.Room is null)
        {
            tasks = Narrow(tasks, task => !HasRoom(task), rows.Length);
        }

        if (rows.Length > 1)
        {
            _remarks.Warn(
                $"{Prefix(first)}'{first.Name}' stands in {rows.Length} rows{(first.Room is null ? "" : $" of {first.Room}")}. Each is a task of its own, and they pair off in order."
            );
        }
        else if (tasks.Count > 1)
        {
            string[] tags = [.. first.Owners ?? [], .. first.Tags ?? [], .. first.AddTags ?? []];
            tasks = Narrow(tasks, task => tags.All(tag => _household.HasTag(task.Id, tag)), 1);
            if (tasks.Count > 1)
            {
                Reject(rows[0], Problems.AmbiguousTask(first.Name!, tasks, _household));
                return;
            }
        }

        foreach (var (row, task) in rows.Zip(tasks))
        {
            Claim(row, MatchKind.ByName, task);
        }
    }

    private static List<TaskRow> Narrow(List<TaskRow> tasks, Predicate<TaskRow> fits, int needed) =>
        tasks.FindAll(fits) is var fitting && fitting.Count >= needed ? fitting : tasks;

    private ChoreRow? RowWithStrangersId(RowMatcher named) =>
        Indexes
            .Where(i => named._matches[i].Task is { } task && TaskWithIdOf(i) is { } numbered && numbered.Id != task.Id)
            .Select(i => _rows[i])
            .FirstOrDefault();

    // A list's own number may by chance be the id of a namesake. That shows when the rows with unknown ids all have their tasks already.
    private ChoreRow? RowWithNamesakesId()
    {
        var unknown = Indexes.Where(i => _usesIds && _rows[i].Id is not null && TaskWithIdOf(i) is null).ToList();
        return
            unknown.Count > 0
            && _claimed.Count > 0
            && new RowMatcher(_household, _rows, usesIds: false) is var named
            && unknown.TrueForAll(i => named._matches[i].Task is not null)
            ? RowWithStrangersId(named)
            : null;
    }

    private void MatchRenames(IdTrust trust)
    {
        var renames = Indexes
            .Where(i => IsOpen(i) && TaskWithIdOf(i) is { } task && !_claimed.Contains(task.Id))
            .GroupBy(i => _rows[i].Id)
            .Where(claimants => claimants.Count() == 1)
            .Select(claimants => claimants.First())
            .ToList();
        var known = Indexes.Count(i => TaskWithIdOf(i) is not null);
        if (trust == IdTrust.Judge && renames.Count >= 2 && renames.Count * 2 > known)
        {
            throw Problems
                .DoubtfulIds(known, [.. renames.Select(i => $"'{TaskWithIdOf(i)!.Name}' to '{_rows[i].Name}'")])
                .ToException();
        }

        renames.ForEach(i => Claim(i, MatchKind.Rename, TaskWithIdOf(i)!));
    }

    private void RejectNameless()
    {
        foreach (var i in Indexes.Where(i => IsOpen(i) && _rows[i].Name is null))
        {
            Reject(i, _usesIds && _rows[i].Id is { } id ? Problems.TaskNotFound(id) : Problems.NameRequired());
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
