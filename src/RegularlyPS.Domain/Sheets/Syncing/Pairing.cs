using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>A row, what the workbook remembers of it, and its task.</summary>
/// <param name="IsUnsound">The row has a bad value or no certain task, which has been reported. It is left alone.</param>
internal sealed record RowPair(ListRow Row, RememberedTask? Remembered, TaskRow? Task, bool IsUnsound)
{
    public FieldValues Sheet { get; } = FieldValues.Of(Row.Row);

    /// <summary>What to remember of a field whose cell is not written, so that it does not count as an edit next time.</summary>
    public string? Unwritten(ChoreField field) =>
        Remembered?.Agreed[field] ?? (field == ChoreField.Due ? null : Sheet[field]);

    public string Place => $"{Row.Row.Place}";
}

/// <summary>A remembered task whose row was deleted. <paramref name="Task"/> is null if the task is gone too.</summary>
internal sealed record RowlessTask(RememberedTask Remembered, TaskRow? Task)
{
    public RememberedTask Memory => Task is null ? Remembered with { State = RememberedState.Removed } : Remembered;
}

/// <summary>
/// Which task is whose. A row is first recognised in the memory, and the memory knows its task, so that either side
/// may have renamed it. The other rows match as they do when a sheet is loaded.
/// </summary>
internal sealed record Pairing(IReadOnlyList<RowPair> Rows, IReadOnlyList<RowlessTask> Rowless)
{
    public static Pairing Of(ChoreList list, ListMemory? memory, Household household, IdTrust trust, Remarks remarks)
    {
        var remembered = Recognise(list, memory);
        var listed = remembered.OfType<RememberedTask>().ToHashSet<RememberedTask>(ReferenceEqualityComparer.Instance);
        var tasks = TaskFinder.Find(memory?.Tasks ?? [], listed, household, trust);
        var taken = tasks
            .Where(pair => pair.Key.State != RememberedState.Removed)
            .Select(pair => pair.Value.Id)
            .ToHashSet();
        var others = new Household(
            [.. household.Tasks.Where(task => !taken.Contains(task.Id))],
            household.Tags,
            household.Links,
            household.Log
        );

        var open = Enumerable
            .Range(0, list.Rows.Count)
            .Where(i => remembered[i] is not { } known || !tasks.ContainsKey(known))
            .ToList();
        var matches = open.Zip(
                RowMatcher.Match(others, [.. open.Select(i => Probe(list.Rows[i].Row, remembered[i]))], trust, remarks)
            )
            .ToDictionary();
        var rows = list
            .Rows.Select(
                (row, i) =>
                    matches.TryGetValue(i, out var match)
                        ? new RowPair(
                            row,
                            remembered[i],
                            match.Task,
                            row.Row.IsRejected || match.Kind == MatchKind.None
                        )
                        : new RowPair(row, remembered[i], tasks[remembered[i]!], row.Row.IsRejected)
            )
            .ToList();

        var matched = matches.Values.Select(match => match.Task).ToHashSet();
        var rowless = (memory?.Tasks ?? [])
            .Where(known => !listed.Contains(known))
            .Select(known => new RowlessTask(known, tasks.GetValueOrDefault(known)));
        return new(rows, [.. rowless.Where(gone => gone.Task is null || !matched.Contains(gone.Task))]);

        // With a memory, an id that it does not explain was typed or copied, and must not rename a task.
        ChoreRow Probe(ChoreRow row, RememberedTask? known) =>
            memory is null || (row.Name is null && known is null)
                ? row
                : row with
                {
                    Id = null,
                    Name =
                        known is not null && (row.Name is null || others.TasksNamed(known.Name).Any())
                            ? known.Name
                            : row.Name,
                };
    }

    /// <summary>Those of the tasks that have no row and never had one. A name that an unsound row may mean is left out too.</summary>
    public IEnumerable<TaskRow> Unlisted(IEnumerable<TaskRow> tasks)
    {
        var known = Rows.Select(pair => pair.Task)
            .Concat(Rowless.Select(gone => gone.Task))
            .Select(task => task?.Id)
            .ToHashSet();
        var doubtful = Rows.Where(pair => pair is { IsUnsound: true, Task: null })
            .Select(pair => pair.Row.Row.Name ?? "")
            .ToHashSet(Names.Comparer);
        return tasks.Where(task => !known.Contains(task.Id) && !doubtful.Contains(task.Name));
    }

    // The memory is a household too, numbered by position since the list may have a numbering of its own.
    private static RememberedTask?[] Recognise(ChoreList list, ListMemory? memory)
    {
        var known = memory?.Tasks.Where(task => task.State != RememberedState.Removed).ToList() ?? [];
        if (known.Count == 0)
        {
            return new RememberedTask?[list.Rows.Count];
        }

        var (positions, rooms, links) = (
            new Dictionary<string, long>(),
            new Dictionary<string, TagRow>(Names.Comparer),
            new List<LinkRow>()
        );
        foreach (var (position, task) in known.Index())
        {
            positions.TryAdd(task.Agreed[ChoreField.Id] ?? "", position);
            if (task.Agreed[ChoreField.Room] is { Length: > 0 } room)
            {
                rooms.TryAdd(room, new TagRow(rooms.Count, room, rooms.Count, TagRole.Room));
                links.Add(new LinkRow(links.Count, position, rooms[room].Id));
            }
        }

        var past = Household.Of(
            [.. known.Select((task, position) => new TaskRow(position, task.Name, 0))],
            [.. rooms.Values],
            links,
            []
        );
        var rows = list.Rows.Select(row =>
            row.Row with
            {
                Id =
                    row.Row.Id is { } id && positions.TryGetValue(FieldValues.Text(id), out var position)
                        ? position
                        : null,
            }
        );
        var seen = new HashSet<long>();
        return
        [
            .. RowMatcher
                .Match(past, [.. rows], IdTrust.Ours, new Remarks())
                .Select(match => match.Task is { } task && seen.Add(task.Id) ? known[(int)task.Id] : null),
        ];
    }
}
