using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Layouts;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>A value that a sync wrote over on one side.</summary>
internal sealed record Replacement(ChoreField Field, string Value, SyncSide Side);

internal enum RememberedState
{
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

    public string Name => Agreed[ChoreField.Name] ?? "";

    public static RememberedTask Of(TaskRow task, FieldValues agreed) =>
        new(task.Id, task.Created.ToString(), task.FirstDue.ToString(), agreed);

    public bool WasReplaced(ChoreField field, string value) =>
        Replaced.Any(old => old.Field == field && FieldValues.Same(field, old.Value, value));

    /// <summary>Due does not count: where it is a formula, its result comes and goes.</summary>
    public bool SaysTheSameAs(RememberedTask other) =>
        (Id, Created, FirstDue, State) == (other.Id, other.Created, other.FirstDue, other.State)
        && Replaced.SequenceEqual(other.Replaced)
        && FieldValues.Fields.All(field => field == ChoreField.Due || Agreed[field] == other.Agreed[field]);
}

/// <summary>What a workbook remembers of one list, as it stood after the last export or sync.</summary>
internal sealed record ListMemory(string Sheet, string? Table, IReadOnlyList<RememberedTask> Tasks)
{
    public bool SaysTheSameAs(ListMemory? other) =>
        other is not null
        && (Sheet, Table, Tasks.Count) == (other.Sheet, other.Table, other.Tasks.Count)
        && Tasks.Zip(other.Tasks).All(pair => pair.First.SaysTheSameAs(pair.Second));

    /// <summary>This list's among a workbook's memories: by its Table, else by its sheet, else the only one whose sheet was renamed.</summary>
    public static ListMemory? For(ChoreList list, IReadOnlyList<ListMemory> memories, Func<string, bool> sheetExists) =>
        memories.FirstOrDefault(memory => memory.Table is not null && memory.Table == list.Table?.Name)
        ?? Only(
            memories.Where(memory =>
                memory.Sheet == list.Grid.Sheet
                && (memory.Table is null || list.Table is null || Resembles(memory, list))
            )
        )
        ?? Only(memories.Where(memory => Resembles(memory, list) && !sheetExists(memory.Sheet)));

    private static ListMemory? Only(IEnumerable<ListMemory> memories) => memories.ToList() is [var only] ? only : null;

    private static bool Resembles(ListMemory memory, ChoreList list) =>
        memory
            .Tasks.Select(task => task.Name)
            .Intersect(list.Rows.Select(row => row.Row.Name ?? ""), Names.Comparer)
            .Count() * 2
        > list.Rows.Count;
}
