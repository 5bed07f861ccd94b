using System.Globalization;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>One thing about a task or tag that is merged on its own.</summary>
/// <param name="Value">The value as scripts see it.</param>
/// <param name="Copy">The first argument, with this field taken from the second.</param>
/// <param name="Rank">The lowest wins a conflict. Ties go to the text that sorts first.</param>
internal record Field<T>(string Name, Func<T, object?> Value, Func<T, T, T> Copy, Func<T, long> Rank)
{
    /// <summary>For a field that never conflicts: ours with the changes from the base, if any, to theirs.</summary>
    public Func<T?, T, T, T>? Combine { get; init; }

    public bool Same(T a, T b) => Equals(Value(a), Value(b));

    public string? Text(T version) => Fields.Text(Value(version));

    public bool Beats(T a, T b) => Rank(a) != Rank(b) ? Rank(a) < Rank(b) : string.CompareOrdinal(Text(a), Text(b)) < 0;
}

/// <summary>The fields of a tag, and what they share with <see cref="TaskFields"/>.</summary>
internal static class Fields
{
    public static Field<TagRow> TagName { get; } =
        new("Name", tag => tag.Name, (tag, from) => tag with { Name = from.Name }, tag => Longest(tag.Name));

    // The later position wins because clashes are settled by moving tags along: merging again then moves nothing.
    public static Field<TagRow> TagPosition { get; } =
        new(
            "Position",
            tag => tag.Position,
            (tag, from) => tag with { Position = from.Position },
            tag => -(long)tag.Position
        );

    // An export has no roles, which is not the same as having taken them away.
    public static Field<TagRow> TagRole { get; } =
        new("Role", tag => tag.Role, (tag, from) => tag with { Role = from.Role }, _ => 0)
        {
            Combine = (_, ours, theirs) =>
                ours.Role == RegularlyPS.TagRole.None ? ours with { Role = theirs.Role } : ours,
        };

    public static IReadOnlyList<Field<TagRow>> OfTag { get; } = [TagName, TagPosition, TagRole];

    public static object? Value(StoredDate date) => date.IsUnreadable ? date.Text : date.Day?.ToDateTime();

    public static string? Text(object? value) =>
        value switch
        {
            null => null,
            DateTime day => DateOnly.FromDateTime(day).ToIso(),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    /// <summary>The fields of a task in which two versions differ.</summary>
    public static IEnumerable<Field<TaskRow>> Differing(TaskRow a, TaskRow b) =>
        a == b ? [] : TaskFields.All.Where(field => !field.Same(a, b));

    /// <summary>The rank by which the longer text wins.</summary>
    public static long Longest(string text) => -text.Trim().Length;
}
