using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>The last result, and the inputs of that and earlier merges as far as they differed from it.</summary>
/// <param name="NamedBase">The fingerprint of the last merge's -Base.</param>
internal sealed record MergeMemory(
    Snapshot Result,
    IReadOnlyList<Past> Tasks,
    IReadOnlyList<Past> Tags,
    IReadOnlyList<Trace> Inputs,
    long? NamedBase
);

/// <summary>What inputs have held of one task or tag, and the result does not.</summary>
/// <param name="Heir">Its id in the result, or null if it is deleted.</param>
/// <param name="Tags">The tags that were taken off the task.</param>
/// <param name="Log">The completions that were deleted, each as often as any input had it.</param>
internal sealed record Past(long? Heir, Alias[] Aliases, FormerValue[] Values, string[] Tags, Entry[] Log)
{
    public static Past None { get; } = new(null, [], [], [], []);

    public bool IsEmpty => Aliases.Length + Values.Length + Tags.Length + Log.Length == 0;

    public bool IsDeleted => Heir is null && !IsEmpty;

    public FormerValue? Find(string field, string? text) =>
        Array.Find(Values, value => value.Field == field && value.Text == text);
}

/// <summary>What one file knew a task or tag by.</summary>
internal sealed record Alias(long Id, string Name, string Created)
{
    public static Alias Of(TaskState task) => new(task.Row.Id, task.Row.Name, task.Row.Created.ToString());

    public static Alias Of(TagRow tag) => new(tag.Id, tag.Name, "");
}

/// <summary>A value that a merge replaced.</summary>
/// <param name="IsRecent">It was the last merge that first did so.</param>
/// <param name="LostConflict">Someone had chosen it, so -Prefer may still bring it back.</param>
internal sealed record FormerValue(string Field, string? Text, bool IsRecent, bool LostConflict);
