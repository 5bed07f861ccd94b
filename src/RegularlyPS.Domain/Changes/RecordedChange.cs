namespace RegularlyPS.Domain.Changes;

/// <summary>What one command did. Log entries with ids above <paramref name="LastEntryId"/> came after it.</summary>
internal sealed record RecordedChange(
    long Id,
    DateTimeOffset At,
    string Command,
    long LastEntryId,
    LabelledChanges Content
);
