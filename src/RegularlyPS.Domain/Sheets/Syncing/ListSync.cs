using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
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
    private readonly ThreeWay _threeWay = new(draft.Stored, options.Past);
    private readonly LastDoneCells _lastDone = new(pairing.Rows, draft, options.Past);

    // The rows that had a task, each with its place among the remembered tasks.
    private readonly List<(int Index, RowSync Sync)> _synced = [];

    // Something that a sync wrote is missing from the database, and nothing says why.
    private bool _mayBeOlderExport;

    // Ids rise, so a database that has a task that a sync created has also had those that were created before it.
    private long? NewestArrival =>
        field ??= pairing
            .Rows.Where(pair => pair.State == RememberedState.Created && pair.Task?.Id == pair.Remembered!.Id)
            .Max(pair => pair.Task?.Id)
            ?? 0;

    /// <param name="wanted">The stored tasks that get a row if they have none.</param>
    public IReadOnlyList<RegularlySyncResult> Plan(IReadOnlyList<TaskRow> wanted)
    {
        var syncs = pairing.Rows.Select(Compare).ToList();
        _mayBeOlderExport = syncs.Exists(sync => sync is { SuggestsOlderExport: true }) || pairing.Rows.Any(IsInDoubt);
        var taskIds = TakeEdits(syncs);
        UpdateRows(syncs, taskIds);
        WarnOfHeldDays(syncs);
        WarnOfOwnerWords();
        WarnOfTwins(wanted);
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

        var stored = update.Cells.Of(task, draft.Stored, draft.Today, pair.Sheet);
        return new RowSync(pair, stored, _threeWay, options.Prefer, update.Edit.IsLocked(pair.Row, ChoreField.Due));
    }

    // What became of a remembered row's missing task. One that a sync created may never have reached the phone.
    private Fate FateOfTask(RememberedTask task) =>
        task.State != RememberedState.Created || task.Id < NewestArrival ? Fate.Edited : options.Past.OfTask(task);

    private bool IsInDoubt(RowPair pair) =>
        pair is { LacksTask: true, Remembered: { } task } && FateOfTask(task) == Fate.Unknown;

    // Puts the sheet's edits into the draft. Gives each row's task, or null for a row that is left alone.
    private IReadOnlyList<long?> TakeEdits(List<RowSync?> syncs)
    {
        _lastDone.Correct(pairing.Rows);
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
            var logsAgain = IsDayInDoubt(pair) && options.Prefer == SyncSide.Sheet;
            return sync.Edit(tags, logsAgain ? row.LastPerformed : _lastDone.DayToLog(pair));
        }

        return NeedsNewTask(pair)
            ? new TaskEdit(null, row with { Name = row.Name ?? pair.Remembered?.Name, AddTags = tags })
            : null;
    }

    private bool NeedsNewTask(RowPair pair) =>
        pair switch
        {
            { LacksTask: false } => false,
            { Remembered: null } => true,
            _ when IsInDoubt(pair) => options.Prefer == SyncSide.Sheet,
            _ => FateOfTask(pair.Remembered) == Fate.Undone,
        };

    // The cell would go back, though the completion may be missing only because the database is an older export.
    private bool IsDayInDoubt(RowPair pair) =>
        _mayBeOlderExport && pair.IsAheadOfTask && _lastDone.DayToLog(pair) is null;

    private void UpdateRows(List<RowSync?> syncs, IReadOnlyList<long?> taskIds)
    {
        var edited = draft.Edited();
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
                _report.Added(SyncSide.Database, task);
            }
            else
            {
                ReportTaken(pair, sync, task);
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

        var name = pair.Chore.Name ?? known.Name;
        if (IsInDoubt(pair) && options.Prefer != SyncSide.Database)
        {
            _report.TaskInDoubt(known.Id, name);
            update.Remembered.Add(known);
        }
        else
        {
            _report.TaskDeleted(known.Id, name);
            update.Remembered.Add(known with { State = RememberedState.Listed });
        }
    }

    private void ReportTaken(RowPair pair, RowSync sync, TaskRow task)
    {
        foreach (var field in update.Edit.Fields)
        {
            var values = new Disagreement(task, field, pair.Sheet[field]!, sync.Stored[field]!);
            if (field == ChoreField.LastPerformed)
            {
                ReportTakenDay(pair, values);
            }
            else if (sync.FlowOf(field) == Flow.ToDatabase)
            {
                _report.Changed(SyncSide.Database, values);
            }
            else if (sync.FlowOf(field) == Flow.Conflict)
            {
                _report.Conflict(values, pair.IsEdited(field));
            }
        }
    }

    private void ReportTakenDay(RowPair pair, Disagreement days)
    {
        var isLogged = _lastDone.AddedEntry(pair, days.Task.Id) is not null;
        if (_lastDone.CorrectedDay(days.Task.Id) is { } corrected)
        {
            _report.Changed(SyncSide.Database, days with { Database = FieldValues.Text(corrected) });
        }
        else if (isLogged && pair.IsAheadOfTask)
        {
            _report.Changed(SyncSide.Database, days);
        }
        else if (isLogged)
        {
            _report.LoggedEarlier(days);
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
            _report.Changed(SyncSide.Database, new(task, ChoreField.Tags, TagsIn(edited), TagsIn(draft.Stored)));
        }

        string TagsIn(Household household) => TagList.Of(household.TagsOf(task.Id)).ToString();
    }

    private RememberedTask WriteBack(RowPair pair, RowSync? sync, TaskRow task, Household edited)
    {
        var values = update.Cells.Of(task, edited, draft.Today, pair.Sheet);
        var agreed = update.Identify(pair, values);
        var hasArrived = false;
        foreach (var field in update.Edit.Fields.Where(field => field != ChoreField.Id))
        {
            if (IsHeld(pair, sync, field) || !update.Write(pair, field, values))
            {
                // A day that has been logged is no edit next time, though its cell cannot follow the database.
                agreed[field] = field == ChoreField.LastPerformed ? pair.Sheet[field] : pair.Unwritten(field);
                continue;
            }

            agreed[field] = values[field];
            if (field == ChoreField.Due)
            {
                WarnOfReplacedDue(pair, sync, values[field]!);
            }
            else if (!FieldValues.Same(field, pair.Sheet[field]!, values[field]!))
            {
                _report.Changed(SyncSide.Sheet, new(task, field, pair.Sheet[field]!, values[field]!));

                // An edit from the database's side shows that the task has arrived there.
                hasArrived = true;
            }
        }

        var state = hasArrived ? RememberedState.Listed : pair.State;
        return RememberedTask.Of(task, agreed) with
        {
            State = sync is null ? RememberedState.Created : state,
            LoggedEntry = _lastDone.OwnEntry(pair, task.Id, agreed),
        };
    }

    // Whether the cell stays as it is until the user settles a doubt.
    private bool IsHeld(RowPair pair, RowSync? sync, ChoreField field) =>
        field switch
        {
            _ when sync is null => false,
            ChoreField.Due when IsHeld(pair, sync, ChoreField.Period) => true,
            ChoreField.Due when IsHeld(pair, sync, ChoreField.LastPerformed) => true,
            ChoreField.LastPerformed => options.Prefer is null && IsDayInDoubt(pair),
            _ => sync.FlowOf(field) == Flow.Conflict,
        };

    private void WarnOfHeldDays(List<RowSync?> syncs)
    {
        var held = pairing.Rows.Where((pair, index) => IsHeld(pair, syncs[index], ChoreField.LastPerformed)).ToList();
        if (held.Count > 0)
        {
            draft.Remarks.Warn(
                $"The database lacks the last completion of {Wording.List(held.ConvertAll(pair => $"'{pair.Task!.Name}'"))}, "
                    + "and may be an older export. The sheet keeps what it has until -Prefer settles the conflicts."
            );
        }
    }

    private void WarnOfReplacedDue(RowPair pair, RowSync? sync, string due)
    {
        var typed = pair.Sheet[ChoreField.Due];
        var isIgnored = pair.IsEdited(ChoreField.Due) && sync?.FlowOf(ChoreField.Due) != Flow.ToDatabase;
        if (isIgnored && typed != "" && typed != due)
        {
            draft.Remarks.Warn(
                $"{pair.Place}: Due {typed} is replaced by {FieldValues.Show(ChoreField.Due, due)}. "
                    + "Only a later day puts a task off, in a row whose period and last completion are untouched."
            );
        }
    }

    // Once for each word, and only where the cell is new or has changed.
    private void WarnOfOwnerWords()
    {
        var read = pairing.Rows.Where(pair => pair.OwnerWarning is not null && !pair.IsUntouched(ChoreField.Owner));
        foreach (var pair in read.DistinctBy(pair => pair.OwnerWarning))
        {
            draft.Remarks.Warn(pair.Chore.At(pair.OwnerWarning!));
        }
    }

    private void WarnOfTwins(IReadOnlyList<TaskRow> wanted)
    {
        const string Advice = "delete this row, type the new name in that task's row, and sync with -RemoveMissing.";
        var newRows = pairing.Rows.Where(pair => pair is { LacksTask: true, Remembered: null }).ToList();
        var unlisted = newRows.Count == 0 ? [] : pairing.Unlisted(wanted);
        foreach (var twin in Twins.Among(newRows.ConvertAll(pair => pair.Chore), unlisted, draft.Stored))
        {
            draft.Remarks.Warn(twin.Warning(Advice));
        }
    }

    private void AddRows(IReadOnlyList<TaskRow> wanted)
    {
        foreach (var task in pairing.Unlisted(wanted))
        {
            if (update.Append(task, draft.Stored, draft.Today))
            {
                _report.Added(SyncSide.Sheet, task);
            }
        }
    }

    private void SettleDeletedRows()
    {
        var tasks = pairing.TasksOfDeletedRows.ToList();
        if (options.RemoveMissing)
        {
            tasks.ForEach(_report.Removed);
            update.Remembered.AddRange(pairing.Rowless.Select(gone => gone.AsRemoved));
            draft.RemoveTasks(tasks.ConvertAll(task => task.Id));
        }
        else
        {
            tasks.ForEach(_report.RowDeleted);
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
