using RegularlyPS.Domain.Households;

namespace RegularlyPS;

/// <summary>One difference between two databases.</summary>
public sealed class RegularlyDifference : RegularlyObject
{
    internal RegularlyDifference(
        RegularlyItemKind kind,
        string name,
        string? field,
        object? reference,
        object? difference,
        string sideIndicator,
        DateTime? date,
        long? referenceId,
        long? differenceId
    )
        : base(null) =>
        (Kind, Name, Field, Reference, Difference, SideIndicator, Date, ReferenceId, DifferenceId) = (
            kind,
            name,
            field,
            reference,
            difference,
            sideIndicator,
            date,
            referenceId,
            differenceId
        );

    public RegularlyItemKind Kind { get; }

    /// <summary>The name of the task or tag, in the reference if it is there.</summary>
    public string Name { get; }

    public string? Field { get; }

    public object? Reference { get; }

    public object? Difference { get; }

    /// <summary>
    /// As in Compare-Object, <c>&lt;=</c> is only in the reference and <c>=&gt;</c> only in the other; <c>&lt;&gt;</c>
    /// is a field that differs.
    /// </summary>
    public string SideIndicator { get; }

    /// <summary>The day of a completion.</summary>
    public DateTime? Date { get; }

    /// <summary>The id of the task or tag in the reference.</summary>
    public long? ReferenceId { get; }

    public long? DifferenceId { get; }

    /// <summary>The field, or else the kind.</summary>
    public string What => Field ?? Kind.ToString();

    /// <summary>The name, with the room if other tasks have that name too.</summary>
    public string DisplayName => Namesakes.WithRoom(Name, Room);

    /// <summary>Null unless other tasks have the same name.</summary>
    internal string? Room { get; set; }

    public override string ToString() => $"{SideIndicator} {What}: {Name}";
}
