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

    private RowLoader(Draft draft, BatchRoles roles) => (_draft, _roles) = (draft, roles);

    /// <summary>For each edit the id of its task, or null if it was null or is rejected.</summary>
    public static IReadOnlyList<long?> Load(Draft draft, IReadOnlyList<TaskEdit?> edits)
    {
        var present = edits.OfType<TaskEdit>().ToList();
        var loader = new RowLoader(draft, new BatchRoles(present.Select(edit => edit.Row)));
        draft.Log.Open(
            present.Where(edit => edit.Task is not null && DayToLog(edit) is not null).Select(edit => edit.Task!.Id)
        );
        var ids = edits.Select(edit => edit is null ? null : loader.Load(edit)).ToList();
        foreach (var tag in draft.Tags.Rows.All.Where(tag => loader._roles.Of(tag) != tag.Role).ToList())
        {
            draft.Tags.SetRole(tag.Id, loader._roles.Of(tag));
        }

        return ids;
    }

    private static DateOnly? DayToLog(TaskEdit edit) =>
        edit.Row.LastPerformed == edit.Task?.LastPerformed.Day ? null : edit.Row.LastPerformed;

    private long? Load(TaskEdit edit)
    {
        var (row, done) = (edit.Row, DayToLog(edit));
        var problem =
            done > _draft.Today ? Problems.FutureCompletion(done.Value, nameof(row.LastPerformed))
            : edit.Task is null && row.Period is null ? Problems.PeriodRequired(row.Name!)
            : null;
        if (problem is not null)
        {
            _draft.Remarks.Error(problem.At(row.Place?.ToString()));
            return null;
        }

        var id = edit.Task is null
            ? _draft.AddTask(WithValues(NewTask(row), edit)).Id
            : _draft.TaskRows.Update(WithValues(_draft.Task(edit.Task.Id), edit)).Id;
        SetTags(id, edit);
        if (done is { } day && !_draft.Log.Has(id, day))
        {
            _draft.Log.Add(id, day);
        }

        return id;
    }

    private TaskRow NewTask(ChoreRow row) =>
        new(0, row.Name!.Trim(), row.Period!.Value)
        {
            FirstDue = (row.LastPerformed is null ? row.Due : null) ?? _draft.Today.Plus(row.Period.Value),
        };

    private static TaskRow WithValues(TaskRow task, TaskEdit edit)
    {
        var row = edit.Row;
        var details = edit.Clear.HasFlag(Erasable.Details) ? "" : task.Details;
        return task with
        {
            Name = edit.NewName?.Trim() ?? task.Name,
            Period = row.Period ?? task.Period,
            FirstDue = row.FirstDue is not null || edit.Clear.HasFlag(Erasable.FirstDue) ? row.FirstDue : task.FirstDue,
            Details =
                row.Details is null
                || IsSameText(row.Details, details)
                || row.Details == Values.CellText.Unescape(details)
                    ? details
                    : row.Details,
            NotificationsEnabled = row.NotificationsEnabled ?? task.NotificationsEnabled,
            NotificationTime = row.NotificationTime
                ?? (edit.Clear.HasFlag(Erasable.NotificationTime) ? null : task.NotificationTime),
            NotificationPeriod = row.NotificationPeriod
                ?? (edit.Clear.HasFlag(Erasable.NotificationPeriod) ? null : task.NotificationPeriod),
        };
    }

    /// <summary>A trip through a spreadsheet may change line ends and outer spaces, which is no edit.</summary>
    public static bool IsSameText(string a, string b) =>
        a == b || a.Trim().ReplaceLineEndings("\n") == b.Trim().ReplaceLineEndings("\n");

    private void SetTags(long taskId, TaskEdit edit)
    {
        var row = edit.Row;
        string[] wanted =
        [
            .. row.Tags ?? [],
            .. row.AddTags ?? [],
            .. row.Owners ?? [],
            .. row.Room is null ? [] : new[] { row.Room },
        ];
        if (edit.Task is not null && (wanted.Length > 0 || row.Tags is not null || edit.Clear.HasFlag(Erasable.Tags)))
        {
            _draft.Tags.Detach(taskId, tag =>
                IsReplaced(tag, edit) && !wanted.Contains(tag.Name, Households.Names.Comparer)
            );
        }

        foreach (var tag in wanted)
        {
            _draft.Tags.Attach(taskId, tag);
        }
    }

    private bool IsReplaced(TagRow tag, TaskEdit edit) =>
        edit.Clear.HasFlag(Erasable.Tags)
        || _roles.Of(tag) switch
        {
            TagRole.Owner when edit.Row.Owners is not null || edit.Row.HasOwnerColumn => edit.Row.Owners is not null,
            TagRole.Room when edit.Row.Room is not null || edit.Row.HasRoomColumn => edit.Row.Room is not null,
            _ => edit.ReplacesTags && edit.Row.Tags is not null,
        };
}
