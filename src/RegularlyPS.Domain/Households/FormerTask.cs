using System.Collections.ObjectModel;
using System.Globalization;

namespace RegularlyPS.Domain.Households;

/// <summary>A task that was joined to another. Its row in a list, or a phone that is behind, may still name it.</summary>
internal sealed record FormerTask(long Id, string Name, string? Room)
{
    private const string Opening = "joined ";
    private const string BeforeId = " (Id ";
    private const string BeforeRoom = " in ";

    /// <summary>The part of the details line, such as <c>joined Hoover (Id 12 in Hall)</c>.</summary>
    public string Part
    {
        get
        {
            var room = Room is null ? "" : BeforeRoom + DetailsParts.Escape(Room, "(");
            return FormattableString.Invariant($"{Opening}{DetailsParts.Escape(Name)}{BeforeId}{Id}{room})");
        }
    }

    /// <summary>Null if the text is no such part.</summary>
    public static FormerTask? Read(string part)
    {
        var nameEnd = part.LastIndexOf(BeforeId, StringComparison.OrdinalIgnoreCase);
        var isPart = part.StartsWith(Opening, StringComparison.OrdinalIgnoreCase) && part.EndsWith(')');
        if (!isPart || nameEnd < Opening.Length)
        {
            return null;
        }

        var idAndRoom = part[(nameEnd + BeforeId.Length)..^1].Split(BeforeRoom, 2);
        var room = idAndRoom is [_, var escaped] ? Uri.UnescapeDataString(escaped) : null;
        return long.TryParse(idAndRoom[0], CultureInfo.InvariantCulture, out var id)
            ? new FormerTask(id, Uri.UnescapeDataString(part[Opening.Length..nameEnd]), room)
            : null;
    }
}

/// <summary>The tasks that were joined to one task, by id. Two such lists are equal if their items are.</summary>
internal sealed class FormerTasks : ReadOnlyCollection<FormerTask>
{
    public FormerTasks(IEnumerable<FormerTask> tasks)
        : base([.. tasks.Distinct().OrderBy(task => task.Id).ThenBy(task => task.Name, StringComparer.Ordinal)]) { }

    public static FormerTasks None { get; } = new([]);

    public override bool Equals(object? obj) => obj is FormerTasks other && this.SequenceEqual(other);

    public override int GetHashCode() => Count;

    public override string ToString() => string.Join(", ", this.Select(task => task.Name));
}
