using RegularlyPS.Domain.Households;

namespace RegularlyPS;

public enum EditAction
{
    Added,
    Changed,
    Removed,
}

/// <summary>What an edit is made to.</summary>
public enum EditKind
{
    Task,
    Tag,

    /// <summary>A tag on a task.</summary>
    TaskTag,
    Completion,
}

/// <summary>One thing that a command changed. Values are text, with ISO dates.</summary>
public sealed class RegularlyEdit
{
    internal const string PutOffProperty = "PutOff";
    internal const string HolidaysProperty = "Holidays";
    internal const string SuspendedProperty = "SuspendedFrom";
    internal const string RetiredProperty = "Retired";
    internal const string JoinedProperty = "Joined";

    internal RegularlyEdit(
        EditAction action,
        EditKind kind,
        long? taskId,
        string name,
        string? property,
        string? oldValue,
        string? newValue
    )
    {
        Action = action;
        Kind = kind;
        TaskId = taskId;
        Name = name;
        Property = property;
        OldValue = oldValue;
        NewValue = newValue;
    }

    public EditAction Action { get; }

    public EditKind Kind { get; }

    /// <summary>Empty for an edit to a tag itself.</summary>
    public long? TaskId { get; }

    /// <summary>The name of the task, or of the tag.</summary>
    public string Name { get; }

    public string? Property { get; }

    public string? OldValue { get; }

    public string? NewValue { get; }

    /// <summary>The name, with the room if other tasks have that name too.</summary>
    public string DisplayName => Namesakes.WithRoom(Name, Room);

    /// <summary>Null unless other tasks have the same name.</summary>
    internal string? Room { get; init; }

    internal string Subject => Kind == EditKind.Tag ? $"Tag '{Name}'" : Namesakes.WithRoom($"'{Name}'", Room);

    internal string Description =>
        (Action, Kind) switch
        {
            (EditAction.Changed, _) => DescribeChange(),
            (EditAction.Added, EditKind.TaskTag) => $"add tag {NewValue}",
            (EditAction.Removed, EditKind.TaskTag) => $"remove tag {OldValue}",
            (EditAction.Added, EditKind.Completion) => $"log {NewValue}",
            (EditAction.Removed, EditKind.Completion) => $"remove completion {OldValue}",
            (EditAction.Added, _) => $"create with {NewValue}",
            _ => $"delete, with {OldValue}",
        };

    public override string ToString() => $"{Subject}: {Description}";

    private static string Show(string? value) => string.IsNullOrEmpty(value) ? "(none)" : value;

    private static string[] Holidays(string? value) => value?.Split(", ") ?? [];

    private string DescribeChange() =>
        (Property, NewValue) switch
        {
            (PutOffProperty, null) => $"no longer {OldValue}",
            (PutOffProperty, _) => NewValue,
            (SuspendedProperty, null) => "resume",
            (SuspendedProperty, _) => $"suspend from {NewValue}",
            (RetiredProperty, null) => "bring back from retirement",
            (RetiredProperty, _) => "retire",
            (JoinedProperty, not (null or "")) => $"stand for {NewValue}",
            (HolidaysProperty, _) => DescribeHolidays(),
            _ => $"{Property} {Show(OldValue)} -> {Show(NewValue)}",
        };

    // The holidays of earlier years are the same on both sides, and would crowd out the one that matters.
    private string DescribeHolidays()
    {
        var gone = string.Join(", ", Holidays(OldValue).Except(Holidays(NewValue)));
        var come = string.Join(", ", Holidays(NewValue).Except(Holidays(OldValue)));
        return (gone, come) switch
        {
            ("", _) => $"away {come}",
            (_, "") => $"no longer away {gone}",
            _ => $"away {come}, in place of {gone}",
        };
    }
}
