namespace RegularlyPS;

/// <summary>What one trip to the phones and back has done, and what is left to do on the phones.</summary>
public sealed class RegularlyTrip : RegularlyObject
{
    internal RegularlyTrip(string databasePath)
        : base(databasePath) { }

    /// <summary>Each <see cref="RegularlyMergeChange"/>, and then each <see cref="RegularlySyncResult"/>.</summary>
    public IReadOnlyList<RegularlyObject> Changes { get; internal init; } = [];

    /// <summary>Those of the changes that are conflicts.</summary>
    public IReadOnlyList<RegularlyObject> Conflicts { get; internal init; } = [];

    /// <summary>How many new completions are credited to each person.</summary>
    public IReadOnlyDictionary<string, int> Ticks { get; internal init; } = new Dictionary<string, int>();

    /// <summary>What to do on each phone.</summary>
    public IReadOnlyList<string> Advice { get; internal init; } = [];

    public string Database => DatabasePath!;

    /// <summary>The workbook that was synced, if any.</summary>
    public string? Sheet { get; internal init; }

    /// <summary>The trip on one screen of 80 columns.</summary>
    public string Summary { get; internal init; } = "";

    public override string ToString() => Summary;
}
