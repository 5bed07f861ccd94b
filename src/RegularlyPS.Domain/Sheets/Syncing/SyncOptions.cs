using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>What a sync goes by, besides the two sides and the memory.</summary>
internal sealed record SyncOptions
{
    /// <summary>The side that wins a conflict.</summary>
    public SyncSide? Prefer { get; init; }

    /// <summary>The task of a deleted row is removed.</summary>
    public bool RemoveMissing { get; init; }

    /// <summary>The tags of the tasks that belong in the list, if the user has named them.</summary>
    public IReadOnlyList<NamePattern>? Tags { get; init; }

    public IdTrust Trust { get; init; }

    public DatabasePast Past { get; init; } = DatabasePast.Unknown;
}
