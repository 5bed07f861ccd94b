namespace RegularlyPS.Domain.Phones;

/// <summary>What a household's trips remember besides the phones.</summary>
/// <param name="Sheet">The path of its workbook, if it has one.</param>
/// <param name="Said">The fingerprints of the last trip's <see cref="StandingNotices"/>, in rising order.</param>
/// <param name="Postponed">The workbook's warnings for which the last trip had no room.</param>
internal sealed record Routine(string? Sheet, IReadOnlyList<long> Said, IReadOnlyList<string> Postponed)
{
    public static Routine None { get; } = new(null, [], []);

    public bool IsSameAs(Routine other) =>
        Sheet == other.Sheet && Said.SequenceEqual(other.Said) && Postponed.SequenceEqual(other.Postponed);
}
