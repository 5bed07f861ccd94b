using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>The sheet's half of an export or a sync: the cells to write, what to remember, and both in words for -WhatIf.</summary>
internal sealed class ListUpdate(ListEdit edit, ListMemory? memory, Remarks remarks)
{
    private readonly List<string> _steps = [];

    public ListEdit Edit => edit;

    public TaskCells Cells { get; } =
        new(edit.Fields, new BatchRoles(Roles(memory).Concat(edit.List.Rows.Select(row => row.Row))));

    public List<RememberedTask> Remembered { get; } = [];

    public ListMemory Memory => new(edit.List.Grid.Sheet ?? "", edit.List.Table?.Name, Remembered);

    public IEnumerable<string> Steps =>
        edit.NewColumns.Select(column => $"add the column {column.Header}").Concat(_steps);

    /// <summary>Whether something other than a date or an id is written over.</summary>
    public bool ReplacesTyping { get; private set; }

    /// <summary>False where the list has a numbering of its own, which is left as it is.</summary>
    private bool WritesIds { get; set; }

    public void JudgeIds(IEnumerable<(RowPair Pair, long? TaskId)> rows) =>
        WritesIds =
            memory?.Tasks.Any(task => task.Agreed[ChoreField.Id] is { Length: > 0 }) == true
                ? memory.Tasks.All(task =>
                    task.Agreed[ChoreField.Id] is not { Length: > 0 } id || id == FieldValues.Text(task.Id)
                )
                : rows.All(row => row.Pair.Row.Row.Id is not { } id || id == (row.TaskId ?? id));

    /// <summary>The start of what is to be remembered of a row: its id, which is written if need be.</summary>
    public FieldValues Identify(RowPair pair, FieldValues task) =>
        new()
        {
            [ChoreField.Id] =
                task[ChoreField.Id] is not { } id ? null
                : WritesIds && Write(pair, ChoreField.Id, task) ? id
                : pair.Sheet[ChoreField.Id],
            [ChoreField.Name] = task[ChoreField.Name],
        };

    /// <summary>Makes the cell mean the task's value, unless it does already. False if it may not be written.</summary>
    public bool Write(RowPair pair, ChoreField field, FieldValues task)
    {
        var (old, value) = (pair.Sheet[field]!, task[field]!);
        if (FieldValues.Same(field, old, value))
        {
            return true;
        }

        // A task without a rhythm has no due date to put in place of a typed one.
        if (field == ChoreField.Due && value == "" && pair.Remembered?.Agreed[field] != old)
        {
            return false;
        }

        if (edit.TrySet(pair.Row, field, task.RequireFit()[field]!))
        {
            ReplacesTyping |= old.Length > 0 && FieldValues.Definitions.Contains(field);
            _steps.Add(
                $"row {pair.Row.Number}, {CellText.Quote(task[ChoreField.Name]!)}: {field} {Show(field, old)} → {Show(field, value)}"
            );
            return true;
        }

        if (field is ChoreField.Name or ChoreField.Period or ChoreField.Room)
        {
            remarks.Warn(
                $"{pair.Place}: {field} is {Show(field, value)} in the database, but stays {Show(field, old)}: it comes from a formula, a merged cell or a heading. Change it in the sheet."
            );
        }

        return false;
    }

    public bool Append(TaskRow task, Household household)
    {
        var values = Cells.Of(task, household.TagsOf(task.Id)).RequireFit().Without(WritesIds ? [] : [ChoreField.Id]);
        if (!edit.TryAppend(values))
        {
            remarks.Warn(
                $"{CellText.Quote(task.Name)} is not added to the list, where it would stand under the wrong heading. Give the list a Room and a Period column."
            );
            return false;
        }

        values[ChoreField.Id] ??= edit.Columns.ContainsKey(ChoreField.Id) ? "" : null;
        _steps.Add($"add a row for {CellText.Quote(task.Name)}");
        Remembered.Add(RememberedTask.Of(task, values));
        return true;
    }

    /// <summary>Goes on remembering a row that is left alone.</summary>
    public void Leave(RowPair pair)
    {
        if (pair.Remembered is not null)
        {
            Remembered.Add(pair.Remembered);
        }
    }

    public static string Show(ChoreField field, string text) =>
        FieldValues.Typed(field, text) switch
        {
            null => "blank",
            string words => CellText.Quote(words),
            _ => text,
        };

    private static IEnumerable<ChoreRow> Roles(ListMemory? memory) =>
        (memory?.Tasks ?? [])
            .Select(task => (Owners: task.Agreed[ChoreField.Owner], Room: task.Agreed[ChoreField.Room]))
            .Distinct()
            .Select(task => new ChoreRow
            {
                Owners = TagList.Parse(task.Owners ?? ""),
                Room = task.Room is "" ? null : task.Room,
            });
}
