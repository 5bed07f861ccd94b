using RegularlyPS.Domain.Households;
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
    internal RegularlyMergeChange(RegularlyMergeAction action, RegularlyItemKind kind, string name)
        : base(null) => (Action, Kind, Name) = (action, kind, name);

    public RegularlyMergeAction Action { get; }

    public RegularlyItemKind Kind { get; }

    /// <summary>The name of the task or tag in the result.</summary>
    public string Name { get; }

    public string? Field { get; internal init; }

    /// <summary>What the result holds.</summary>
    public object? Value { get; internal init; }

    /// <summary>What was replaced or removed. In a conflict, the losing value.</summary>
    public object? OldValue { get; internal init; }

    /// <summary>The file on whose word it was done.</summary>
    public string? Source => Winner?.Path;

    public string? LosingSource => Loser?.Path;

    /// <summary>The day of a completion.</summary>
    public DateTime? Date { get; internal init; }

    /// <summary>Why a conflict went as it did.</summary>
    public string? Reason { get; internal init; }

    /// <summary>The values in a few words.</summary>
    public string Summary =>
        Action switch
        {
            RegularlyMergeAction.Changed => $"{Show(OldValue)} -> {Show(Value)}",
            RegularlyMergeAction.Conflict when Field is null => $"kept, not deleted ({Loser?.Name}): {Value}",
            RegularlyMergeAction.Conflict => $"{Show(Value)}, not {Show(OldValue)} ({Loser?.Name})",
            _ => Show(Value ?? OldValue),
        };

    /// <summary>The source in a word: the name of its phone, or else of its file.</summary>
    public string? From => Winner?.Name;

    /// <summary>The field, or else the kind.</summary>
    public string What => Field ?? Kind.ToString();

    /// <summary>The name, with the room if other tasks have that name too.</summary>
    public string DisplayName => Namesakes.WithRoom(Name, Room);

    /// <summary>Null unless other tasks have the same name.</summary>
    internal string? Room { get; set; }

    /// <summary>The task as the result has it, or as it was before it was removed. Null for a tag.</summary>
    internal TaskVersion? Task { get; set; }

    /// <summary>The completion that was added or removed.</summary>
    internal Entry? Entry { get; set; }

    internal Origin? Winner { get; init; }

    internal Origin? Loser { get; init; }

    public override string ToString() => $"{Action} {What}: {Name}";

    private static string Show(object? value) => Fields.Text(value) is { Length: > 0 } text ? text : "(none)";
}
