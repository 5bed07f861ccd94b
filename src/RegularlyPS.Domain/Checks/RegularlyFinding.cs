namespace RegularlyPS;

public enum FindingKind
{
    /// <summary>The file is not a SQLite database, or fails SQLite's own integrity check.</summary>
    Integrity,
    Schema,
    OrphanCompletion,
    OrphanLink,
    RepeatedLink,
    DuplicateTag,
    TagPosition,
    StaleLastPerformed,
    UnreadableDate,
    InvalidPeriod,

    /// <summary>A <c>[RegularlyPS: ...]</c> line in a task's details cannot be read.</summary>
    UnreadableDetails,

    /// <summary>The phone would show another due date than we do.</summary>
    StaleMarker,

    /// <summary>A completion is dated after today.</summary>
    FutureCompletion,

    /// <summary>The log's ids are on their way past what the app may be able to read.</summary>
    HighId,
}

/// <summary>Something wrong in a database.</summary>
public sealed class RegularlyFinding : RegularlyObject
{
    internal RegularlyFinding(
        string? path,
        FindingKind kind,
        string? table,
        long? rowId,
        string message,
        string? repair = null
    )
        : base(path)
    {
        Kind = kind;
        Table = table;
        RowId = rowId;
        Message = message;
        Repair = repair;
    }

    public FindingKind Kind { get; }

    public string? Table { get; }

    public long? RowId { get; }

    public string Message { get; }

    /// <summary>What Repair-RegularlyDatabase does about it. Empty if that would take a guess.</summary>
    public string? Repair { get; }

    public string Path => DatabasePath!;

    public override string ToString() => Message;
}
