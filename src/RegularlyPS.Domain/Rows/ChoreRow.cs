namespace RegularlyPS.Domain.Rows;

/// <summary>What one row, from any source, says about a task. Null is a blank cell or a missing column, and erases nothing.</summary>
internal sealed record ChoreRow
{
    /// <summary>Where the row stands, for messages.</summary>
    public RowPlace? Place { get; init; }

    public long? Id { get; init; }

    public string? Name { get; init; }

    public int? Period { get; init; }

    public IReadOnlyList<string>? Owners { get; init; }

    public string? Room { get; init; }

    public IReadOnlyList<string>? Tags { get; init; }

    /// <summary>Owners have a column of their own, even if blank here, so <see cref="Tags"/> does not speak for them.</summary>
    public bool HasOwnerColumn { get; init; }

    /// <summary>As <see cref="HasOwnerColumn"/>, for the room.</summary>
    public bool HasRoomColumn { get; init; }

    public DateOnly? LastPerformed { get; init; }

    public DateOnly? Due { get; init; }

    public DateOnly? FirstDue { get; init; }

    public string? Details { get; init; }

    public bool? NotificationsEnabled { get; init; }

    /// <summary>As <c>HH:mm</c>.</summary>
    public string? NotificationTime { get; init; }

    public int? NotificationPeriod { get; init; }

    public IReadOnlyList<string>? AddTags { get; init; }

    /// <summary>
    /// The row had a bad value, which has been reported. It changes nothing, but still claims its task,
    /// so that the rows after it pair off as they would have.
    /// </summary>
    public bool IsRejected { get; init; }
}
