namespace RegularlyPS.Domain.Households;

/// <summary>Only the tasks of any of these owners, in any of these rooms. An empty list rules nothing out.</summary>
internal sealed record Narrowing(IReadOnlyList<NamePattern> Owners, IReadOnlyList<NamePattern> Rooms)
{
    public static Narrowing None { get; } = new([], []);

    public bool IsEmpty => Owners.Count == 0 && Rooms.Count == 0;

    /// <summary>As in <c>of Alex or Sam in Kitchen</c>.</summary>
    public override string ToString() => $"{Phrase("of", Owners)} {Phrase("in", Rooms)}".Trim();

    private static string Phrase(string preposition, IReadOnlyList<NamePattern> names) =>
        names.Count == 0 ? "" : $"{preposition} {string.Join(" or ", names.Select(name => name.Text))}";
}
