using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>Brings an existing list up to the database, and destroys no one's typing on the way.</summary>
/// <param name="force">Write over what was edited since the memory, and write deleted rows again.</param>
internal sealed class ListExport(
    ListUpdate update,
    Pairing pairing,
    Household household,
    DateOnly today,
    bool force,
    Remarks remarks
)
{
    private const string AdviceOnEdits =
        "Use Sync-ChoreSheet to take the sheet's edits to the database, or -Force to write over them.";

    /// <summary>Tells a value that a command has put back from that of an older export.</summary>
    public DatabasePast Past { get; init; } = DatabasePast.Unknown;

    private ThreeWay ThreeWay => field ??= new(household, Past);

    // One scan of the log, and only if some row has a typed day that is older than its task's.
    private HashSet<(long TaskId, DateOnly? Day)> LoggedDays => field ??= ReadLoggedDays();

    private string WayToDatabase =>
        update.Edit.List.Grid.Sheet is null ? "Import-ChoreSheet | Set-RegularlyTask" : "Sync-ChoreSheet";

    /// <param name="wanted">The tasks that get a row if they have none.</param>
    /// <param name="onlyWanted">The rows of other tasks are left alone.</param>
    public void Plan(IReadOnlyList<TaskRow> wanted, bool onlyWanted)
    {
        var wantedIds = wanted.Select(task => task.Id).ToHashSet();
        update.JudgeIds(pairing.Rows.Select(pair => (pair, pair.Task?.Id)));
        foreach (var pair in pairing.Rows)
        {
            if (pair.SoundTask is { } task && (!onlyWanted || wantedIds.Contains(task.Id)))
            {
                Export(pair, task);
            }
            else
            {
                Leave(pair);
            }
        }

        AddRows(wanted, [.. pairing.TasksOfDeletedRows.Where(task => wantedIds.Contains(task.Id))]);
        update.Edit.KeepDatesReadable();
    }

    private void Leave(RowPair pair)
    {
        update.Leave(pair);
        if (pair.LacksTask)
        {
            remarks.Warn(
                $"{pair.Place}: {Wording.Quote(pair.Chore.Name!)} has no task in the database, and stays as it is."
            );
        }
    }

    private void AddRows(IReadOnlyList<TaskRow> wanted, List<TaskRow> ofDeletedRows)
    {
        var added = new HashSet<TaskRow?>();
        foreach (var task in pairing.Unlisted(wanted).Concat(force ? ofDeletedRows : []))
        {
            if (update.Append(task, household, today))
            {
                added.Add(task);
            }
        }

        if (!force)
        {
            ofDeletedRows.ForEach(WarnOfDeletedRow);
        }

        var stillRowless = pairing.Rowless.Where(gone => !added.Contains(gone.Task));
        update.Remembered.AddRange(stillRowless.Select(gone => gone.Memory));
    }

    private void WarnOfDeletedRow(TaskRow task) =>
        remarks.Warn(
            $"The row of {Wording.Quote(task.Name)} was deleted from the sheet, and is not written again. "
                + "Use -Force to bring it back, or Sync-ChoreSheet -RemoveMissing to remove the task."
        );

    private void Export(RowPair pair, TaskRow task)
    {
        var values = update.Cells.Of(task, household, today, pair.Sheet);
        var agreed = update.Identify(pair, values);
        var holdsWhatDueFollows = false;
        foreach (var field in update.Edit.Fields.Where(field => field != ChoreField.Id))
        {
            if (field == ChoreField.Due && holdsWhatDueFollows)
            {
                agreed[field] = pair.Unwritten(field);
            }
            else if (AdviceIfHeld(pair, field, values[field]!) is { } advice && !update.Edit.IsLocked(pair.Row, field))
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
                agreed[field] = update.Write(pair, field, values) ? values[field] : pair.Unwritten(field);
            }
        }

        var stillReplaced = pair.Replaced.Where(old => agreed[old.Field] == pair.Agreed(old.Field));
        update.Remembered.Add(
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

        if (force || ThreeWay.Decide(pair, field, value) is Flow.None or Flow.ToSheet)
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
        return !force && wouldMoveForward && HasUnloggedDay(pair) ? AdviceOnEdits : null;
    }

    private static bool HasTypedDay(RowPair pair) =>
        pair.Task is not null && pair.Chore.LastPerformed is not null && pair.IsEdited(ChoreField.LastPerformed);

    private bool HasUnloggedDay(RowPair pair) =>
        HasTypedDay(pair) && !LoggedDays.Contains((pair.Task!.Id, pair.Chore.LastPerformed));

    private HashSet<(long TaskId, DateOnly? Day)> ReadLoggedDays()
    {
        var taskIds = pairing.Rows.Where(HasTypedDay).Select(pair => pair.Task!.Id).ToHashSet();
        return [.. household.Log.ReadOfTasks(taskIds).Select(entry => (entry.TaskId, entry.Date.Day))];
    }
}
