using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS;

/// <summary>A task as it stood on one day.</summary>
public sealed class RegularlyTask : RegularlyObject
{
    private readonly DateOnly _today;

    internal RegularlyTask(Household household, TaskRow row, DateOnly today)
        : base(household.Path)
    {
        Row = row;
        TagRows = household.TagsOf(row.Id);
        _today = today;
    }

    public long Id => Row.Id;

    public string Name => Row.Name;

    public int Period => Row.Period;

    public TagList Tags => field ??= TagList.Of(TagRows, this);

    public DateTime? Due => Row.Due()?.ToDateTime();

    public int? DaysUntilDue => Row.DaysUntilDue(_today);

    public double? Urgency => Row.Urgency(_today);

    public DueStatus Status => Row.Status(_today);

    public DateTime? LastPerformed => Row.LastPerformed.Day?.ToDateTime();

    public DateTime? FirstDue => Row.FirstDue.Day?.ToDateTime();

    public DateTime? Created => Row.Created.Day?.ToDateTime();

    public int? Age => _today.DayNumber - Row.Created.Day?.DayNumber;

    public string Details => Row.Details;

    public bool NotificationsEnabled => Row.NotificationsEnabled;

    public string? NotificationTime => Row.NotificationTime;

    public int? NotificationPeriod => Row.NotificationPeriod;

    internal TaskRow Row { get; }

    internal IReadOnlyList<TagRow> TagRows { get; }

    internal override (long Id, string Name)? ChosenTask => (Id, Name);

    public override string ToString() => Name;
}
