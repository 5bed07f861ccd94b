using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>Puts the values of rows into a draft. A row goes in whole or, with an error, not at all.</summary>
internal sealed class RowLoader
{
    private readonly Draft _draft;
    private readonly BatchRoles _roles;

    private RowLoader(Draft draft, BatchRoles roles)
    {
        _draft = draft;
        _roles = roles;
    }

    /// <summary>For each edit the id of its task, or null if the edit was null or is rejected.</summary>
    public static IReadOnlyList<long?> Load(Draft draft, IReadOnlyList<TaskEdit?> edits)
    {
        edits = WithPeople(draft, edits);
        var present = edits.OfType<TaskEdit>().ToList();
        OwnerTypos.Warn(draft.Stored, present.Select(edit => edit.Row), draft.Remarks);

        // The log has no index, so the completions of all tasks that need theirs are read in one pass.
        draft.Log.Open(present.Where(NeedsStoredLog).Select(edit => edit.Task!.Id));

        var loader = new RowLoader(draft, new BatchRoles(present.Select(edit => edit.Row)));
        var ids = edits.Select(edit => edit is null ? null : loader.Load(edit)).ToList();
        loader.StoreRoles();
        DriftingDays.Warn(draft, edits, ids);
        return ids;
    }

    private static bool NeedsStoredLog(TaskEdit edit) =>
        edit.Task is not null
        && ((edit.DayToLog ?? edit.Row.PutOffUntil) is not null || edit.Row.Completions is not null);

    // Each word such as "Both" gets its warning once, at its first row.
    private static List<TaskEdit?> WithPeople(Draft draft, IReadOnlyList<TaskEdit?> edits)
    {
        var rows = edits.OfType<TaskEdit>().Select(edit => edit.Row);
        var owners = new OwnerCells(draft.Stored, rows, OwnerCells.OwnersIn(draft.Stored));
        var warned = new HashSet<string>();
        return [.. edits.Select(edit => edit is null ? null : Read(edit))];

        TaskEdit Read(TaskEdit edit)
        {
            var (row, warning) = owners.Read(edit.Row, edit.Task);
            if (warning is null)
            {
                return edit;
            }

            if (warned.Add(warning))
            {
                draft.Remarks.Warn(row.At(warning));
            }

            return edit with
            {
                Row = row,
            };
        }
    }

    private long? Load(TaskEdit edit)
    {
        if (ProblemWith(edit) is { } problem)
        {
            _draft.Remarks.Error(problem.At(edit.Row.Place?.ToString()));
            return null;
        }

        edit = edit with { Row = FirstDueDates.WithoutMadeUpDate(edit, _draft) };
        var task = WithValues(
            edit.Task is null ? NewTask(edit.Row).WithRetiredOn(edit.RetiredOn) : _draft.Task(edit.Task.Id),
            edit
        );
        task = WithStarter(FollowingFixedDays(task, edit), edit.Row);
        if (edit.Row.PutOffUntil is { } due && !CanBeDue(task, edit, due))
        {
            return null;
        }

        return Apply(edit, task);
    }

    private Problem? ProblemWith(TaskEdit edit)
    {
        if (edit.DayToLog is { } day && day > _draft.Today)
        {
            return Problems.FutureCompletion(day, nameof(ChoreRow.LastPerformed));
        }

        return edit is { Task: null, Row: { Period: null, On: null } } ? Problems.PeriodRequired(edit.Row.Name!) : null;
    }

    // Reports a due date that the task could not have once the row is in.
    private bool CanBeDue(TaskRow task, TaskEdit edit, DateOnly due)
    {
        DateOnly?[] daysDone = [edit.DayToLog, edit.Task is null ? null : _draft.Log.LastDone(task.Id)];
        var done = task with { LastPerformed = daysDone.Max() };
        return _draft.Remarks.Try(edit.Row.Place?.ToString(), () => ScheduleEdits.RequirePossibleDue(done, due));
    }

    private long Apply(TaskEdit edit, TaskRow task)
    {
        var taskId = (edit.Task is null ? _draft.AddTask(task) : _draft.UpdateTask(task)).Id;
        SetTags(taskId, edit);
        if (edit.DayToLog is { } day && !_draft.Log.Has(taskId, day))
        {
            _draft.Log.Add(taskId, day);
        }

        if (edit.Row.Completions is { } days)
        {
            var place = edit.Row.Place?.ToString();
            LogEdits.Log(_draft, [.. days.Select(done => (taskId, done.ToValues(place)))], mayRepeat: false);
        }

        // Last, since a completion ends a putting-off.
        if (edit.Row.PutOffUntil is { } due)
        {
            ScheduleEdits.PutOff(_draft, taskId, due);
        }

        return taskId;
    }

    private TaskRow NewTask(ChoreRow row)
    {
        var period = row.Period ?? row.On!.Period;
        return new(0, row.Name!.Trim(), period) { FirstDue = FirstDueDates.Of(row, period, _draft.Today) };
    }

    // New fixed days bring their period, unless the row gives one, or they are one day and the task has its own.
    private TaskRow FollowingFixedDays(TaskRow task, TaskEdit edit)
    {
        if (edit.Task is not { } old || task.Extras.On is not { } days || days == old.Extras.On)
        {
            return task;
        }

        var hasOwnPeriod = old.Period > 0 && old.Period != old.Extras.On?.Period;
        var keepsPeriod = edit.Row is { Period: not null, IsPeriodGuessed: false } || (days.Count == 1 && hasOwnPeriod);
        var period = keepsPeriod ? task.Period : days.Period;

        // A first due date that only followed from the period, or from the former days, was nobody's choice.
        var isFirstDueDerived =
            task is { LastPerformed.Day: null, Created.Day: { } created }
            && task.FirstDue.Day > _draft.Today
            && task.FirstDue.Day == FirstDueDates.Of(new ChoreRow { On = old.Extras.On }, old.Period, created);
        return task with
        {
            Period = period,
            FirstDue = isFirstDueDerived ? FirstDueDates.OnFixedDay(days, period, _draft.Today) : task.FirstDue,
        };
    }

    private static TaskRow WithStarter(TaskRow task, ChoreRow row)
    {
        var starter = row.Owners switch
        {
            TagList { IsInTurn: true } and [var first, _, ..] => first,
            { Count: < 2 } => null,
            _ => task.Extras.Starter,
        };
        return Names.Same(starter, task.Extras.Starter) ? task : task.WithStarter(starter);
    }

    private static TaskRow WithValues(TaskRow task, TaskEdit edit)
    {
        foreach (var field in TaskFields.All)
        {
            task = edit.Clears(field.Name) ? field.Erase(task) : task;
            if (edit.Row.Values[field] is { } value && !KeepsStored(task, field, value, edit.Row))
            {
                task = field.Set(task, value);
            }
        }

        return edit.NewName is null ? task : task with { Name = edit.NewName.Trim() };
    }

    private static bool KeepsStored(TaskRow task, TaskField field, object value, ChoreRow row)
    {
        if (value is string typed && field.Value(task) is string stored)
        {
            return field.Type!.AreSame(typed, stored) || typed == CellText.Unescape(stored);
        }

        return field == TaskFields.Period && row.IsPeriodGuessed;
    }

    private void SetTags(long taskId, TaskEdit edit)
    {
        var wanted = TagsNamedBy(edit.Row);
        var namesTags = wanted.Count > 0 || edit.Row is not { Tags: null, Owners: null };
        var speaksOfTags =
            namesTags || edit.Clears(ChoreField.Tags) || edit.Clears(ChoreField.Owner) || edit.Clears(ChoreField.Room);
        if (edit.Task is not null && speaksOfTags)
        {
            _draft.Tags.Detach(taskId, tag => IsReplaced(tag, edit) && !wanted.Contains(tag.Name, Names.Comparer));
        }

        foreach (var tag in wanted)
        {
            _draft.Tags.Attach(taskId, tag);
        }
    }

    private static List<string> TagsNamedBy(ChoreRow row)
    {
        List<string> tags = [.. row.Tags ?? [], .. row.AddTags ?? [], .. row.Owners ?? []];
        if (row.Room is not null)
        {
            tags.Add(row.Room);
        }

        return tags;
    }

    // Where owners or rooms have a column of their own, only that column speaks for them, and a blank says nothing.
    private bool IsReplaced(TagRow tag, TaskEdit edit)
    {
        if (edit.Clears(ChoreField.Tags))
        {
            return true;
        }

        var row = edit.Row;
        return _roles.Of(tag) switch
        {
            TagRole.Owner when row.Owners is not null || edit.Clears(ChoreField.Owner) => true,
            TagRole.Owner when row.HasOwnerColumn => false,
            TagRole.Room when row.Room is not null || edit.Clears(ChoreField.Room) => true,
            TagRole.Room when row.HasRoomColumn => false,
            _ => edit.ReplacesTags && row.Tags is not null,
        };
    }

    private void StoreRoles()
    {
        foreach (var tag in _draft.Tags.Rows.All.Where(tag => _roles.Of(tag) != tag.Role).ToList())
        {
            _draft.Tags.SetRole(tag.Id, _roles.Of(tag));
        }
    }
}
