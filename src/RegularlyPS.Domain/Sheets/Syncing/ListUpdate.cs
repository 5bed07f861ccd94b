using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>Collects the <see cref="ListChanges"/> of an export or a sync, row by row.</summary>
internal sealed class ListUpdate(KeptList kept, Household stored, Remarks remarks)
{
    private readonly ListMemory? _memory = kept.Memory;
    private readonly List<string> _steps = [];

    // False where the list has a numbering of its own, which is left as it is.
    private bool _writesIds;
    private long? _newestLeftOut = kept.Memory?.NewestLeftOut;
    private bool _replacesTyping;

    // A first sync numbers every row, so these steps are counted and not listed.
    private int _rowsGivenAnId;

    public ListEdit Edit { get; } = new(kept.List, kept.Cells);

    public TaskCells Cells =>
        field ??= new(Edit.Fields, new BatchRoles(RolesIn(_memory).Concat(Edit.List.Rows.Select(row => row.Row))));

    public List<RememberedTask> Remembered { get; } = [];

    public ListChanges Finish()
    {
        Edit.Finish();
        WarnOfFieldsNoLongerRead();
        var list = Edit.List;
        var memory = new ListMemory(list.Grid.Sheet ?? "", list.Table?.Name, Remembered)
        {
            NewestLeftOut = _newestLeftOut,
            Reading = Edit.ReadingAfterwards(),
        };
        var newColumns = Edit.NewColumns.Select(column => $"add the column {column.Header}");
        string[] newIds = _rowsGivenAnId == 0 ? [] : [$"write the Id of {Wording.Count(_rowsGivenAnId, "row")}"];
        return new(Edit, memory, [.. newColumns, .. newIds, .. _steps], _replacesTyping);
    }

    /// <summary>Settles whether the list's ids are the database's: they are if none was ever another number.</summary>
    public void JudgeIds(IEnumerable<(RowPair Pair, long? TaskId)> rows)
    {
        var numbered = _memory?.Tasks.Where(task => task.Agreed.Has(ChoreField.Id)).ToList() ?? [];
        _writesIds =
            numbered.Count > 0
                ? numbered.TrueForAll(task => task.Agreed[ChoreField.Id] == FieldValues.Text(task.Id))
                : !rows.Any(row => AreOtherNumbers(row.Pair.Chore.Id, row.TaskId));

        static bool AreOtherNumbers(long? a, long? b) => a is not null && b is not null && a != b;
    }

    /// <summary>The start of what is remembered of a row: its name, and its id, written if need be.</summary>
    public FieldValues Identify(RowPair pair, FieldValues task)
    {
        var agreed = new FieldValues { [ChoreField.Name] = task[ChoreField.Name] };
        if (!Edit.Fields.Contains(ChoreField.Period))
        {
            // The periods may be mapped again later, and their old values must then be no edits.
            agreed[ChoreField.Period] = pair.Agreed(ChoreField.Period);
        }

        if (task[ChoreField.Id] is { } id)
        {
            var showsOurId = _writesIds && Write(pair, ChoreField.Id, task);
            agreed[ChoreField.Id] = showsOurId ? id : pair.Sheet[ChoreField.Id];
        }

        return agreed;
    }

    /// <summary>Makes the cell mean the task's value, unless it does already. False if it may not be written.</summary>
    public bool Write(RowPair pair, ChoreField field, FieldValues task)
    {
        if (pair.IsUnread(field))
        {
            return false;
        }

        var old = pair.Sheet[field]!;
        var value = task[field]!;
        if (FieldValues.Same(field, old, value))
        {
            return true;
        }

        // A task without a rhythm has no due date to put in place of a typed one.
        if (field == ChoreField.Due && value == "" && pair.Agreed(field) != old)
        {
            return false;
        }

        var (oldShown, newShown) = (FieldValues.Show(field, old), FieldValues.Show(field, value));
        if (Edit.TrySet(pair.Row, field, task.RequireFit()[field]!))
        {
            if (field == ChoreField.Id && old == "")
            {
                _rowsGivenAnId++;
                return true;
            }

            _replacesTyping |= old.Length > 0 && FieldValues.Definitions.Contains(field);
            var room = pair.Task is null ? null : stored.NamesakeRooms.GetValueOrDefault(pair.Task.Id);
            var name = Namesakes.WithRoom(Wording.Quote(task[ChoreField.Name]!), room);
            _steps.Add($"row {pair.Row.Number}, {name}: {field} {oldShown} -> {newShown}");
            return true;
        }

        if (field is ChoreField.Name or ChoreField.Period or ChoreField.Room)
        {
            remarks.Warn(
                $"{pair.Place}: {field} is {newShown} in the database, but stays {oldShown}: "
                    + "it comes from a formula, a merged cell or a heading. Change it in the sheet."
            );
        }

        return false;
    }

    /// <summary>Gives the task a new row. False, with a warning, if it cannot have one.</summary>
    public bool Append(TaskRow task, Household household, DateOnly today)
    {
        var values = Cells.Of(task, household, today).RequireFit();
        if (!_writesIds)
        {
            values[ChoreField.Id] = Edit.Columns.ContainsKey(ChoreField.Id) ? "" : null;
        }

        if (Edit.MakeRoomFor(values) is { } field)
        {
            var list = Edit.List;
            var mapping = list.Reading.Corrections.SourceOf(field) is null
                ? "."
                : $", and run Set-ChoreSheetLayout {ScriptText.Literal(list.Grid.File)} -Map @{{ {field} = '{field}' }}";
            remarks.Warn(
                $"{Wording.Quote(task.Name)} is not added to the list, where it would get the wrong {field}. "
                    + $"Give the list a column headed {field}{mapping}"
            );
            return false;
        }

        Edit.Append(values);
        var room = household.NamesakeRooms.GetValueOrDefault(task.Id);
        _steps.Add($"add a row for {Namesakes.WithRoom(Wording.Quote(task.Name), room)}");
        Remembered.Add(RememberedTask.Of(task, values));
        return true;
    }

    /// <summary>Says which tasks get no row for lack of the list's tag. Ids rise, so each is named once.</summary>
    public void WarnOfLeftOut(IEnumerable<TaskRow> tasks)
    {
        var unmentioned = tasks.Where(task => task.Id > (_newestLeftOut ?? 0)).ToList();
        if (unmentioned is not [var first, ..])
        {
            return;
        }

        _newestLeftOut = unmentioned.Max(task => task.Id);
        var names = Wording.List(unmentioned.ConvertAll(task => Wording.Quote(task.Name)));
        remarks.Warn(
            $"The sheet gains only tasks tagged '{ChoreList.DefaultTag}', which leaves out "
                + $"{Wording.Count(unmentioned.Count, "task")}: {names}. This is said once. To bring one in, tag it "
                + $"and sync again: Add-RegularlyTag {ChoreList.DefaultTag} -Name {ScriptText.Literal(first.Name)}"
        );
    }

    /// <summary>Goes on remembering a row that is left alone.</summary>
    public void Leave(RowPair pair)
    {
        if (pair.Remembered is not null)
        {
            Remembered.Add(pair.Remembered);
        }
    }

    // An older module remembered no reading. What it was told with -Map shows only in the fields that it agreed on.
    private void WarnOfFieldsNoLongerRead()
    {
        var unused = Edit.List.OtherColumns.Except(Edit.List.Extras.Select(extra => extra.Column)).ToList();
        if (_memory is not { Reading: null } || unused.Count == 0)
        {
            return;
        }

        var lost = FieldValues
            .Fields.Except(Edit.Fields)
            .Where(field => _memory.Tasks.Any(task => task.Agreed.Has(field)));
        foreach (var field in lost)
        {
            remarks.Warn(
                $"{Edit.List.Reading.Bounds.Place}: The last sync read {field}, and now no column gives it. Not read: "
                    + $"{Wording.List(unused.ConvertAll(column => Wording.Quote(column.Title)))}. If one holds it, run "
                    + $"Set-ChoreSheetLayout {ScriptText.Literal(Edit.List.Grid.File)} -Map @{{ {field} = {ScriptText.Literal(unused[0].Title)} }}"
            );
        }
    }

    // The owners and rooms that the list used to name, as rows.
    private static IEnumerable<ChoreRow> RolesIn(ListMemory? memory) =>
        (memory?.Tasks ?? [])
            .Select(task => (Owners: task.Agreed[ChoreField.Owner], Room: task.Agreed[ChoreField.Room]))
            .Distinct()
            .Select(task => new ChoreRow
            {
                Owners = TagList.Parse(task.Owners ?? ""),
                Room = task.Room is "" ? null : task.Room,
            });
}
