namespace RegularlyPS;

/// <summary>What a difference, or a change in a merge, is about.</summary>
public enum RegularlyItemKind
{
    Task,
    Tag,

    /// <summary>A tag on a task.</summary>
    Link,
    Completion,
}
