using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Storage;
using RegularlyPS.Domain.Tasks;

namespace RegularlyPS.Domain.Rows;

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
        foreach (var sameName in Indexes.Where(i => rows[i].Name is not null).GroupBy(i => rows[i].Name!, Names.Comparer))
        {
            MatchByName([.. sameName], [.. household.TasksNamed(sameName.Key)]);
        }
    }

    private IEnumerable<int> Indexes => Enumerable.Range(0, _rows.Count);

    /// <summary>One match for each row. Throws if the ids may not be ours and <paramref name="trust"/> does not say.</summary>
    public static IReadOnlyList<RowMatch> Match(Household household, IReadOnlyList<ChoreRow> rows, IdTrust trust, Remarks remarks)
    {
        var matcher = new RowMatcher(household, rows, usesIds: trust != IdTrust.Foreign);
        if (matcher.RowWithStrangersId() is { } row)
        {
            remarks.Warn($"{Prefix(row)}'{row.Name}' has Id {row.Id}, which is the task '{household.FindTask(row.Id!.Value)!.Name}'. The ids seem to be the list's own, and are all ignored.");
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

    private TaskRow? TaskWithIdOf(int index) => _usesIds && _rows[index].Id is { } id ? _household.FindTask(id) : null;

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
            if (IsOpen(i) && TaskWithIdOf(i) is { } task
                && (row.Name is null || (Names.Same(row.Name, task.Name) && !_claimed.Contains(task.Id)
                    && (!inRoomOnly || row.Room is null || _household.HasTag(task.Id, row.Room)))))
            {
                Claim(i, MatchKind.ById, task);
            }
        }
    }

    private void MatchByName(int[] rows, TaskRow[] tasks)
    {
        if (rows is [var lone] && tasks.Length <= 1)
        {
            if (IsOpen(lone) && tasks is [var task] && !_claimed.Contains(task.Id)
                && (_rows[lone].Room is not { } room || _household.HasTag(task.Id, room) || !HasRoom(task)))
            {
                Claim(lone, TaskWithIdOf(lone) == task ? MatchKind.ById : MatchKind.ByName, task);
            }

            return;
        }

        // Rows with a room choose first, as rows without one could take any.
        var tasksByTag = tasks.SelectMany(task => _household.TagsOf(task.Id), (task, tag) => (task, tag)).ToLookup(pair => pair.tag.Name, pair => pair.task, Names.Comparer);
        foreach (var room in rows.Where(IsOpen).GroupBy(i => _rows[i].Room ?? "", Names.Comparer).OrderBy(room => room.Key == ""))
        {
            PairOff([.. room], [.. (room.Key == "" ? tasks : tasksByTag[room.Key].Distinct()).Where(task => !_claimed.Contains(task.Id))]);
        }
    }

    private void PairOff(int[] rows, List<TaskRow> tasks)
    {
        var first = _rows[rows[0]];
        if (tasks.Count > rows.Length && first.Room is null)
        {
            tasks = Narrow(tasks, task => !HasRoom(task), rows.Length);
        }

        if (rows.Length > 1)
        {
            _remarks.Warn($"{Prefix(first)}'{first.Name}' stands in {rows.Length} rows{(first.Room is null ? "" : $" of {first.Room}")}. Each is a task of its own, and they pair off in order.");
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

    private ChoreRow? RowWithStrangersId() =>
        Indexes.Where(i => _matches[i].Task is { } named && TaskWithIdOf(i) is { } numbered && numbered.Id != named.Id).Select(i => _rows[i]).FirstOrDefault();

    private void MatchRenames(IdTrust trust)
    {
        var renames = Indexes.Where(i => IsOpen(i) && TaskWithIdOf(i) is { } task && !_claimed.Contains(task.Id))
            .GroupBy(i => _rows[i].Id).Where(claimants => claimants.Count() == 1).Select(claimants => claimants.First()).ToList();
        var known = Indexes.Count(i => TaskWithIdOf(i) is not null);
        if (trust == IdTrust.Judge && renames.Count >= 2 && renames.Count * 2 > known)
        {
            throw Problems.DoubtfulIds(known, [.. renames.Select(i => $"'{TaskWithIdOf(i)!.Name}' to '{_rows[i].Name}'")]).ToException();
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
