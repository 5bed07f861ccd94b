using RegularlyPS.Domain.Merging;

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
        RegularlyMergeAction action,
        RegularlyItemKind kind,
        string? field,
        object? value,
        object? oldValue,
        string? source,
        string? losingSource,
        DateTime? date,
        string? reason
    )
        : base(null) =>
        (Action, Kind, Field, Value, OldValue, Source, LosingSource, Date, Reason) = (
            action,
            kind,
            field,
            value,
            oldValue,
            source,
            losingSource,
            date,
            reason
        );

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

    /// <summary>The values in a few words.</summary>
    public string Summary =>
        Action switch
        {
            RegularlyMergeAction.Changed => $"{Show(OldValue)} → {Show(Value)}",
            RegularlyMergeAction.Conflict when Field is not null => $"{Show(Value)}, not {Show(OldValue)} ({Loser})",
            RegularlyMergeAction.Conflict when Value is null => $"stays deleted: {OldValue} ({Loser})",
            RegularlyMergeAction.Conflict => $"kept, not deleted ({Loser}): {Value}",
            _ => Show(Value ?? OldValue),
        };

    private string? Loser => Path.GetFileName(LosingSource);

    public override string ToString() => $"{Action} {Field ?? Kind.ToString()}: {Name}";

    private static string Show(object? value) => Fields.Text(value) is { Length: > 0 } text ? text : "(none)";
}
