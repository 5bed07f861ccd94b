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
        var present = edits.OfType<TaskEdit>().ToList();
        var completed = present.Where(edit => edit.Task is not null && edit.DayToLog is not null);
        draft.Log.Open(completed.Select(edit => edit.Task!.Id));

        var loader = new RowLoader(draft, new BatchRoles(present.Select(edit => edit.Row)));
        var ids = edits.Select(edit => edit is null ? null : loader.Load(edit)).ToList();
        loader.StoreRoles();
        return ids;
    }

    /// <summary>A trip through a spreadsheet may change line ends and outer spaces, which is no edit.</summary>
    public static bool IsSameText(string a, string b) =>
        a == b || a.Trim().ReplaceLineEndings("\n") == b.Trim().ReplaceLineEndings("\n");

    private long? Load(TaskEdit edit)
    {
        if (ProblemWith(edit) is { } problem)
        {
            _draft.Remarks.Error(problem.At(edit.Row.Place?.ToString()));
            return null;
        }

        var task = edit.Task is null
            ? _draft.AddTask(WithValues(NewTask(edit.Row), edit))
            : _draft.TaskRows.Update(WithValues(_draft.Task(edit.Task.Id), edit));
        SetTags(task.Id, edit);
        if (edit.DayToLog is { } day && !_draft.Log.Has(task.Id, day))
        {
            _draft.Log.Add(task.Id, day);
        }

        return task.Id;
    }

    private Problem? ProblemWith(TaskEdit edit)
    {
        if (edit.DayToLog is { } day && day > _draft.Today)
        {
            return Problems.FutureCompletion(day, nameof(ChoreRow.LastPerformed));
        }

        return edit.Task is null && edit.Row.Period is null ? Problems.PeriodRequired(edit.Row.Name!) : null;
    }

    private TaskRow NewTask(ChoreRow row)
    {
        var period = row.Period!.Value;

        // Beside a last completion, a Due only repeats what follows from it.
        var chosenDue = row.LastPerformed is null ? row.Due : null;
        return new(0, row.Name!.Trim(), period) { FirstDue = chosenDue ?? _draft.Today.Plus(period) };
    }

    private static TaskRow WithValues(TaskRow stored, TaskEdit edit)
    {
        var row = edit.Row;
        var task = edit.Clear == Erasable.None ? stored : Cleared(stored, edit);
        return task with
        {
            Name = edit.NewName?.Trim() ?? task.Name,
            Period = row.Period ?? task.Period,
            FirstDue = row.FirstDue is null ? task.FirstDue : row.FirstDue,
            Details = DetailsAfter(task.Details, row.Details),
            NotificationsEnabled = row.NotificationsEnabled ?? task.NotificationsEnabled,
            NotificationTime = row.NotificationTime ?? task.NotificationTime,
            NotificationPeriod = row.NotificationPeriod ?? task.NotificationPeriod,
        };
    }

    private static TaskRow Cleared(TaskRow task, TaskEdit edit) =>
        task with
        {
            FirstDue = edit.Clears(Erasable.FirstDue) ? default : task.FirstDue,
            Details = edit.Clears(Erasable.Details) ? "" : task.Details,
            NotificationTime = edit.Clears(Erasable.NotificationTime) ? null : task.NotificationTime,
            NotificationPeriod = edit.Clears(Erasable.NotificationPeriod) ? null : task.NotificationPeriod,
        };

    private static string DetailsAfter(string stored, string? typed)
    {
        if (typed is null)
        {
            return stored;
        }

        var isUnchanged = IsSameText(typed, stored) || typed == CellText.Unescape(stored);
        return isUnchanged ? stored : typed;
    }

    private void SetTags(long taskId, TaskEdit edit)
    {
        var wanted = TagsNamedBy(edit.Row);
        var namesTags = wanted.Count > 0 || edit.Row is not { Tags: null, Owners: null };
        var speaksOfTags = namesTags || edit.Clears(Erasable.Tags | Erasable.Owner | Erasable.Room);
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
        if (edit.Clears(Erasable.Tags))
        {
            return true;
        }

        var row = edit.Row;
        return _roles.Of(tag) switch
        {
            TagRole.Owner when row.Owners is not null || edit.Clears(Erasable.Owner) => true,
            TagRole.Owner when row.HasOwnerColumn => false,
            TagRole.Room when row.Room is not null || edit.Clears(Erasable.Room) => true,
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
