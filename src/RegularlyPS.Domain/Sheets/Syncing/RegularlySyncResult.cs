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

    /// <summary>After a trip, the room or else the tag that tells the task from others of its name, if it has any.</summary>
    public string? Room { get; internal set; }

    internal override (long Id, string Name)? ChosenTask => (Id, Name);

    public override string ToString() => $"{Action} {Name} {Property}".TrimEnd();
}
