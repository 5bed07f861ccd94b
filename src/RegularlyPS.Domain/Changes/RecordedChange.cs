namespace RegularlyPS.Domain.Changes;

/// <summary>What one command did. Log entries with ids above <paramref name="LastEntryId"/> came after it.</summary>
internal sealed record RecordedChange(
    long Id,
    DateTimeOffset At,
    string Command,
    long LastEntryId,
    LabelledChanges Content
)
{
    /// <summary>It brought in work from phones or another database.</summary>
    public bool IsMerge => Command is "Sync-RegularlyHousehold" or "Sync-RegularlyPhone" or "Merge-RegularlyDatabase";
}
