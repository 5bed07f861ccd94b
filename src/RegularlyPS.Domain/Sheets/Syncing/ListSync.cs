using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>All that a sync is to do: the database's edits, the file's changes, and what to tell the user.</summary>
internal sealed record SyncPlan(Draft Edits, ListChanges Sheet, IReadOnlyList<RegularlySyncResult> Results);

/// <summary>
/// Both ways at once: the sheet's edits go into the draft, and then the sheet is brought up to the draft, conflicts
/// excepted.
/// </summary>
internal sealed class ListSync
{
    private readonly ListUpdate _update;
    private readonly Pairing _pairing;
    private readonly Draft _draft;
    private readonly SyncOptions _options;
    private readonly IReadOnlyList<string> _addTags;
    private readonly SyncReport _report;
    private readonly SyncWarnings _warnings;
    private readonly LastDoneCells _lastDone;
    private readonly StaleExportPolicy _staleExport;

    // For each row, which way its fields go. Null for a row without a task, or one that is left alone.
    private readonly List<RowSync?> _syncs;

    // The rows that had a task, each with its place among the remembered tasks.
    private readonly List<(int Index, RowSync Sync)> _synced = [];

    private ListSync(KeptList kept, Draft draft, SyncOptions options)
    {
        var pairing = Pairing.Of(kept, draft.Stored, options.Trust, options.Past, draft.Remarks);
        _update = new(kept, draft.Stored, draft.Remarks);
        _pairing = pairing;
        _draft = draft;
        _options = options;
        _addTags = ListScope.Given(kept.List, options.Tags);
        _report = new(draft.Stored.Path);
        _warnings = new(pairing, draft.Remarks);
        _lastDone = new(pairing.Rows, draft, options.Past);
        var threeWay = new ThreeWay(draft.Stored, options.Past);
        _syncs = [.. pairing.Rows.Select(pair => Compare(pair, threeWay))];
        _staleExport = new(pairing.Rows, _syncs, _lastDone, options);
    }

    /// <summary>Works the sync out. It changes none of its arguments, so it may be called again.</summary>
    public static SyncPlan Plan(KeptList kept, Household household, DateOnly today, SyncOptions options) =>
        new ListSync(kept, new Draft(household, today), options).Plan(kept.List, household);

    private SyncPlan Plan(ChoreList list, Household stored)
    {
        // The tasks that get a row if they have none.
        var wanted = _options.Tags is { } tags ? ListScope.Tagged(stored, tags) : ListScope.Wanted(list, stored);
        _warnings.OfOwnerWords();
        _warnings.OfHeldDays(_staleExport);
        var taskIds = TakeEdits();
        _warnings.OfLikelyRenames(wanted, taskIds, _draft.Stored);
        UpdateRows(taskIds);
        AddRows(wanted);
        SettleDeletedRows();
        RememberReplaced();
        if (_options.Tags is null)
        {
            _update.WarnOfLeftOut(_pairing.Unlisted(ListScope.LeftOut(list, stored)));
        }

        _report.NameRooms(_draft);
        return new(_draft, _update.Finish(), _report.Results);
    }

    private RowSync? Compare(RowPair pair, ThreeWay threeWay)
    {
        if (pair.SoundTask is not { } task)
        {
            return null;
        }

        var stored = _update.Cells.Of(task, _draft.Stored, _draft.Today, pair.Sheet);
        return new RowSync(pair, stored, threeWay, _options.Prefer, () =>
            _update.Edit.IsLocked(pair.Row, ChoreField.Due)
        );
    }

    // Puts the sheet's edits into the draft. Gives each row's task, or null for a row that is left alone.
    private IReadOnlyList<long?> TakeEdits()
    {
        _lastDone.Correct(_pairing.Rows);
        var edits = _pairing.Rows.Zip(_syncs, EditFor).ToList();
        var taskIds = RowLoader.Load(_draft, edits);
        TakeJoinedRows();
        var listed = _pairing.Rows.Select(pair => pair.Task?.Id).ToHashSet();
        RoomlessNamesakes.Warn(_draft, edits, taskIds, hasRow: task => listed.Contains(task.Id));
        foreach (var (sync, taskId) in _syncs.Zip(taskIds))
        {
            if (taskId is not null && sync?.DroppedTags(_addTags) is { Count: > 0 } dropped)
            {
                _draft.Tags.Detach(taskId.Value, tag => dropped.Contains(tag.Name));
            }
        }

        GiveRoles();
        return taskIds;
    }

    // A tag from a phone may stand in the Owner or Room column without any cell differing. A role that a command has
    // taken away stays away.
    private void GiveRoles()
    {
        var roles = new BatchRoles(_pairing.Rows.Where(pair => !pair.IsUnsound).Select(pair => pair.Chore));
        var roleless = _draft.Tags.Rows.All.Where(tag => tag.Role == TagRole.None && roles.Of(tag) != TagRole.None);
        foreach (var tag in roleless.Where(tag => !_options.Past.HasTakenRoleOf(tag)).ToList())
        {
            _draft.Tags.SetRole(tag.Id, roles.Of(tag));
        }
    }

    // Once the workbook remembers such a row, only a day that is typed into it counts.
    private void TakeJoinedRows()
    {
        var rows = _pairing.Rows.Where(pair => pair.Joined is not null && !pair.IsUntouched(ChoreField.LastPerformed));
        JoinedRow.Load(
            _draft,
            [.. rows.Select(pair => pair.Remembered is null ? pair.Joined! : pair.Joined!.OnlyDays)]
        );
    }

    private TaskEdit? EditFor(RowPair pair, RowSync? sync)
    {
        var row = pair.Chore;
        IReadOnlyList<string> tags = [.. row.AddTags ?? [], .. _addTags];
        if (sync is not null)
        {
            return sync.Edit(tags, _staleExport.DayToLog(pair));
        }

        return _staleExport.NeedsNewTask(pair)
            ? new TaskEdit(null, row with { Name = row.Name ?? pair.Remembered?.Name, AddTags = tags })
            : null;
    }

    private void UpdateRows(IReadOnlyList<long?> taskIds)
    {
        var edited = _draft.Edited();
        _update.JudgeIds(_pairing.Rows.Zip(taskIds));
        foreach (var (pair, sync, taskId) in _pairing.Rows.Zip(_syncs, taskIds))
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
                _synced.Add((_update.Remembered.Count, sync));
            }

            _update.Remembered.Add(WriteBack(pair, sync, task, edited));
        }
    }

    private void Leave(RowPair pair)
    {
        if (pair.Joined?.Successor is { } successor && _lastDone.AddedEntry(pair, successor.Id) is not null)
        {
            var stored = FieldValues.Text(successor.LastPerformed.Day);
            _report.LoggedEarlier(
                new(successor, ChoreField.LastPerformed, pair.Sheet[ChoreField.LastPerformed]!, stored)
            );
        }

        if (!pair.LacksTask || pair.Remembered is not { } known)
        {
            _update.Leave(pair);
            if (pair.Joined is { } joined)
            {
                _draft.Remarks.Warn(joined.Warning);
            }

            return;
        }

        var name = pair.Chore.Name ?? known.Name;
        if (_staleExport.IsConflict(pair))
        {
            _report.TaskInDoubt(known.Id, name);
            _update.Remembered.Add(known);
        }
        else
        {
            _report.TaskDeleted(known.Id, name, pair.Joined?.Successor);

            // The day in the row of a joined task has been logged, and is no edit next time.
            var agreed = pair.Joined is null
                ? known.Agreed
                : known.Agreed.With(ChoreField.LastPerformed, pair.Sheet[ChoreField.LastPerformed]);
            _update.Remembered.Add(known with { State = RememberedState.Listed, Agreed = agreed });
        }
    }

    private void ReportTaken(RowPair pair, RowSync sync, TaskRow task)
    {
        foreach (var field in _update.Edit.Fields)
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

        if (!_addTags.All(tag => _draft.Stored.HasTag(task.Id, tag)))
        {
            _report.Changed(SyncSide.Database, new(task, ChoreField.Tags, TagsIn(edited), TagsIn(_draft.Stored)));
        }

        string TagsIn(Household household) => TagList.Of(household.TagsOf(task.Id)).ToString();
    }

    private RememberedTask WriteBack(RowPair pair, RowSync? sync, TaskRow task, Household edited)
    {
        var values = _update.Cells.Of(task, edited, _draft.Today, pair.Sheet);
        var agreed = _update.Identify(pair, values);
        var hasArrived = false;
        foreach (var field in _update.Edit.Fields.Where(field => field != ChoreField.Id))
        {
            var isHeld = sync is not null && _staleExport.Holds(pair, sync, field);
            if (isHeld || !_update.Write(pair, field, values))
            {
                // A day that has been logged is no edit next time, though its cell cannot follow the database.
                agreed[field] = field == ChoreField.LastPerformed ? pair.Sheet[field] : pair.Unwritten(field);
                continue;
            }

            agreed[field] = values[field];
            if (field == ChoreField.Due)
            {
                _warnings.OfReplacedDue(pair, sync, values[field]!);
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

    private void AddRows(IReadOnlyList<TaskRow> wanted)
    {
        foreach (var task in _pairing.Unlisted(wanted))
        {
            if (_update.Append(task, _draft.Stored, _draft.Today))
            {
                _report.Added(SyncSide.Sheet, task);
            }
        }
    }

    private void SettleDeletedRows()
    {
        var tasks = _pairing.TasksOfDeletedRows.ToList();
        if (_options.RemoveMissing)
        {
            tasks.ForEach(_report.Removed);
            _update.Remembered.AddRange(_pairing.Rowless.Select(gone => gone.AsRemoved));
            _draft.RemoveTasks(tasks.ConvertAll(task => task.Id));
        }
        else
        {
            tasks.ForEach(_report.RowDeleted);
            _update.Remembered.AddRange(_pairing.Rowless.Select(gone => gone.Memory));
        }
    }

    private void RememberReplaced()
    {
        var changesAnything = _report.Results.Any(result => result.Target is not null);
        foreach (var (index, sync) in _synced)
        {
            var task = _update.Remembered[index];
            _update.Remembered[index] = task with { Replaced = sync.Replaced(task.Agreed, changesAnything) };
        }
    }
}
