using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <param name="AddTags">The tags that a task gets when it joins the list from the sheet's side.</param>
internal sealed record SyncOptions(IReadOnlyList<string> AddTags, SyncSide? Prefer, bool RemoveMissing);

/// <summary>Both ways at once: the sheet's edits go into the draft, and then the sheet is brought up to the draft, conflicts excepted.</summary>
internal sealed class ListSync(ListUpdate update, Pairing pairing, Draft draft, SyncOptions options)
{
    private readonly SyncReport _report = new(draft.Stored.Path);

    /// <param name="wanted">The stored tasks that get a row if they have none.</param>
    public IReadOnlyList<RegularlySyncResult> Plan(IReadOnlyList<TaskRow> wanted)
    {
        var rows = pairing.Rows.Select(pair => (Pair: pair, Sync: Compare(pair))).ToList();
        var ids = RowLoader.Load(draft, [.. rows.Select(row => EditFor(row.Pair, row.Sync))]);
        foreach (var ((_, sync), id) in rows.Zip(ids))
        {
            if (id is not null && sync?.DroppedTags(options.AddTags) is { Count: > 0 } dropped)
            {
                draft.Tags.Detach(id.Value, tag => dropped.Contains(tag.Name));
            }
        }

        var edited = draft.Edited();
        var logged = draft.Log.Rows.Changes().Added.Select(entry => (entry.TaskId, entry.Date.Day)).ToHashSet();
        update.JudgeIds(pairing.Rows.Zip(ids));
        var syncs = new List<(int Index, RowSync Sync)>();
        foreach (var ((pair, sync), id) in rows.Zip(ids))
        {
            if (id is null)
            {
                Leave(pair);
                continue;
            }

            var task = edited.FindTask(id.Value)!;
            ReportTaken(pair, sync, task, edited, logged.Contains((task.Id, pair.Row.Row.LastPerformed)));
            syncs.AddRange(sync is null ? [] : [(update.Remembered.Count, sync)]);
            update.Remembered.Add(WriteBack(pair, sync, task, edited));
        }

        AddRows(wanted);
        SettleRowless();
        RememberReplaced(syncs);
        update.Edit.KeepDatesReadable();
        return _report.Results;
    }

    private RowSync? Compare(RowPair pair) =>
        pair is { IsUnsound: false, Task: { } task }
            ? new RowSync(pair, update.Cells.Of(task, draft.Stored.TagsOf(task.Id), pair.Sheet), options.Prefer)
            : null;

    private TaskEdit? EditFor(RowPair pair, RowSync? sync)
    {
        var row = pair.Row.Row;
        IReadOnlyList<string> tags = [.. row.AddTags ?? [], .. options.AddTags];
        var creates =
            !pair.IsUnsound
            && (
                pair.Remembered is null
                || (pair.Remembered.State == RememberedState.Created && options.Prefer == SyncSide.Sheet)
            );
        return sync?.Edit(tags)
            ?? (
                creates
                    ? new TaskEdit(null, row with { Name = row.Name ?? pair.Remembered?.Name, AddTags = tags })
                    : null
            );
    }

    private void Leave(RowPair pair)
    {
        if (pair is not { IsUnsound: false, Task: null, Remembered: { } known })
        {
            update.Leave(pair);
            return;
        }

        var isConflict = known.State == RememberedState.Created && options.Prefer != SyncSide.Database;
        _report.Task(
            isConflict ? SyncAction.Conflict : SyncAction.TaskDeleted,
            null,
            known.Id,
            pair.Row.Row.Name ?? known.Name
        );
        update.Remembered.Add(isConflict ? known : known with { State = RememberedState.Listed });
    }

    private void ReportTaken(RowPair pair, RowSync? sync, TaskRow task, Household edited, bool isLogged)
    {
        if (sync is null)
        {
            _report.Task(SyncAction.Added, SyncSide.Database, task.Id, task.Name);
            return;
        }

        foreach (
            var field in FieldValues.Fields.Where(field =>
                sync.FlowOf(field) is Flow.ToDatabase or Flow.Conflict
                || (field == ChoreField.LastPerformed && isLogged)
            )
        )
        {
            _report.Field(
                sync.FlowOf(field) == Flow.Conflict ? null : SyncSide.Database,
                task,
                field,
                pair.Sheet[field],
                sync.Stored[field]
            );
        }

        if (
            pair.Remembered is null
            && sync.FlowOf(ChoreField.Tags) != Flow.ToDatabase
            && !options.AddTags.All(tag => draft.Stored.HasTag(task.Id, tag))
        )
        {
            _report.Field(
                SyncSide.Database,
                task,
                ChoreField.Tags,
                TagList.Of(edited.TagsOf(task.Id)).ToString(),
                TagList.Of(draft.Stored.TagsOf(task.Id)).ToString()
            );
        }
    }

    private RememberedTask WriteBack(RowPair pair, RowSync? sync, TaskRow task, Household edited)
    {
        var values = update.Cells.Of(task, edited.TagsOf(task.Id), pair.Sheet);
        var agreed = update.Identify(pair, values);
        var state = sync is null ? RememberedState.Created : pair.Remembered?.State ?? RememberedState.Listed;
        foreach (var field in update.Edit.Fields.Where(field => field != ChoreField.Id))
        {
            var (old, before) = (pair.Sheet[field]!, pair.Remembered?.Agreed[field]);
            if (
                sync?.FlowOf(field == ChoreField.Due ? ChoreField.Period : field) == Flow.Conflict
                || !update.Write(pair, field, values)
            )
            {
                agreed[field] = pair.Unwritten(field);
                continue;
            }

            agreed[field] = values[field];
            if (field == ChoreField.Due && old is not "" && old != values[field] && old != (before ?? old))
            {
                draft.Remarks.Warn(
                    $"{pair.Place}: Due follows from the period and the last completion, so {old} is replaced by {ListUpdate.Show(field, values[field]!)}."
                );
            }
            else if (field != ChoreField.Due && !FieldValues.Same(field, old, values[field]!))
            {
                _report.Field(SyncSide.Sheet, task, field, old, values[field]);

                // An edit from the database's side shows that the task has arrived there.
                state = sync is null ? state : RememberedState.Listed;
            }
        }

        return RememberedTask.Of(task, agreed) with
        {
            State = state,
        };
    }

    private void AddRows(IReadOnlyList<TaskRow> wanted)
    {
        foreach (var task in pairing.Unlisted(wanted).Where(task => update.Append(task, draft.Stored)))
        {
            _report.Task(SyncAction.Added, SyncSide.Sheet, task.Id, task.Name);
        }
    }

    private void SettleRowless()
    {
        var tasks = pairing.Rowless.Select(gone => gone.Task).OfType<TaskRow>().ToList();
        tasks.ForEach(task =>
            _report.Task(
                options.RemoveMissing ? SyncAction.Removed : SyncAction.RowDeleted,
                options.RemoveMissing ? SyncSide.Database : null,
                task.Id,
                task.Name
            )
        );
        update.Remembered.AddRange(
            pairing.Rowless.Select(gone => (options.RemoveMissing ? gone with { Task = null } : gone).Memory)
        );
        draft.RemoveTasks(options.RemoveMissing ? [.. tasks.Select(task => task.Id)] : []);
    }

    private void RememberReplaced(List<(int Index, RowSync Sync)> syncs)
    {
        var changesAnything = _report.Results.Any(result => result.Target is not null);
        foreach (var (index, sync) in syncs)
        {
            update.Remembered[index] = update.Remembered[index] with
            {
                Replaced = sync.Replaced(update.Remembered[index].Agreed, changesAnything),
            };
        }
    }
}
