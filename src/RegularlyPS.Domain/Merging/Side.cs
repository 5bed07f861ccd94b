namespace RegularlyPS.Domain.Merging;

/// <summary>One file of a merge.</summary>
internal sealed record Side(string Path, Snapshot Rows)
{
    public long Fingerprint { get; } = Merging.Fingerprint.Of(Rows);

    public bool IsDestination { get; init; }

    public bool IsPreferred { get; init; }

    /// <summary>The tables and columns that the file has beyond the app's. A new destination starts from the file with most.</summary>
    public IReadOnlyList<string> Extras { get; init; } = [];

    /// <summary>For a base that was itself a destination, what it remembers.</summary>
    public MergeMemory? Memory { get; init; }

    /// <summary>It is the destination of other merges, so it skips log ids of its own.</summary>
    public bool StampsItself { get; init; }

    public Descent Descent { get; init; } = Descent.NotShown;

    /// <summary>The base that its work is measured from when others have deleted what it holds. The desk's includes all that they have not loaded.</summary>
    public int StartAgainst(IEnumerable<Side> deleters) =>
        IsDestination ? deleters.Append(this).Min(side => side.Descent.Start) : Descent.Start;

    /// <summary>An order that comes from what the files hold, so that the order they were named in decides nothing.</summary>
    public static Side[] InFixedOrder(IEnumerable<Side> sides) =>
        [
            .. sides
                .OrderByDescending(side => side.IsDestination)
                .ThenByDescending(side => side.Extras.Count)
                .ThenByDescending(side => side.Rows.LogCount)
                .ThenByDescending(side => side.Rows.Tasks.Count)
                .ThenBy(side => side.Fingerprint)
                .ThenBy(side => side.Path, StringComparer.Ordinal),
        ];
}
