namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>What a sync goes by, besides the two sides and the memory.</summary>
internal sealed record SyncOptions
{
    /// <summary>The side that wins a conflict.</summary>
    public SyncSide? Prefer { get; init; }

    /// <summary>The task of a deleted row is removed.</summary>
    public bool RemoveMissing { get; init; }

    /// <summary>The tags that a task gets when it joins the list from the sheet's side.</summary>
    public IReadOnlyList<string> AddTags { get; init; } = [];

    public DatabasePast Past { get; init; } = DatabasePast.Unknown;
}
