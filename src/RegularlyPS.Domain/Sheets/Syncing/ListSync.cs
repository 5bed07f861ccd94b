using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>
/// Both ways at once: the sheet's edits go into the draft, and then the sheet is brought up to the draft, conflicts
/// excepted.
/// </summary>
internal sealed class ListSync(ListUpdate update, Pairing pairing, Draft draft, SyncOptions options)
{
    private readonly SyncReport _report = new(draft.Stored.Path);

    // The rows that had a task, each with its place among the remembered tasks.
    private readonly List<(int Index, RowSync Sync)> _synced = [];

    /// <param name="wanted">The stored tasks that get a row if they have none.</param>
    public IReadOnlyList<RegularlySyncResult> Plan(IReadOnlyList<TaskRow> wanted)
    {
        var syncs = pairing.Rows.Select(Compare).ToList();
        var taskIds = TakeEdits(syncs);
        UpdateRows(syncs, taskIds);
        AddRows(wanted);
        SettleDeletedRows();
        RememberReplaced();
        update.Edit.KeepDatesReadable();
        return _report.Results;
    }

    private RowSync? Compare(RowPair pair)
    {
        if (pair.SoundTask is not { } task)
        {
            return null;
        }

        var stored = update.Cells.Of(task, draft.Stored.TagsOf(task.Id), pair.Sheet);
        return new RowSync(pair, stored, options.Prefer);
    }

    // Puts the sheet's edits into the draft. Gives each row's task, or null for a row that is left alone.
    private IReadOnlyList<long?> TakeEdits(List<RowSync?> syncs)
    {
        var taskIds = RowLoader.Load(draft, [.. pairing.Rows.Zip(syncs, EditFor)]);
        foreach (var (sync, taskId) in syncs.Zip(taskIds))
        {
            if (taskId is not null && sync?.DroppedTags(options.AddTags) is { Count: > 0 } dropped)
            {
                draft.Tags.Detach(taskId.Value, tag => dropped.Contains(tag.Name));
            }
        }

        return taskIds;
    }

    private TaskEdit? EditFor(RowPair pair, RowSync? sync)
    {
        var row = pair.Chore;
        IReadOnlyList<string> tags = [.. row.AddTags ?? [], .. options.AddTags];
        if (sync is not null)
        {
            return sync.Edit(tags);
        }

        var createsAgain = pair.State == RememberedState.Created && options.Prefer == SyncSide.Sheet;
        if (pair.LacksTask && (pair.Remembered is null || createsAgain))
        {
            return new TaskEdit(null, row with { Name = row.Name ?? pair.Remembered?.Name, AddTags = tags });
        }

        return null;
    }

    private void UpdateRows(List<RowSync?> syncs, IReadOnlyList<long?> taskIds)
    {
        var edited = draft.Edited();
        var logged = draft.Log.Rows.Changes().Added.Select(entry => (entry.TaskId, entry.Date.Day)).ToHashSet();
        update.JudgeIds(pairing.Rows.Zip(taskIds));
        foreach (var (pair, sync, taskId) in pairing.Rows.Zip(syncs, taskIds))
        {
            if (taskId is null)
            {
                Leave(pair);
                continue;
            }

            var task = edited.FindTask(taskId.Value)!;
            if (sync is null)
            {
                _report.Task(SyncAction.Added, SyncSide.Database, task.Id, task.Name);
            }
            else
            {
                ReportTaken(pair, sync, task, logged.Contains((task.Id, pair.Chore.LastPerformed)));
                ReportGivenTags(pair, sync, task, edited);
                _synced.Add((update.Remembered.Count, sync));
            }

            update.Remembered.Add(WriteBack(pair, sync, task, edited));
        }
    }

    private void Leave(RowPair pair)
    {
        if (!pair.LacksTask || pair.Remembered is not { } known)
        {
            update.Leave(pair);
            return;
        }

        // A task that a sync created may have been deleted, or may never have reached the phone.
        var isConflict = known.State == RememberedState.Created && options.Prefer != SyncSide.Database;
        var action = isConflict ? SyncAction.Conflict : SyncAction.TaskDeleted;
        _report.Task(action, null, known.Id, pair.Chore.Name ?? known.Name);
        update.Remembered.Add(isConflict ? known : known with { State = RememberedState.Listed });
    }

    private void ReportTaken(RowPair pair, RowSync sync, TaskRow task, bool isDayLogged)
    {
        foreach (var field in FieldValues.Fields)
        {
            var isTaken = field == ChoreField.LastPerformed ? isDayLogged : sync.FlowOf(field) == Flow.ToDatabase;
            if (isTaken || sync.FlowOf(field) == Flow.Conflict)
            {
                _report.Field(isTaken ? SyncSide.Database : null, task, field, pair.Sheet[field], sync.Stored[field]);
            }
        }
    }

    // A task that joins the list gets the list's tags, though no cell says so.
    private void ReportGivenTags(RowPair pair, RowSync sync, TaskRow task, Household edited)
    {
        if (pair.Remembered is not null || sync.FlowOf(ChoreField.Tags) == Flow.ToDatabase)
        {
            return;
        }

        if (!options.AddTags.All(tag => draft.Stored.HasTag(task.Id, tag)))
        {
            _report.Field(SyncSide.Database, task, ChoreField.Tags, TagsIn(edited), TagsIn(draft.Stored));
        }

        string TagsIn(Household household) => TagList.Of(household.TagsOf(task.Id)).ToString();
    }

    private RememberedTask WriteBack(RowPair pair, RowSync? sync, TaskRow task, Household edited)
    {
        var values = update.Cells.Of(task, edited.TagsOf(task.Id), pair.Sheet);
        var agreed = update.Identify(pair, values);
        var hasArrived = false;
        foreach (var field in update.Edit.Fields.Where(field => field != ChoreField.Id))
        {
            var isInConflict = sync?.FlowOf(field == ChoreField.Due ? ChoreField.Period : field) == Flow.Conflict;
            if (isInConflict || !update.Write(pair, field, values))
            {
                agreed[field] = pair.Unwritten(field);
                continue;
            }

            agreed[field] = values[field];
            if (field == ChoreField.Due)
            {
                WarnOfReplacedDue(pair, values[field]!);
            }
            else if (!FieldValues.Same(field, pair.Sheet[field]!, values[field]!))
            {
                _report.Field(SyncSide.Sheet, task, field, pair.Sheet[field], values[field]);

                // An edit from the database's side shows that the task has arrived there.
                hasArrived = true;
            }
        }

        var state = hasArrived ? RememberedState.Listed : pair.State;
        return RememberedTask.Of(task, agreed) with { State = sync is null ? RememberedState.Created : state };
    }

    private void WarnOfReplacedDue(RowPair pair, string due)
    {
        var typed = pair.Sheet[ChoreField.Due];
        if (pair.IsEdited(ChoreField.Due) && typed != "" && typed != due)
        {
            draft.Remarks.Warn(
                $"{pair.Place}: Due follows from the period and the last completion, "
                    + $"so {typed} is replaced by {FieldValues.Show(ChoreField.Due, due)}."
            );
        }
    }

    private void AddRows(IReadOnlyList<TaskRow> wanted)
    {
        foreach (var task in pairing.Unlisted(wanted))
        {
            if (update.Append(task, draft.Stored))
            {
                _report.Task(SyncAction.Added, SyncSide.Sheet, task.Id, task.Name);
            }
        }
    }

    private void SettleDeletedRows()
    {
        var tasks = pairing.TasksOfDeletedRows.ToList();
        if (options.RemoveMissing)
        {
            tasks.ForEach(task => _report.Task(SyncAction.Removed, SyncSide.Database, task.Id, task.Name));
            update.Remembered.AddRange(pairing.Rowless.Select(gone => gone.AsRemoved));
            draft.RemoveTasks(tasks.ConvertAll(task => task.Id));
        }
        else
        {
            tasks.ForEach(task => _report.Task(SyncAction.RowDeleted, null, task.Id, task.Name));
            update.Remembered.AddRange(pairing.Rowless.Select(gone => gone.Memory));
        }
    }

    private void RememberReplaced()
    {
        var changesAnything = _report.Results.Any(result => result.Target is not null);
        foreach (var (index, sync) in _synced)
        {
            var task = update.Remembered[index];
            update.Remembered[index] = task with { Replaced = sync.Replaced(task.Agreed, changesAnything) };
        }
    }
}
