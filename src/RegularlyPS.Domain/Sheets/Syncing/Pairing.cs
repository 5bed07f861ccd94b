using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>A remembered task whose row was deleted. <paramref name="Task"/> is null if the task is gone too.</summary>
internal sealed record RowlessTask(RememberedTask Remembered, TaskRow? Task)
{
    public RememberedTask Memory => Task is null ? AsRemoved : Remembered;

    public RememberedTask AsRemoved => Remembered with { State = RememberedState.Removed };
}

/// <summary>
/// Which task belongs to each row. A row is first recognised in the memory, and the memory knows its task, so that either side
/// may have renamed it. The other rows match as they do when a sheet is loaded.
/// </summary>
internal sealed record Pairing(IReadOnlyList<RowPair> Rows, IReadOnlyList<RowlessTask> Rowless)
{
    public IEnumerable<TaskRow> TasksOfDeletedRows => Rowless.Select(gone => gone.Task).OfType<TaskRow>();

    public static Pairing Of(KeptList kept, Household household, IdTrust trust, DatabasePast past, Remarks remarks)
    {
        var (list, memory, _) = kept;
        var known = memory?.Tasks ?? [];
        var remembered = RowRecognition.Recognise(list, known);
        var listed = remembered.OfType<RememberedTask>().ToHashSet<RememberedTask>(ReferenceEqualityComparer.Instance);
        var tasks = TaskFinder.Find(known, listed, household, trust);
        var rows = list
            .Rows.Zip(remembered, (row, task) => new RowPair(row, task, TaskOf(task), row.Row.IsRejected))
            .ToArray();

        var open = Enumerable.Range(0, rows.Length).Where(index => rows[index].Task is null).ToList();
        var others = WithoutFound(household, tasks);
        var probes = open.ConvertAll(index => memory is null ? rows[index].Chore : Probe(rows[index], others));
        var matches = RowMatcher.Match(others, probes, trust, remarks);
        foreach (var (index, match) in open.Zip(matches))
        {
            var isUnsound = rows[index].IsUnsound || match.Kind == MatchKind.None;
            rows[index] = rows[index] with { Task = match.Task, IsUnsound = isUnsound };
        }

        var matched = matches.Select(match => match.Task).OfType<TaskRow>().ToHashSet();
        var rowless = known
            .Where(task => !listed.Contains(task))
            .Select(task => new RowlessTask(task, TaskOf(task)))
            .Where(gone => gone.Task is null || !(matched.Contains(gone.Task) || IsBroughtBack(gone.Remembered)))
            // A retired task needs no row. Once it is forgotten here, it gets a new one when it is enabled.
            .Where(gone => gone.Task is not { IsRetired: true });
        rows = Array.ConvertAll(rows, pair => WithNamesLikeNone(pair, list, household));
        return new([.. WithPeople(rows, memory, household).Select(WithJoined)], [.. rowless]);

        RowPair WithJoined(RowPair pair) =>
            pair.LacksTask ? pair with { Joined = JoinedRow.Of(pair.Chore, household) } : pair;

        // Such a task is forgotten, and so gets a row as a new one does.
        bool IsBroughtBack(RememberedTask task) => task.State == RememberedState.Removed && past.HasBroughtBack(task);

        TaskRow? TaskOf(RememberedTask? task) => task is null ? null : tasks.GetValueOrDefault(task);
    }

    /// <summary>
    /// Those of the tasks that have no row and never had one. A name that an unsound row may mean is left out too.
    /// </summary>
    public IEnumerable<TaskRow> Unlisted(IEnumerable<TaskRow> tasks)
    {
        var known = Rows.Select(pair => pair.Task).Concat(TasksOfDeletedRows).Select(task => task?.Id).ToHashSet();
        var doubtful = Rows.Where(pair => pair is { IsUnsound: true, Task: null })
            .Select(pair => pair.Chore.Name ?? "")
            .ToHashSet(Names.Comparer);
        return tasks.Where(task => !known.Contains(task.Id) && !doubtful.Contains(task.Name));
    }

    // "-" and "None" mean nobody and no room, except in the row of a task whose owner or room is called so.
    private static RowPair WithNamesLikeNone(RowPair pair, ChoreList list, Household household)
    {
        var (owner, room) = (TagUnder(ChoreField.Owner, TagRole.Owner), TagUnder(ChoreField.Room, TagRole.Room));
        if (owner is null && room is null)
        {
            return pair;
        }

        var chore = pair.Chore with
        {
            Owners = owner is null ? pair.Chore.Owners : [owner],
            Room = room ?? pair.Chore.Room,
        };
        return new(pair.Row with { Row = chore }, pair.Remembered, pair.Task, pair.IsUnsound);

        string? TagUnder(ChoreField field, TagRole role)
        {
            if (pair.Sheet.Has(field) || pair.Task is null || !list.Columns.TryGetValue(field, out var column))
            {
                return null;
            }

            var text = list.Grid.Value(pair.Row.Number, column) as string;
            var isItsTag = household.TagsOf(pair.Task.Id).Any(tag => tag.Role == role && Names.Same(tag.Name, text));
            return text is not null && (isItsTag || Names.Same(pair.Agreed(field), text)) ? text.Trim() : null;
        }
    }

    // Once there is a memory, a person who is new to the database must not change what an untouched "Both" means.
    private static RowPair[] WithPeople(RowPair[] rows, ListMemory? memory, Household household)
    {
        var otherOwners = memory?.Tasks.SelectMany(task => TagList.Parse(task.Agreed[ChoreField.Owner] ?? ""))
            ?? OwnerCells.OwnersIn(household);
        var owners = new OwnerCells(household, rows.Select(pair => pair.Chore), otherOwners);
        return Array.ConvertAll(rows, pair =>
        {
            var (chore, warning) = owners.Read(pair.Chore, pair.Task);
            return warning is null
                ? pair
                : new(pair.Row with { Row = chore }, pair.Remembered, pair.Task, pair.IsUnsound)
                {
                    OwnerWarning = warning,
                };
        });
    }

    private static Household WithoutFound(Household household, Dictionary<RememberedTask, TaskRow> found)
    {
        var taken = found
            .Where(pair => pair.Key.State != RememberedState.Removed)
            .Select(pair => pair.Value.Id)
            .ToHashSet();
        var others = household.Tasks.Where(task => !taken.Contains(task.Id));
        return new([.. others], household.Tags, household.Links, household.Log);
    }

    // The row as it is matched where there is a memory. An id that the memory does not explain was typed or copied,
    // and must not rename a task.
    private static ChoreRow Probe(RowPair pair, Household others)
    {
        var row = pair.Chore;
        if (pair.Remembered is not { } known)
        {
            return row.Name is null ? row : row with { Id = null };
        }

        var goesByOldName = row.Name is null || others.TasksNamed(known.Name).Any();
        return row with { Id = null, Name = goesByOldName ? known.Name : row.Name };
    }
}
