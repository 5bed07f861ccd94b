using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>Values for a task: for the one that <see cref="Chooses"/> names, or else for the one that the row itself matches.</summary>
internal sealed record TaskRequest(ChoreRow Row)
{
    public TaskSelector? Chooses { get; init; }

    public string? NewName { get; init; }

    /// <summary>The row's Tags replace the task's however it was matched.</summary>
    public bool ReplacesTags { get; init; }

    /// <summary>False if finding no task is an error.</summary>
    public bool MayCreate { get; init; } = true;

    /// <summary>Updates or creates each request's task, and gives their ids.</summary>
    public static IEnumerable<long> Set(Draft draft, IReadOnlyList<TaskRequest> requests, IdTrust trust, Erasable clear)
    {
        var chooser = new TaskChooser(draft.Stored, draft.Remarks, forWriting: true);
        var matches = new Queue<RowMatch>(
            RowMatcher.Match(
                draft.Stored,
                [.. requests.Where(request => request.Chooses is null).Select(request => request.Row)],
                trust,
                draft.Remarks
            )
        );
        var edits = new List<TaskEdit>(requests.Count);
        foreach (var request in requests)
        {
            foreach (
                var edit in request.Chooses is { } selector
                    ? request.EditsOfChosen(selector, draft, chooser)
                    : request.EditsOfMatched(matches.Dequeue(), chooser)
            )
            {
                edits.Add(
                    edit with
                    {
                        NewName = request.NewName ?? edit.NewName,
                        ReplacesTags = request.ReplacesTags || edit.ReplacesTags,
                        Clear = clear,
                    }
                );
            }
        }

        var ids = RowLoader.Load(draft, edits);
        WarnOfNamesakes(draft, edits);
        return ids.OfType<long>();
    }

    /// <summary>Creates a task for each request. A name is in use if a task has it, in the row's room if it names one.</summary>
    public static IEnumerable<long> Create(Draft draft, IReadOnlyList<TaskRequest> requests, bool mayRepeatName)
    {
        var roomsByName = new Dictionary<string, HashSet<string>>(Names.Comparer);
        bool IsInUse(string name, string? room) =>
            draft.Stored.TasksNamed(name).Any(task => room is null || draft.Stored.HasTag(task.Id, room))
            || !(roomsByName.GetValueOrDefault(name) ?? (roomsByName[name] = new(Names.Comparer))).Add(room ?? "");

        var edits = new List<TaskEdit>();
        foreach (var row in requests.Select(request => request.Row).Where(row => !row.IsRejected))
        {
            if (
                (
                    row.Name is null ? Problems.NameRequired()
                    : !mayRepeatName && IsInUse(row.Name, row.Room) ? Problems.TaskExists(row.Name)
                    : null
                ) is
                { } problem
            )
            {
                draft.Remarks.Error(problem.At(row.Place?.ToString()));
            }
            else
            {
                edits.Add(new TaskEdit(null, row));
            }
        }

        return RowLoader.Load(draft, edits).OfType<long>();
    }

    private IEnumerable<TaskEdit> EditsOfChosen(TaskSelector selector, Draft draft, TaskChooser chooser) =>
        MayCreate
        && selector is { Id: null, Name: { } name }
        && !name.Text.AsSpan().ContainsAny('*', '?')
        && !draft.Stored.TasksNamed(name.Unescaped ?? name.Text).Any()
        && !draft.Stored.TasksNamed(name.Text).Any()
        && (name.Wildcard is null || chooser.Tasks(selector) is [])
            ? [new TaskEdit(null, Row with { Name = name.Text })]
            : chooser.Tasks(selector).Select(task => new TaskEdit(task, Row));

    private IEnumerable<TaskEdit> EditsOfMatched(RowMatch match, TaskChooser chooser) =>
        match.Kind == MatchKind.New && !MayCreate
            ? chooser
                .Tasks(new TaskSelector(Row.Id, new NamePattern(Row.Name!)))
                .Select(task => new TaskEdit(task, Row))
        : TaskEdit.For(Row, match) is { } edit ? [edit]
        : [];

    private static void WarnOfNamesakes(Draft draft, List<TaskEdit> edits)
    {
        var renamed = edits
            .Where(edit => edit.NewName is not null && !Names.Same(edit.NewName, edit.Task?.Name))
            .Select(edit => edit.NewName!)
            .ToHashSet(Names.Comparer);
        foreach (
            var (name, count) in renamed.Count == 0
                ? []
                : draft
                    .TaskRows.All.Where(task => renamed.Contains(task.Name))
                    .CountBy(task => task.Name, Names.Comparer)
                    .Where(pair => pair.Value > 1)
        )
        {
            draft.Remarks.Warn(
                $"{count} tasks are now called '{name}'. To change one of them, choose it by Id or by a tag."
            );
        }
    }
}
