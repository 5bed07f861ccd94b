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

    public TaskRow WithPutOff(PutOff? putOff) =>
        putOff == Extras.PutOff ? this : this with { Extras = Extras with { PutOff = putOff } };

    public TaskRow WithHolidays(Holidays holidays) => this with { Extras = Extras with { Holidays = holidays } };

    /// <summary>For a task that was never done, a new first due date takes the place of a putting-off.</summary>
    public TaskRow WithFirstDueChosen() => LastPerformed.Day is null ? WithPutOff(null) : this;

    /// <summary>The task without a putting-off that a completion has ended. One that holds knows the newest.</summary>
    public TaskRow Tidied() =>
        Extras.PutOff is { } putOff
            ? WithPutOff(putOff.IsEndedBy(LastPerformed.Day) ? null : putOff.After(LastPerformed.Day))
            : this;
}
