namespace RegularlyPS.Domain.Households;

/// <summary>One way of saying which tasks: an id, a name or both, or a tag. With none of them, all tasks.</summary>
internal sealed record TaskSelector(long? Id = null, NamePattern? Name = null, string? Tag = null)
{
    public static TaskSelector All { get; } = new();

    /// <summary>Tags that tell apart tasks of the same name, when an object comes from another database.</summary>
    public IReadOnlyList<string> Hints { get; init; } = [];

    /// <summary>If the task with the id was created on this day, it is the one meant even under another name.</summary>
    public StoredDate? Created { get; init; }

    /// <summary>Where the selector came from, for messages.</summary>
    public string? Place { get; init; }
}
