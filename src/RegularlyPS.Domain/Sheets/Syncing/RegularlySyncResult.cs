namespace RegularlyPS;

/// <summary>One thing that a sync changed, or left for the user to decide.</summary>
public sealed class RegularlySyncResult : RegularlyObject
{
    internal RegularlySyncResult(string? databasePath, SyncAction action, SyncSide? target, long id, string name)
        : base(databasePath) => (Action, Target, Id, Name) = (action, target, id, name);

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

    internal override (long Id, string Name)? ChosenTask => (Id, Name);

    public override string ToString() => $"{Action} {Name} {Property}".TrimEnd();
}
