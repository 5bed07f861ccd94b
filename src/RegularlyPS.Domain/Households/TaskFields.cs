using System.Globalization;

namespace RegularlyPS.Domain.Households;

/// <summary>
/// The one table of a task's fields. It drives loading, the sheet's sync, the merge, -Clear, a change's edits and the
/// details line. Tags and completions are rows of their own, and no fields. In a merge's conflict the ranks keep the
/// value that says more, or that brings the task up sooner.
/// </summary>
/// <remarks>
/// A new plain field is a row here, like Minutes, and has the same name in five more places: a property of
/// <see cref="TaskExtras"/>, a member of ChoreField, a parameter of TaskValuesCommand, a value of Set-RegularlyTask's
/// -Clear, and a property of RegularlyTask. TaskFields.Tests.ps1 then asks for two sample values.
/// </remarks>
internal static class TaskFields
{
    private const long Last = long.MaxValue;

    private static readonly List<TaskField> Rows = [];

    public static TaskField Name { get; } =
        Add(
            TaskField.Of(
                nameof(Name),
                FieldType.Text,
                task => task.Name,
                (task, name) => task with { Name = name },
                Fields.Longest
            )
        );

    public static TaskField Period { get; } =
        Add(
            TaskField.Of(
                nameof(Period),
                FieldType.Days,
                task => task.Period,
                (task, days) => task with { Period = days },
                days => days > 0 ? days : Last
            )
        );

    public static TaskField FirstDue { get; } =
        AddErasable(
            TaskField.Of(
                nameof(FirstDue),
                FieldType.Day,
                task => task.FirstDue,
                (task, date) => task with { FirstDue = date },
                date => Earliest(date.Day)
            )
        );

    public static TaskField Details { get; } =
        AddErasable(
            TaskField.Of(
                nameof(Details),
                FieldType.Text,
                task => task.Details,
                (task, text) => task with { Details = text },
                Fields.Longest
            )
        );

    public static TaskField NotificationsEnabled { get; } =
        Add(
            TaskField.Of(
                nameof(NotificationsEnabled),
                FieldType.YesOrNo,
                task => task.NotificationsEnabled,
                (task, isEnabled) => task with { NotificationsEnabled = isEnabled },
                isEnabled => isEnabled ? 0 : Last
            )
        );

    public static TaskField NotificationTime { get; } =
        AddErasable(
            TaskField.Of(
                nameof(NotificationTime),
                FieldType.TimeOfDay,
                task => task.NotificationTime,
                (task, time) => task with { NotificationTime = time },
                time => string.IsNullOrEmpty(time) ? Last : 0
            )
        );

    public static TaskField NotificationPeriod { get; } =
        AddErasable(
            TaskField.Of(
                nameof(NotificationPeriod),
                FieldType.Days,
                task => task.NotificationPeriod,
                (task, days) => task with { NotificationPeriod = days },
                days => days ?? Last
            )
        );

    public static TaskField Season { get; } =
        AddErasable(
            TaskField.OfExtras(
                nameof(Season),
                FieldType.Months,
                extras => extras.Season,
                (extras, season) => extras with { Season = season },
                season => season is null ? Last : 0,
                part: (season => season.ToString(), part => Households.Season.TryParse(part))
            )
        );

    public static TaskField Minutes { get; } =
        AddErasable(
            TaskField.OfExtras<int?>(
                nameof(Minutes),
                FieldType.Duration,
                extras => extras.Minutes,
                (extras, minutes) => extras with { Minutes = minutes },
                minutes => -minutes ?? Last,
                part: (
                    minutes => string.Create(CultureInfo.InvariantCulture, $"{minutes} min"),
                    DetailsParts.ReadMinutes
                )
            )
        );

    public static TaskField On { get; } =
        AddErasable(
            TaskField.OfExtras(
                nameof(On),
                FieldType.FixedDays,
                extras => extras.On,
                (extras, days) => extras with { On = days },
                days => -days?.Count ?? Last,
                part: (DetailsParts.Part, DetailsParts.ReadFixedDays)
            )
        );

    /// <summary>Who has the first turn.</summary>
    public static TaskField Starter { get; } =
        Add(
            TaskField.OfExtras<string>(
                nameof(Starter),
                type: null,
                extras => extras.Starter,
                (extras, name) => extras with { Starter = name },
                name => name is null ? Last : 0,
                part: (DetailsParts.StarterPart, DetailsParts.ReadStarter)
            )
        );

    /// <summary>A skip or a putting-off.</summary>
    public static TaskField Due { get; } =
        AddErasable(
            TaskField.OfExtras(
                nameof(Due),
                type: null,
                extras => extras.PutOff,
                (extras, putOff) => extras with { PutOff = putOff },
                putOff => Earliest(putOff?.Until)
            ) with
            {
                NameInEdits = "PutOff",
            }
        );

    public static TaskField Holidays { get; } =
        AddErasable(
            TaskField.OfExtras(
                nameof(Holidays),
                type: null,
                extras => extras.Holidays,
                (extras, holidays) => extras with { Holidays = holidays! },
                _ => 0
            ) with
            {
                Combine = CombineHolidays,
            }
        );

    public static TaskField Suspended { get; } =
        Add(
            TaskField.OfExtras<DateOnly?>(
                nameof(Suspended),
                type: null,
                extras => extras.SuspendedFrom,
                (extras, day) => extras with { SuspendedFrom = day },
                Earliest
            ) with
            {
                NameInEdits = "SuspendedFrom",
            }
        );

    public static TaskField Retired { get; } =
        Add(
            TaskField.OfExtras<DateOnly?>(
                nameof(Retired),
                type: null,
                extras => extras.RetiredOn,
                (extras, day) => extras with { RetiredOn = day },
                Earliest
            )
        );

    /// <summary>The tasks that were joined into this one.</summary>
    public static TaskField Joined { get; } =
        Add(
            TaskField.OfExtras(
                nameof(Joined),
                type: null,
                extras => extras.Joined,
                (extras, former) => extras with { Joined = former! },
                _ => 0
            ) with
            {
                Combine = CombineJoined,
            }
        );

    // The lists are made from the rows above, so a new field goes above this line.
    public static IReadOnlyList<TaskField> All { get; } = Rows;

    /// <summary>The fields that rows and arguments give values for. A name finds a task, and is no such value.</summary>
    public static IReadOnlyList<TaskField> Plain { get; } = Rows.FindAll(row => row.Type is not null && row != Name);

    public static IReadOnlyList<LinePart> LineParts { get; } = [.. Rows.Select(row => row.LinePart).OfType<LinePart>()];

    private static TaskField Add(TaskField field)
    {
        Rows.Add(field with { Index = Rows.Count });
        return Rows[^1];
    }

    private static TaskField AddErasable(TaskField field) => Add(field with { IsErasable = true });

    private static long Earliest(DateOnly? day) => day?.DayNumber ?? Last;

    private static TaskRow CombineJoined(TaskRow? @base, TaskRow ours, TaskRow theirs)
    {
        var (before, theirsNow) = (@base?.Extras.Joined ?? FormerTasks.None, theirs.Extras.Joined);
        var joined = ours.Extras.Joined.Except(before.Except(theirsNow)).Concat(theirsNow.Except(before));
        return ours with { Extras = ours.Extras with { Joined = new(joined) } };
    }

    private static TaskRow CombineHolidays(TaskRow? @base, TaskRow ours, TaskRow theirs)
    {
        var before = @base?.Extras.Holidays ?? Households.Holidays.None;
        return ours.WithHolidays(Households.Holidays.Merge(before, ours.Extras.Holidays, theirs.Extras.Holidays));
    }
}
