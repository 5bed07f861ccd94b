using RegularlyPS.Domain.Households;

namespace RegularlyPS;

/// <summary>One thing that a sync changed, or left for the user to decide.</summary>
public sealed class RegularlySyncResult : RegularlyObject
{
    internal RegularlySyncResult(
        string? databasePath,
        SyncAction action,
        SyncSide? target,
        long id,
        string name,
        string summary
    )
        : base(databasePath)
    {
        Action = action;
        Target = target;
        Id = id;
        Name = name;
        Summary = summary;
    }

    public SyncAction Action { get; }

    /// <summary>The side that was written to, if either was.</summary>
    public SyncSide? Target { get; }

    public long Id { get; }

    public string Name { get; }

    /// <summary>The field, unless the whole task is meant.</summary>
    public string? Property { get; internal init; }

    /// <summary>What the sheet held before the sync.</summary>
    public object? SheetValue { get; internal init; }

    /// <summary>What the database held before the sync.</summary>
    public object? DatabaseValue { get; internal init; }

    /// <summary>Why a conflict is one.</summary>
    public string? Reason { get; internal init; }

    /// <summary>What happened, in a few words, such as <c>7 -> 10</c>.</summary>
    public string Summary { get; }

    /// <summary>The field or the kind, in the words of a merge, whose table a trip shares with the sync.</summary>
    public string What =>
        Property == nameof(TaskRow.LastPerformed)
            ? "Completion"
            : Property ?? (Action == SyncAction.RowDeleted ? "Row" : "Task");

    /// <summary>Where the change came from, or <c>to workbook</c> if it was written there.</summary>
    public string From =>
        (Target, Action) switch
        {
            (SyncSide.Sheet, _) => "to workbook",
            (_, SyncAction.TaskDeleted) => "database",
            _ => "workbook",
        };

    /// <summary>The name, with the room if other tasks have that name too.</summary>
    public string DisplayName => Namesakes.WithRoom(Name, Room);

    /// <summary>Null unless other tasks have the same name.</summary>
    internal string? Room { get; set; }

    /// <summary>Of a row whose task is gone, the task that it was joined to.</summary>
    internal string? JoinedTo { get; init; }

    internal override (long Id, string Name)? ChosenTask => (Id, Name);

    public override string ToString() => $"{Action} {Name} {Property}".TrimEnd();
}
