namespace RegularlyPS.Domain.Households;

/// <summary>
/// What the user has said of a task beyond the app's columns. <see cref="Schedule"/> works out the due date from it,
/// and <see cref="DetailsLine"/> is how it is stored.
/// </summary>
internal sealed record TaskExtras
{
    public static TaskExtras None { get; } = new();

    public FixedDays? On { get; init; }

    public Season? Season { get; init; }

    public int? Minutes { get; init; }

    /// <summary>Of several owners, the one who is to have the first turn.</summary>
    public string? Starter { get; init; }

    public PutOff? PutOff { get; init; }

    public Holidays Holidays { get; init; } = Holidays.None;

    /// <summary>The first day of a rest that has no end yet.</summary>
    public DateOnly? SuspendedFrom { get; init; }

    /// <summary>Only in rows as the file holds them. <see cref="StoredMarkers"/> takes it off.</summary>
    public MovedFirstDue? MovedFirstDue { get; init; }

    /// <summary>The day from which the task is never due, and is left out of lists.</summary>
    public DateOnly? RetiredOn { get; init; }

    /// <summary>Only in rows as the file holds them. See <see cref="Retirement"/>.</summary>
    public ValuesBeforeRetiring? BeforeRetiring { get; init; }

    public FormerTasks Joined { get; init; } = FormerTasks.None;

    public bool StopsClock => Season is not null || Holidays.Count > 0 || SuspendedFrom is not null;

    public bool MovesDueDate => StopsClock || PutOff is not null || On is not null;

    public bool IsSuspended(DateOnly day) => SuspendedFrom <= day;

    /// <summary>False on holiday, while suspended and out of season.</summary>
    public bool Counts(DateOnly day) => !IsSuspended(day) && !Holidays.Contains(day) && (Season?.Contains(day) ?? true);

    /// <summary>How many of the days from one up to another count.</summary>
    public int CountedDays(DateOnly from, DateOnly until)
    {
        var end = SuspendedFrom < until ? SuspendedFrom.Value : until;
        var days = DaysInSeason(from, end);
        for (var i = 0; i < Holidays.Count; i++)
        {
            var holiday = Holidays[i];
            days -= DaysInSeason(holiday.From > from ? holiday.From : from, holiday.Until < end ? holiday.Until : end);
        }

        return days;
    }

    private int DaysInSeason(DateOnly from, DateOnly until) =>
        Season?.DaysIn(from, until) ?? Math.Max(0, until.DayNumber - from.DayNumber);
}

/// <summary>
/// The first due date that the user gave, and the one that stands in its column for the phone's sake.
/// </summary>
internal sealed record MovedFirstDue(DateOnly? From, DateOnly To);
