using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>Where a value was written over.</summary>
internal enum ReplacementKind
{
    /// <summary>In the sheet, by an edit from the phone.</summary>
    Sheet,

    /// <summary>In the database, by an edit from the sheet.</summary>
    Database,

    /// <summary>In the database by another command, and then in the sheet.</summary>
    Desk,
}

/// <summary>A value that was written over, and that an older export may still have.</summary>
internal sealed record Replacement(ChoreField Field, string Value, ReplacementKind Kind);

internal enum RememberedState
{
    /// <summary>The task has, or had, a row.</summary>
    Listed,

    /// <summary>A sync created the task, and the phone may never have got it.</summary>
    Created,

    /// <summary>Both row and task are gone. Remembered so that an older export does not bring the row back.</summary>
    Removed,
}

/// <summary>What a workbook remembers of one task.</summary>
/// <param name="Agreed">For each field, the value from which both sides' edits count.</param>
internal sealed record RememberedTask(long Id, string Created, string FirstDue, FieldValues Agreed)
{
    public RememberedState State { get; init; }

    public IReadOnlyList<Replacement> Replaced { get; init; } = [];

    /// <summary>The id of the log entry for the agreed LastPerformed, if it was the sheet that logged it.</summary>
    public long? LoggedEntry { get; init; }

    public string Name => Agreed[ChoreField.Name] ?? "";

    public static RememberedTask Of(TaskRow task, FieldValues agreed) =>
        new(task.Id, task.Created.ToString(), task.FirstDue.ToString(), agreed);

    public Replacement? FindReplaced(ChoreField field, string value) =>
        Replaced.LastOrDefault(old => old.Field == field && FieldValues.Same(field, old.Value, value));

    public bool WasReplaced(ChoreField field, string value) => FindReplaced(field, value) is not null;

    /// <summary>Due does not count: where it is a formula, its result comes and goes.</summary>
    public bool SaysTheSameAs(RememberedTask other) =>
        (Id, Created, FirstDue) == (other.Id, other.Created, other.FirstDue)
        && (State, LoggedEntry) == (other.State, other.LoggedEntry)
        && Replaced.SequenceEqual(other.Replaced)
        && FieldValues.Fields.All(field => field == ChoreField.Due || Agreed[field] == other.Agreed[field]);
}

/// <summary>What a workbook remembers of one list, as it stood after the last export or sync.</summary>
internal sealed record ListMemory(string Sheet, string? Table, IReadOnlyList<RememberedTask> Tasks)
{
    /// <summary>The highest id among the tasks of which a sync has said that they get no row.</summary>
    public long? NewestLeftOut { get; init; }

    /// <summary>How the list was read. Null in a workbook that an older module wrote last.</summary>
    public RememberedReading? Reading { get; init; }

    /// <summary>The readings count only if both have one.</summary>
    public bool SaysTheSameAs(ListMemory? other)
    {
        var isOfSameList =
            other is not null
            && (Sheet, Table, Tasks.Count, NewestLeftOut)
                == (other.Sheet, other.Table, other.Tasks.Count, other.NewestLeftOut);
        var isReadAlike =
            Reading is null || other?.Reading is null || Reading.Columns.SequenceEqual(other.Reading.Columns);
        return isOfSameList
            && isReadAlike
            && Tasks.Zip(other!.Tasks).All(pair => pair.First.SaysTheSameAs(pair.Second));
    }

    /// <summary>This list's memory among those of its workbook. The sheet or the Table may have been renamed.</summary>
    public static ListMemory? For(ChoreList list, IReadOnlyList<ListMemory> memories, Func<string, bool> sheetExists)
    {
        var ofTable = memories.FirstOrDefault(memory => memory.Table is not null && memory.Table == list.Table?.Name);
        var ofSheet = memories.Where(memory => memory.Sheet == list.Grid.Sheet && !memory.IsOfOtherTable(list));
        var ofRenamedSheet = memories.Where(memory => memory.Resembles(list) && !sheetExists(memory.Sheet));
        return ofTable ?? Only(ofSheet) ?? Only(ofRenamedSheet);
    }

    private static ListMemory? Only(IEnumerable<ListMemory> memories) => memories.ToList() is [var only] ? only : null;

    private bool IsOfOtherTable(ChoreList list) => Table is not null && list.Table is not null && !Resembles(list);

    // Most of the list's names are remembered here.
    private bool Resembles(ChoreList list)
    {
        var names = list.Rows.Select(row => row.Row.Name ?? "");
        var shared = Tasks.Select(task => task.Name).Intersect(names, Names.Comparer).Count();
        return shared * 2 > list.Rows.Count;
    }
}
