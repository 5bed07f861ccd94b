using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>
/// What one row, from any source, says about a task. Null is a blank cell or a missing column, and erases nothing.
/// </summary>
internal sealed record ChoreRow
{
    /// <summary>Where the row stands, for messages.</summary>
    public RowPlace? Place { get; init; }

    public long? Id { get; init; }

    public string? Name { get; init; }

    /// <summary>
    /// The days that an exported task's Created can be read as. They tell a renamed task from another with its id.
    /// </summary>
    public IReadOnlyList<DateOnly> CreatedOn { get; init; } = [];

    /// <summary>Every plain field. A new one needs no property of its own here.</summary>
    public PlainValues Values { get; init; } = PlainValues.None;

    public int? Period
    {
        get => (int?)Values[TaskFields.Period];
        init => Values = Values.With(TaskFields.Period, value);
    }

    /// <summary>
    /// The period was worked out from a log. It will do for a new task, but replaces no period that was chosen.
    /// </summary>
    public bool IsPeriodGuessed { get; init; }

    /// <summary>
    /// The days that the period names, as "every Thursday" does. A new task is first due on one of them.
    /// </summary>
    public IReadOnlyList<DayOfWeek> Weekdays { get; init; } = [];

    /// <summary>As <see cref="Weekdays"/>, the months of "every October", by number.</summary>
    public IReadOnlyList<int> Months { get; init; } = [];

    public IReadOnlyList<string>? Owners { get; init; }

    public string? Room { get; init; }

    public IReadOnlyList<string>? Tags { get; init; }

    /// <summary>
    /// Owners have a column of their own, even if blank here, so <see cref="Tags"/> does not speak for them.
    /// </summary>
    public bool HasOwnerColumn { get; init; }

    /// <summary>As <see cref="HasOwnerColumn"/>, for the room.</summary>
    public bool HasRoomColumn { get; init; }

    public DateOnly? LastPerformed { get; init; }

    /// <summary>What a log says was done.</summary>
    public IReadOnlyList<LoggedDay>? Completions { get; init; }

    public DateOnly? Due { get; init; }

    public DateOnly? FirstDue => ((StoredDate?)Values[TaskFields.FirstDue])?.Day;

    public string? Details
    {
        get => (string?)Values[TaskFields.Details];
        init => Values = Values.With(TaskFields.Details, value);
    }

    public bool? NotificationsEnabled => (bool?)Values[TaskFields.NotificationsEnabled];

    public string? NotificationTime => (string?)Values[TaskFields.NotificationTime];

    public int? NotificationPeriod => (int?)Values[TaskFields.NotificationPeriod];

    public Season? Season => (Season?)Values[TaskFields.Season];

    public int? Minutes => (int?)Values[TaskFields.Minutes];

    public FixedDays? On
    {
        get => (FixedDays?)Values[TaskFields.On];
        init => Values = Values.With(TaskFields.On, value);
    }

    /// <summary>
    /// The day to put the task off to. Unlike <see cref="Due"/>, which may be stale, it was meant now.
    /// </summary>
    public DateOnly? PutOffUntil { get; init; }

    public IReadOnlyList<string>? AddTags { get; init; }

    /// <summary>The fields whose cells are not blank, but were left out because they could not be read.</summary>
    public IReadOnlyList<ChoreField> Unread { get; init; } = [];

    /// <summary>The owners are a task's own, so that one who is called "Both" is a person all the same.</summary>
    public bool OwnersAreTags { get; init; }

    /// <summary>
    /// The row had a bad value, which has been reported. It changes nothing, but still claims its task,
    /// so that the rows after it pair off as they would have.
    /// </summary>
    public bool IsRejected { get; init; }

    /// <summary>The message, with the row's place before it if it has one.</summary>
    public string At(string message) => Place is null ? message : $"{Place}: {message}";

    /// <summary>A task as a row for another database, where its id means nothing.</summary>
    public static ChoreRow Of(TaskRow task, IReadOnlyList<TagRow> tags)
    {
        var room = tags.FirstOrDefault(tag => tag.Role == TagRole.Room);
        var owners = tags.Where(tag => tag.Role == TagRole.Owner).ToList();
        var others = tags.Where(tag => tag != room && tag.Role != TagRole.Owner).ToList();
        return new()
        {
            Name = task.Name,
            Values = PlainValues.Of(field => field.Get(task)),
            Period = Math.Max(task.Period, 0),
            Owners = owners.Count == 0 ? null : TagList.Of(owners),
            Room = room?.Name,
            Tags = others.Count == 0 ? null : TagList.Of(others),
            LastPerformed = task.LastPerformed.Day,
            Due = task.DueByRhythm(),
            OwnersAreTags = true,
        };
    }

    /// <summary>This row with these fields as the other row has them, blank or not.</summary>
    public ChoreRow With(IEnumerable<ChoreField> fields, ChoreRow from) =>
        fields.Aggregate(this, (row, field) => field switch
            {
                ChoreField.Id => row with { Id = from.Id },
                ChoreField.Name => row with { Name = from.Name },
                ChoreField.Period => row with { Period = from.Period, Weekdays = from.Weekdays },
                ChoreField.Owner => row with { Owners = from.Owners, HasOwnerColumn = from.HasOwnerColumn },
                ChoreField.Room => row with { Room = from.Room, HasRoomColumn = from.HasRoomColumn },
                ChoreField.Tags => row with { Tags = from.Tags },
                ChoreField.LastPerformed => row with { LastPerformed = from.LastPerformed },
                ChoreField.Due => row with { Due = from.Due },
                ChoreField.Completions => row with
                {
                    Completions = from.Completions,
                    IsPeriodGuessed = from.IsPeriodGuessed,
                },
                ChoreField.AddTag => row with { AddTags = from.AddTags },
                _ => row with { Values = row.Values.With(field.AsPlain()!, from.Values[field.AsPlain()!]) },
            });

    /// <summary>
    /// This row with every value that the other has put in its place. Tags to add are added to its own.
    /// </summary>
    public ChoreRow OverriddenBy(ChoreRow other) =>
        this with
        {
            Id = other.Id ?? Id,
            Name = other.Name ?? Name,
            Values = other.Values.FilledFrom(Values),
            IsPeriodGuessed = other.Period is null && IsPeriodGuessed,
            Weekdays = other.Period is null ? Weekdays : other.Weekdays,
            Months = other.Period is null ? Months : other.Months,
            Tags = other.Tags ?? Tags,
            LastPerformed = other.LastPerformed ?? LastPerformed,
            PutOffUntil = other.PutOffUntil ?? PutOffUntil,
            AddTags = other.AddTags is null ? AddTags : [.. AddTags ?? [], .. other.AddTags],
        };

    /// <summary>This row, with the other's values in place of its blanks.</summary>
    public ChoreRow FilledFrom(ChoreRow other) =>
        this with
        {
            Name = Name ?? other.Name,
            Values = Values.FilledFrom(other.Values),
            IsPeriodGuessed = IsPeriodGuessed || other.IsPeriodGuessed,
            Weekdays = Period is null ? other.Weekdays : Weekdays,
            Months = Period is null ? other.Months : Months,
            Owners = Owners ?? other.Owners,
            Room = Room ?? other.Room,
            Tags = Tags ?? other.Tags,
            HasOwnerColumn = HasOwnerColumn || other.HasOwnerColumn,
            HasRoomColumn = HasRoomColumn || other.HasRoomColumn,
            LastPerformed = LastPerformed ?? other.LastPerformed,
            Completions = Completions ?? other.Completions,
            Due = Due ?? other.Due,
            AddTags = AddTags ?? other.AddTags,
        };

    /// <summary>All that stays of a row with a bad value: enough to claim its task.</summary>
    public ChoreRow Rejected() =>
        new()
        {
            Place = Place,
            Id = Id,
            Name = Name,
            Room = Room,
            IsRejected = true,
        };
}
