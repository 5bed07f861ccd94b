namespace RegularlyPS;

public enum RegularlyMergeAction
{
    Added,
    Changed,
    Removed,
    Conflict,
}

/// <summary>One change or conflict of a merge.</summary>
public sealed class RegularlyMergeChange : RegularlyObject
{
    internal RegularlyMergeChange(
        RegularlyMergeAction action, RegularlyItemKind kind, string? field, object? value, object? oldValue, string? source, string? losingSource, DateTime? date, string? reason)
        : base(null) =>
        (Action, Kind, Field, Value, OldValue, Source, LosingSource, Date, Reason) = (action, kind, field, value, oldValue, source, losingSource, date, reason);

    public RegularlyMergeAction Action { get; }

    public RegularlyItemKind Kind { get; }

    /// <summary>The name of the task or tag in the result.</summary>
    public string Name { get; internal set; } = "";

    public string? Field { get; }

    /// <summary>What the result holds.</summary>
    public object? Value { get; }

    /// <summary>What was replaced or removed. In a conflict, the losing value.</summary>
    public object? OldValue { get; }

    /// <summary>The file on whose word it was done.</summary>
    public string? Source { get; }

    public string? LosingSource { get; }

    /// <summary>The day of a completion.</summary>
    public DateTime? Date { get; }

    /// <summary>Why a conflict went as it did.</summary>
    public string? Reason { get; }

    public override string ToString() => $"{Action} {Field ?? Kind.ToString()}: {Name}";
}
