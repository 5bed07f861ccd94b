using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS;

/// <summary>A task as it stood on one day.</summary>
public sealed class RegularlyTask : RegularlyObject
{
    private readonly Household _household;
    private readonly DateOnly _today;

    internal RegularlyTask(Household household, TaskRow row, DateOnly today)
        : base(household.Path)
    {
        Row = row;
        TagRows = household.TagsOf(row.Id);
        (_household, _today) = (household, today);

        // The log can be read only now, while the database is open.
        Turns = household.TurnsOf(row.Id, today);
    }

    public long Id => Row.Id;

    public string Name => Row.Name;

    public int Period => Row.Period;

    public TagList Tags => field ??= TagList.Of(TagRows, this);

    public DateTime? Due => Row.Due(_today)?.ToDateTime();

    public int? DaysUntilDue => Row.DaysUntilDue(_today);

    public double? Urgency => Row.Urgency(_today);

    public DueStatus Status => Row.Status(_today);

    public DateTime? LastPerformed => Row.LastPerformed.Day?.ToDateTime();

    public DateTime? FirstDue => Row.ChosenFirstDue()?.ToDateTime();

    public DateTime? Created => Row.Created.Day?.ToDateTime();

    public int? Age => _today.DayNumber - Row.Created.Day?.DayNumber;

    public string Details => Row.Details;

    public bool NotificationsEnabled => Row.NotificationsEnabled;

    public string? NotificationTime => Row.NotificationTime;

    public int? NotificationPeriod => Row.NotificationPeriod;

    public TagList Owner => field ??= TagList.Of(TagRows.Where(tag => tag.Role == TagRole.Owner), this);

    public string? Room => TagRows.FirstOrDefault(tag => tag.Role == TagRole.Room)?.Name;

    /// <summary>The months in which it is done, such as <c>Apr-Oct</c>.</summary>
    public string? Season => Row.Extras.Season?.ToString();

    public int? Minutes => Row.Extras.Minutes;

    /// <summary>Of several owners, the one who has gone longest without doing it.</summary>
    public string? Turn => Turns.Count > 0 ? Turns[0] : null;

    public TaskRest? Rest => Row.Rest(_today);

    /// <summary>Those that are not over yet, each from the first day away to the first day back.</summary>
    public string? Holidays =>
        Row.Extras.Holidays.Any(IsNotOver) ? string.Join(", ", Row.Extras.Holidays.Where(IsNotOver)) : null;

    /// <summary>Its fixed days, such as <c>Tuesday</c>, <c>Mon, Thu</c> or <c>1, 15</c>.</summary>
    public string? On => Row.Extras.On?.ToString();

    /// <summary>The day on which it was retired.</summary>
    public DateTime? Retired => Row.Extras.RetiredOn?.ToDateTime();

    internal TaskRow Row { get; }

    internal string DisplayName => _household.DisplayNameOf(Id);

    /// <summary>Several owners in the order of their turns. Empty for a task with one or none.</summary>
    internal IReadOnlyList<string> Turns { get; }

    internal IReadOnlyList<TagRow> TagRows { get; }

    internal override (long Id, string Name)? ChosenTask => (Id, Name);

    public override string ToString() => Name;

    private bool IsNotOver(Holiday holiday) => holiday.Until > _today;
}
