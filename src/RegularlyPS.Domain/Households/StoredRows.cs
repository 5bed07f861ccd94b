namespace RegularlyPS.Domain.Households;

internal enum Table
{
    Tasks,
    Log,
    Tags,
    Links,
}

/// <summary>A row of one of the app's four tables.</summary>
internal interface IStoredRow
{
    long Id { get; }
}

internal sealed record TaskRow(long Id, string Name, int Period) : IStoredRow
{
    public StoredDate FirstDue { get; init; }

    public StoredDate LastPerformed { get; init; }

    public string? LastNotified { get; init; }

    public StoredDate Created { get; init; } = StoredDate.Empty;

    public string Details { get; init; } = "";

    public bool NotificationsEnabled { get; init; } = true;

    public string? NotificationTime { get; init; }

    public int? NotificationPeriod { get; init; }
}

/// <summary>One completion. A struct, because a log may hold a million.</summary>
internal readonly record struct LogRow(long Id, long TaskId, StoredDate Date, string Note) : IStoredRow;

/// <summary>A tag. The app knows no roles: the history file remembers them, by the tag's name.</summary>
internal sealed record TagRow(long Id, string Name, int Position, TagRole Role = TagRole.None) : IStoredRow;

internal readonly record struct LinkRow(long Id, long TaskId, long TagId) : IStoredRow;
