using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>
/// Values for a task: for the one that <see cref="Selector"/> names, or else for the one that the row itself matches.
/// </summary>
internal sealed record TaskRequest(ChoreRow Row)
{
    private static readonly ChoreRow NoArguments = new();

    public TaskSelector? Selector { get; init; }

    public string? NewName { get; init; }

    /// <summary>
    /// What was given as arguments, and is in the row as well. Its owners and its room are not: see
    /// <see cref="OwnersAndRoom"/>.
    /// </summary>
    public ChoreRow Arguments { get; init; } = NoArguments;

    /// <summary>The Owner and Room of a row that is an exported task, which are then not in the row.</summary>
    public OwnersAndRoom Exported { get; init; } = OwnersAndRoom.None;

    /// <summary>False if finding no task is an error.</summary>
    public bool MayCreate { get; init; } = true;

    public bool IsPiped { get; init; }

    /// <summary>The day of a plan's row. It becomes the due day, unless an argument gives one.</summary>
    public DateOnly? PlannedDay { get; init; }

    /// <summary>The day on which the task that the row was made from was retired. Only a new task takes it.</summary>
    public DateOnly? RetiredOn { get; init; }

    private bool SchedulesByArguments =>
        !IsPiped && (Row.Period is not null || Row.On is not null || Row.PutOffUntil is not null);

    /// <summary>Updates or creates each request's task, and gives their ids.</summary>
    public static IEnumerable<long> Set(
        Draft draft,
        IReadOnlyList<TaskRequest> requests,
        ExportedColumns columns,
        IdTrust trust,
        IReadOnlyList<string> clear
    )
    {
        var chooser = new TaskChooser(draft.Stored, draft.Remarks, forWriting: true);
        var rowsToMatch = requests.Where(request => request.Selector is null).Select(request => request.Row).ToList();
        var matches = RowMatcher.Match(draft.Stored, rowsToMatch, trust, draft.Remarks);
        var nextMatches = new Queue<RowMatch>(matches);
        var edits = new List<TaskEdit>(requests.Count);
        var joinedRows = new List<JoinedRow>();
        foreach (var request in requests)
        {
            var isNewRow = request.Selector is null && nextMatches.Peek().Kind == MatchKind.New;
            if (isNewRow && request.IsPiped && JoinedRow.Of(request.Row, draft.Stored) is { } joined)
            {
                nextMatches.Dequeue();
                joinedRows.Add(joined);
                draft.Remarks.Warn(joined.Warning);
                continue;
            }

            var found = request.Selector is { } selector
                ? request.EditsOfChosen(selector, draft.Stored, chooser)
                : request.EditsOfMatched(nextMatches.Dequeue(), chooser);
            foreach (var edit in found)
            {
                edits.Add(request.Finish(edit with { Clear = clear }, draft, columns));
                if (request.SchedulesByArguments && edit.Task is not null)
                {
                    RetirementEdits.WarnIfRetired(draft, edit.Task);
                }
            }
        }

        var ids = RowLoader.Load(draft, edits);
        columns.Finish(edits, ids);
        JoinedRow.Load(draft, joinedRows);
        WarnOfNamesakes(draft, edits);
        var matched = matches.Select(match => match.Task?.Id).ToHashSet();
        LikelyRenames.Warn(draft, edits, ids, hasRow: task => matched.Contains(task.Id));
        RoomlessNamesakes.Warn(draft, edits, ids, hasRow: task => matched.Contains(task.Id));
        IneffectiveValues.Warn(draft, edits);
        return ids.OfType<long>();
    }

    /// <summary>
    /// Creates a task for each request. A name is in use if a task has it, in the row's room if the row names one.
    /// </summary>
    public static IEnumerable<long> Create(
        Draft draft,
        IReadOnlyList<TaskRequest> requests,
        ExportedColumns columns,
        bool mayRepeatName
    )
    {
        var roomsByNewName = new Dictionary<string, HashSet<string>>(Names.Comparer);
        var edits = new List<TaskEdit>();
        foreach (var request in requests.Where(request => !request.Row.IsRejected))
        {
            var edit = request.Finish(new TaskEdit(null, request.Row), draft, columns);
            var row = edit.Row;
            if (row.Name is null)
            {
                draft.Remarks.Error(Problems.NameRequired().At(row.Place?.ToString()));
            }
            else if (!mayRepeatName && AsJoined(row) is { } joined)
            {
                draft.Remarks.Warn(joined.Warning);
            }
            else if (mayRepeatName || TakeName(row.Name, row.Room))
            {
                edits.Add(edit);
            }
            else
            {
                draft.Remarks.Error(NameInUse(row.Name, draft.Stored).At(row.Place?.ToString()));
            }
        }

        IneffectiveValues.Warn(draft, edits);
        var ids = RowLoader.Load(draft, edits);
        columns.Finish(edits, ids);
        return ids.OfType<long>();

        // A name that was typed as an argument has no place, and is meant as a new task.
        JoinedRow? AsJoined(ChoreRow row) =>
            row.Place is null || draft.Stored.TasksNamed(row.Name!).Any() ? null : JoinedRow.Of(row, draft.Stored);

        // False if a stored task or an earlier row has the name.
        bool TakeName(string name, string? room)
        {
            if (draft.Stored.TasksNamed(name).Any(task => room is null || draft.Stored.HasTag(task.Id, room)))
            {
                return false;
            }

            roomsByNewName.TryAdd(name, new(Names.Comparer));
            return roomsByNewName[name].Add(room ?? "");
        }
    }

    private static Problem NameInUse(string name, Household household) =>
        household.TasksNamed(name).ToList() is [{ IsRetired: true } retired]
            ? Problems.TaskExists(name, retired.Id)
            : Problems.TaskExists(name);

    // Adds the values that are not used for matching.
    private TaskEdit Finish(TaskEdit edit, Draft draft, ExportedColumns columns)
    {
        var household = draft.Stored;
        edit = columns.Apply(Exported, edit);
        var given = OwnersAndRoom.Of(Arguments);
        if (given != OwnersAndRoom.None)
        {
            given.RequireRolesKept(household);
            given.WarnOfMove(edit.Task, household, draft.Remarks);
            edit = given.ApplyTo(edit, household);
        }

        if (PlannedDay is { } day && edit.Row.PutOffUntil is null && edit.Task?.Due(draft.Today) != day)
        {
            edit = edit with { Row = edit.Row with { PutOffUntil = day } };
        }

        // A task that is never due cannot be put off, which is an error only if it was asked for by name.
        var isSweptUp = IsPiped || Selector?.Name?.Wildcard is not null;
        var isNeverDue = (edit.Row.Period ?? edit.Task?.Period) <= 0;
        if (isSweptUp && isNeverDue)
        {
            edit = edit with { Row = edit.Row with { PutOffUntil = null } };
        }

        return edit with
        {
            NewName = NewName ?? edit.NewName,
            ReplacesTags = edit.ReplacesTags || Arguments.Tags is not null,
            RetiredOn = RetiredOn,
            HasFirstDueByArgument = Arguments.FirstDue is not null,
        };
    }

    private IEnumerable<TaskEdit> EditsOfChosen(TaskSelector selector, Household household, TaskChooser chooser)
    {
        if (MayCreate && NamesNewTask(selector, household, chooser))
        {
            return [new TaskEdit(null, Row with { Name = selector.Name!.Text })];
        }

        return EditsOf(chooser.Tasks(selector));
    }

    // "Mop [upstairs]" is a name if it matches nothing as a pattern. "Mop*" never is.
    private static bool NamesNewTask(TaskSelector selector, Household household, TaskChooser chooser)
    {
        if (selector is not { Id: null, Name: { } name } || name.Text.AsSpan().ContainsAny('*', '?'))
        {
            return false;
        }

        if (household.TasksNamed(name.Text).Any() || household.TasksNamed(name.Unescaped ?? name.Text).Any())
        {
            return false;
        }

        return name.Wildcard is null || chooser.Tasks(selector).Count == 0;
    }

    private IEnumerable<TaskEdit> EditsOfMatched(RowMatch match, TaskChooser chooser)
    {
        if (match.Kind == MatchKind.New && !MayCreate)
        {
            // The chooser says why there is no such task.
            return EditsOf(chooser.Tasks(new TaskSelector(Row.Id, new NamePattern(Row.Name!))));
        }

        return TaskEdit.For(Row, match) is { } edit ? [edit] : [];
    }

    private IEnumerable<TaskEdit> EditsOf(IEnumerable<TaskRow> tasks) => tasks.Select(task => new TaskEdit(task, Row));

    private static void WarnOfNamesakes(Draft draft, List<TaskEdit> edits)
    {
        var newNames = edits
            .Where(edit => edit.NewName is not null && !Names.Same(edit.NewName, edit.Task?.Name))
            .Select(edit => edit.NewName!)
            .ToHashSet(Names.Comparer);
        if (newNames.Count == 0)
        {
            return;
        }

        var sharedNames = draft
            .TaskRows.All.Where(task => newNames.Contains(task.Name))
            .CountBy(task => task.Name, Names.Comparer)
            .Where(named => named.Value > 1);
        foreach (var (name, count) in sharedNames)
        {
            draft.Remarks.Warn(
                $"{count} tasks are now called '{name}'. To change one of them, choose it by Id or by a tag."
            );
        }
    }
}
