using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>Brings an existing list up to the database, and destroys no one's typing on the way.</summary>
/// <param name="force">Write over what was edited since the memory, and write deleted rows again.</param>
internal sealed class ListExport(ListUpdate update, Pairing pairing, Household household, bool force, Remarks remarks)
{
    // One scan of the log, and only if some row has a typed day that is older than its task's.
    private HashSet<(long TaskId, DateOnly? Day)> Logged =>
        field ??= [
            .. household
                .Log.ReadOfTasks(pairing.Rows.Where(HasTypedDay).Select(pair => pair.Task!.Id).ToHashSet())
                .Select(entry => (entry.TaskId, entry.Date.Day)),
        ];

    /// <param name="wanted">The tasks that get a row if they have none.</param>
    /// <param name="onlyWanted">The rows of other tasks are left alone.</param>
    public void Plan(IReadOnlyList<TaskRow> wanted, bool onlyWanted)
    {
        var ids = wanted.Select(task => task.Id).ToHashSet();
        update.JudgeIds(pairing.Rows.Select(pair => (pair, pair.Task?.Id)));
        foreach (var pair in pairing.Rows)
        {
            if (pair is { IsUnsound: false, Task: { } task } && (!onlyWanted || ids.Contains(task.Id)))
            {
                Export(pair, task);
                continue;
            }

            update.Leave(pair);
            if (pair is { IsUnsound: false, Task: null })
            {
                remarks.Warn(
                    $"{pair.Place}: {CellText.Quote(pair.Row.Row.Name!)} has no task in the database, and stays as it is."
                );
            }
        }

        var deleted = pairing
            .Rowless.Select(gone => gone.Task)
            .OfType<TaskRow>()
            .Where(task => ids.Contains(task.Id))
            .ToList();
        var added = pairing
            .Unlisted(wanted)
            .Concat(force ? deleted : [])
            .Where(task => update.Append(task, household))
            .ToHashSet();
        foreach (var task in force ? [] : deleted)
        {
            remarks.Warn(
                $"The row of {CellText.Quote(task.Name)} was deleted from the sheet, and is not written again. Use -Force to bring it back, or Sync-ChoreSheet -RemoveMissing to remove the task."
            );
        }

        update.Remembered.AddRange(
            pairing.Rowless.Where(gone => gone.Task is null || !added.Contains(gone.Task)).Select(gone => gone.Memory)
        );
        update.Edit.KeepDatesReadable();
    }

    private static bool HasTypedDay(RowPair pair) =>
        pair is { Task: not null, Row.Row.LastPerformed: not null }
        && pair.Remembered?.Agreed[ChoreField.LastPerformed] is { } agreed
        && agreed != pair.Sheet[ChoreField.LastPerformed];

    private void Export(RowPair pair, TaskRow task)
    {
        var values = update.Cells.Of(task, household.TagsOf(task.Id), pair.Sheet);
        var agreed = update.Identify(pair, values);
        var held = new List<ChoreField>();
        foreach (var field in update.Edit.Fields.Where(field => field != ChoreField.Id))
        {
            if (
                field == ChoreField.Due
                && (held.Contains(ChoreField.Period) || held.Contains(ChoreField.LastPerformed))
            )
            {
                agreed[field] = pair.Unwritten(field);
            }
            else if (ReasonToHold(pair, field, values[field]!) is { } reason && !update.Edit.IsLocked(pair.Row, field))
            {
                held.Add(field);
                agreed[field] = pair.Remembered?.Agreed[field] ?? values[field];
                remarks.Warn(
                    $"{pair.Place}: {field} stays {ListUpdate.Show(field, pair.Sheet[field]!)}, though the database has {ListUpdate.Show(field, values[field]!)}. {reason}"
                );
            }
            else
            {
                agreed[field] = update.Write(pair, field, values) ? values[field] : pair.Unwritten(field);
            }
        }

        update.Remembered.Add(
            RememberedTask.Of(task, agreed) with
            {
                State = pair.Remembered?.State ?? RememberedState.Listed,
                Replaced =
                [
                    .. pair.Remembered?.Replaced.Where(old => agreed[old.Field] == pair.Remembered.Agreed[old.Field])
                        ?? [],
                ],
            }
        );
    }

    private string? ReasonToHold(RowPair pair, ChoreField field, string value)
    {
        const string Edited =
            "Use Sync-ChoreSheet to take the sheet's edits to the database, or -Force to write over them.";
        var load = update.Edit.List.Grid.Sheet is null ? "Import-ChoreSheet | Set-RegularlyTask" : "Sync-ChoreSheet";
        return (field, ThreeWay.Decide(field, pair.Sheet[field]!, value, pair.Remembered)) switch
        {
            (ChoreField.LastPerformed, Flow.ToDatabase) =>
                $"An export never moves it back. Use {load} to log that day.",
            _ when force => null,
            (ChoreField.LastPerformed, Flow.ToSheet) => HasTypedDay(pair)
            && !Logged.Contains((pair.Task!.Id, pair.Row.Row.LastPerformed))
                ? Edited
                : null,
            (_, Flow.None or Flow.ToSheet) => null,
            _ when pair.Remembered?.Agreed[field] is not null => Edited,
            _ => value.Length == 0 && field != ChoreField.Due
                ? $"Use {load} to take it to the database, or -Force to erase it."
                : null,
        };
    }
}
