using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>What an export goes by, besides the two sides and the memory.</summary>
/// <param name="Wanted">The tasks that get a row if they have none.</param>
/// <param name="Past">Tells a value that a command has put back from that of an older export.</param>
internal sealed record ExportOptions(IReadOnlyList<TaskRow> Wanted, DatabasePast Past)
{
    /// <summary>The rows of other tasks are left alone.</summary>
    public bool OnlyWanted { get; init; }

    /// <summary>Write over what was edited since the memory, and write deleted rows again.</summary>
    public bool Force { get; init; }

    public IdTrust Trust { get; init; }
}

/// <summary>Brings an existing list up to the database, and destroys no one's typing on the way.</summary>
internal sealed class ListExport(
    KeptList kept,
    Household household,
    DateOnly today,
    ExportOptions options,
    Remarks remarks
)
{
    private const string AdviceOnEdits =
        "Use Sync-ChoreSheet to take the sheet's edits to the database, or -Force to write over them.";

    private readonly ListUpdate _update = new(kept, household, remarks);
    private readonly Pairing _pairing = Pairing.Of(kept, household, options.Trust, options.Past, remarks);
    private readonly ThreeWay _threeWay = new(household, options.Past);

    // One scan of the log, and only if some row has a typed day that is older than its task's.
    private HashSet<(long TaskId, DateOnly? Day)> LoggedDays => field ??= ReadLoggedDays();

    private string WayToDatabase =>
        _update.Edit.List.Grid.Sheet is null ? "Import-ChoreSheet | Set-RegularlyTask" : "Sync-ChoreSheet";

    public ListChanges Plan()
    {
        var wantedIds = options.Wanted.Select(task => task.Id).ToHashSet();
        _update.JudgeIds(_pairing.Rows.Select(pair => (pair, pair.Task?.Id)));
        foreach (var pair in _pairing.Rows)
        {
            if (pair.SoundTask is { } task && (!options.OnlyWanted || wantedIds.Contains(task.Id)))
            {
                Export(pair, task);
            }
            else
            {
                Leave(pair);
            }
        }

        AddRows([.. _pairing.TasksOfDeletedRows.Where(task => wantedIds.Contains(task.Id))]);
        return _update.Finish();
    }

    private void Leave(RowPair pair)
    {
        _update.Leave(pair);
        if (pair.LacksTask)
        {
            remarks.Warn(
                $"{pair.Place}: {Wording.Quote(pair.Chore.Name!)} has no task in the database, and stays as it is."
            );
        }
    }

    private void AddRows(List<TaskRow> ofDeletedRows)
    {
        var added = new HashSet<TaskRow?>();
        foreach (var task in _pairing.Unlisted(options.Wanted).Concat(options.Force ? ofDeletedRows : []))
        {
            if (_update.Append(task, household, today))
            {
                added.Add(task);
            }
        }

        if (!options.Force)
        {
            ofDeletedRows.ForEach(WarnOfDeletedRow);
        }

        var stillRowless = _pairing.Rowless.Where(gone => !added.Contains(gone.Task));
        _update.Remembered.AddRange(stillRowless.Select(gone => gone.Memory));
    }

    private void WarnOfDeletedRow(TaskRow task) =>
        remarks.Warn(
            $"The row of {Wording.Quote(task.Name)} was deleted from the sheet, and is not written again. "
                + "Use -Force to bring it back, or Sync-ChoreSheet -RemoveMissing to remove the task."
        );

    private void Export(RowPair pair, TaskRow task)
    {
        var values = _update.Cells.Of(task, household, today, pair.Sheet);
        var agreed = _update.Identify(pair, values);
        var holdsWhatDueFollows = false;
        foreach (var field in _update.Edit.Fields.Where(field => field != ChoreField.Id))
        {
            if (field == ChoreField.Due && holdsWhatDueFollows)
            {
                agreed[field] = pair.Unwritten(field);
            }
            else if (AdviceIfHeld(pair, field, values[field]!) is { } advice && !_update.Edit.IsLocked(pair.Row, field))
            {
                holdsWhatDueFollows |= field is ChoreField.Period or ChoreField.LastPerformed;
                agreed[field] = pair.Agreed(field) ?? values[field];
                remarks.Warn(
                    $"{pair.Place}: {field} stays {FieldValues.Show(field, pair.Sheet[field]!)}, "
                        + $"though the database has {FieldValues.Show(field, values[field]!)}. {advice}"
                );
            }
            else
            {
                agreed[field] = _update.Write(pair, field, values) ? values[field] : pair.Unwritten(field);
            }
        }

        var stillReplaced = pair.Replaced.Where(old => agreed[old.Field] == pair.Agreed(old.Field));
        _update.Remembered.Add(
            RememberedTask.Of(task, agreed) with
            {
                State = pair.State,
                Replaced = [.. stillReplaced],
                LoggedEntry = pair.KeptEntry(agreed),
            }
        );
    }

    // What to tell the user if the cell holds typing that must stay. Null if it may be written.
    private string? AdviceIfHeld(RowPair pair, ChoreField field, string value)
    {
        if (field == ChoreField.LastPerformed)
        {
            return AdviceIfDayIsHeld(pair);
        }

        if (options.Force || _threeWay.Decide(pair, field, value) is Flow.None or Flow.ToSheet)
        {
            return null;
        }

        if (pair.Agreed(field) is not null)
        {
            return AdviceOnEdits;
        }

        // Without a memory the database wins, but erases nothing.
        var wouldErase = value.Length == 0 && field != ChoreField.Due;
        return wouldErase ? $"Use {WayToDatabase} to take it to the database, or -Force to erase it." : null;
    }

    private string? AdviceIfDayIsHeld(RowPair pair)
    {
        if (pair.IsAheadOfTask)
        {
            return pair.IsUntouched(ChoreField.LastPerformed)
                ? "An export never moves it back. Sync-ChoreSheet does, if that completion was removed."
                : $"An export never moves it back. Use {WayToDatabase} to log that day.";
        }

        var wouldMoveForward = pair.Chore.LastPerformed < pair.Task!.LastPerformed.Day;
        return !options.Force && wouldMoveForward && HasUnloggedDay(pair) ? AdviceOnEdits : null;
    }

    private static bool HasTypedDay(RowPair pair) =>
        pair.Task is not null && pair.Chore.LastPerformed is not null && pair.IsEdited(ChoreField.LastPerformed);

    private bool HasUnloggedDay(RowPair pair) =>
        HasTypedDay(pair) && !LoggedDays.Contains((pair.Task!.Id, pair.Chore.LastPerformed));

    private HashSet<(long TaskId, DateOnly? Day)> ReadLoggedDays()
    {
        var taskIds = _pairing.Rows.Where(HasTypedDay).Select(pair => pair.Task!.Id).ToHashSet();
        return [.. household.Log.ReadOfTasks(taskIds).Select(entry => (entry.TaskId, entry.Date.Day))];
    }
}
