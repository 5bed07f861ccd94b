using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Domain.OtherApps;

/// <summary>
/// Loads another app's backup into a draft. Its chores are matched and loaded as rows are, but a value that our
/// own export cut or rounded to fit the app does not replace the original.
/// </summary>
internal sealed class HistoryImport(Draft draft, AppBackup backup)
{
    // Another household's task may have the same id, and by chance a day of the same history.
    private const int FewestSharedDays = 2;

    private static readonly ChoreRow NoValues = new();

    /// <summary>Gives the ids of the backup's tasks.</summary>
    public List<long> Load()
    {
        var chores = backup.Chores;
        var origins = FindOrigins();
        var rows = chores.Zip(origins, RowOf).ToList();
        var matches = RowMatcher.Match(draft.Stored, rows, IdTrust.Ours, draft.Remarks);
        var edits = Enumerable.Range(0, chores.Count).Select(i => EditOf(rows[i], chores[i], matches[i])).ToList();
        var ids = RowLoader.Load(draft, edits);

        var loaded = Enumerable.Range(0, chores.Count).Where(i => ids[i] is not null).ToList();
        var matched = matches.Select(match => match.Task?.Id).ToHashSet();
        LikelyRenames.Warn(draft, [.. loaded.Select(i => edits[i]!)], [.. loaded.Select(i => ids[i])], hasRow: task =>
            matched.Contains(task.Id)
        );

        CompletionImport.Load(draft, loaded.ConvertAll(i => (ids[i]!.Value, chores[i].Completions)));
        foreach (var i in loaded.Where(i => edits[i]!.Row != NoValues))
        {
            SetCreatedAndRetired(ids[i]!.Value, chores[i]);
        }

        return [.. ids.OfType<long>().Distinct()];
    }

    // A chore that has since been joined into another task gives that task its completions, and nothing else.
    private TaskEdit? EditOf(ChoreRow row, AppChore chore, RowMatch match) =>
        match.Kind == MatchKind.New && JoinedRow.Of(row, draft.Stored) is { } joined
            ? new TaskEdit(joined.Successor, NoValues)
            : TaskEdit.For(OnlyChangedValues(row, chore, match.Task), match);

    private AppChore AsExported(TaskRow task) => backup.App.Fit(AppChore.Of(draft.Stored, task));

    /// <summary>For each chore, the task that it was exported from, if that is in this database.</summary>
    private List<TaskRow?> FindOrigins()
    {
        var tasks = draft.Stored.Tasks.ToDictionary(DerivedId.OfTask);
        var candidates = backup
            .Chores.Select(chore => chore.Key is { } key ? tasks.GetValueOrDefault(key) : null)
            .ToList();
        draft.Log.Open(candidates.OfType<TaskRow>().Select(task => task.Id));
        return
        [
            .. backup.Chores.Zip(candidates, (chore, task) => task is not null && IsOrigin(task, chore) ? task : null),
        ];
    }

    private bool IsOrigin(TaskRow task, AppChore chore)
    {
        if (Names.Same(AsExported(task).Task.Name, chore.Task.Name))
        {
            return true;
        }

        var days = draft.Log.Of(task.Id).Select(entry => entry.Date.Day).ToHashSet();
        var shared = chore.Completions.Select(done => (DateOnly?)done.Day).Distinct().Count(days.Contains);
        return shared >= FewestSharedDays && shared * 2 > days.Count;
    }

    private ChoreRow RowOf(AppChore chore, TaskRow? origin) =>
        new()
        {
            Id = origin?.Id,
            Name =
                origin is not null && AsExported(origin).Task.Name == chore.Task.Name ? origin.Name : chore.Task.Name,
            Values = PlainValues.Of(field => field.Get(chore.Task)),
            Owners = chore.Owners.Count == 0 ? null : chore.Owners,
            OwnersAreTags = true,
            Room = chore.Room,
            AddTags = chore.Tags.Count == 0 ? null : chore.Tags,
        };

    private ChoreRow OnlyChangedValues(ChoreRow row, AppChore chore, TaskRow? task)
    {
        if (task is null)
        {
            return row;
        }

        var exported = AsExported(task);
        return row with
        {
            Values = PlainValues.Of(field => IsNews(field) ? row.Values[field] : null),
            Owners = chore.Owners.ToHashSet(Names.Comparer).SetEquals(exported.Owners) ? null : row.Owners,
            Room = Names.Same(chore.Room, exported.Room) ? null : row.Room,
        };

        // A chore without a cadence is like a row with a blank period, which erases nothing.
        bool IsNews(TaskField field) =>
            !field.Same(chore.Task, exported.Task) && (field != TaskFields.Period || chore.Task.Period > 0);
    }

    private void SetCreatedAndRetired(long taskId, AppChore chore)
    {
        if (draft.Stored.FindTask(taskId) is null)
        {
            // Statistics as of an earlier day leave out the tasks that were made after it.
            var firstDays = chore.Completions.Select(done => (DateOnly?)done.Day).Append(chore.Task.Created.Day);
            draft.TaskRows.Update(draft.Task(taskId) with { Created = firstDays.Append(draft.Today).Min() });
        }

        if (chore.Task.IsRetired)
        {
            RetirementEdits.Retire(draft, taskId);
        }
    }
}
