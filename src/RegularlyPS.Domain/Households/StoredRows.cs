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

/// <summary>One completion. A struct, because a log may hold a million.</summary>
internal readonly record struct LogRow(long Id, long TaskId, StoredDate Date, string Note) : IStoredRow;

/// <summary>A tag. The app knows no roles: the history file remembers them, by the tag's name.</summary>
internal sealed record TagRow(long Id, string Name, int Position, TagRole Role = TagRole.None) : IStoredRow;

internal readonly record struct LinkRow(long Id, long TaskId, long TagId) : IStoredRow;
