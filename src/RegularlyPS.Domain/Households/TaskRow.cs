namespace RegularlyPS.Domain.Households;

internal sealed record TaskRow(long Id, string Name, int Period) : IStoredRow
{
    public StoredDate FirstDue { get; init; }

    public StoredDate LastPerformed { get; init; }

    public string? LastNotified { get; init; }

    public StoredDate Created { get; init; } = StoredDate.Empty;

    /// <summary>The user's text, without our line.</summary>
    public string Details { get; init; } = "";

    public TaskExtras Extras { get; init; } = TaskExtras.None;

    /// <summary>The <c>details</c> column: the user's text, and the extras in a last line.</summary>
    public string StoredDetails
    {
        get => DetailsLine.Join(Details, Extras);
        init => (Details, Extras) = DetailsLine.Split(value);
    }

    public bool NotificationsEnabled { get; init; } = true;

    public string? NotificationTime { get; init; }

    public int? NotificationPeriod { get; init; }

    public bool IsRetired => Extras.RetiredOn is not null;

    public bool IsRetiredOn(DateOnly day) => Extras.RetiredOn <= day;

    public TaskRow WithRetiredOn(DateOnly? day) => this with { Extras = Extras with { RetiredOn = day } };

    public TaskRow WithStarter(string? name) =>
        name == Extras.Starter ? this : this with { Extras = Extras with { Starter = name } };

    /// <summary>The skip or putting-off, unless a completion has ended it.</summary>
    public PutOff? StandingPutOff =>
        Extras.PutOff is { } putOff && !putOff.IsEndedBy(LastPerformed.Day) ? putOff : null;

    public TaskRow WithPutOff(PutOff? putOff) =>
        putOff == Extras.PutOff ? this : this with { Extras = Extras with { PutOff = putOff } };

    public TaskRow WithHolidays(Holidays holidays) => this with { Extras = Extras with { Holidays = holidays } };

    /// <summary>For a task that was never done, a new first due date takes the place of a putting-off.</summary>
    public TaskRow WithFirstDueChosen() => LastPerformed.Day is null ? WithPutOff(null) : this;

    /// <summary>The task with a putting-off that knows the newest completion, and so holds until a newer one.</summary>
    public TaskRow WithPutOffPinned() =>
        StandingPutOff is { } putOff ? WithPutOff(putOff.After(LastPerformed.Day)) : this;

    /// <summary>The task without a putting-off that a completion on this day ended.</summary>
    public TaskRow WithoutPutOffEndedBy(DateOnly? done) =>
        Extras.PutOff?.IsEndedBy(done) == true ? WithPutOff(null) : this;
}
