using System.Globalization;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Merging;

/// <summary>One thing about a task or tag that is merged on its own.</summary>
/// <param name="Value">The value as scripts see it.</param>
/// <param name="Copy">The first argument, with this field taken from the second.</param>
/// <param name="Rank">The lowest wins a conflict. Ties go to the text that sorts first.</param>
internal sealed record Field<T>(string Name, Func<T, object?> Value, Func<T, T, T> Copy, Func<T, long> Rank)
{
    /// <summary>For a field that never conflicts: ours with the changes from the base, if any, to theirs.</summary>
    public Func<T?, T, T, T>? Combine { get; init; }

    public bool Same(T a, T b) => Equals(Value(a), Value(b));

    public string? Text(T version) => Fields.Text(Value(version));

    public bool Beats(T a, T b) => Rank(a) != Rank(b) ? Rank(a) < Rank(b) : string.CompareOrdinal(Text(a), Text(b)) < 0;
}

/// <summary>
/// The fields, ranked so that a conflict keeps the value that says more, or brings the task up sooner.
/// </summary>
internal static class Fields
{
    private const long Last = long.MaxValue;

    public static IReadOnlyList<Field<TaskRow>> OfTask { get; } =
    [
        new("Name", task => task.Name, (task, from) => task with { Name = from.Name }, task => Longest(task.Name)),
        new(
            "Period",
            task => task.Period,
            (task, from) => task with { Period = from.Period },
            task => task.Period > 0 ? task.Period : Last
        ),
        new(
            "FirstDue",
            task => Value(task.FirstDue),
            (task, from) => task with { FirstDue = from.FirstDue },
            task => Earliest(task.FirstDue.Day)
        ),
        new(
            "Details",
            task => task.Details,
            (task, from) => task with { Details = from.Details },
            task => Longest(task.Details)
        ),
        new(
            "NotificationsEnabled",
            task => task.NotificationsEnabled,
            (task, from) => task with { NotificationsEnabled = from.NotificationsEnabled },
            task => task.NotificationsEnabled ? 0 : Last
        ),
        new(
            "NotificationTime",
            task => task.NotificationTime,
            (task, from) => task with { NotificationTime = from.NotificationTime },
            task => string.IsNullOrEmpty(task.NotificationTime) ? Last : 0
        ),
        new(
            "NotificationPeriod",
            task => task.NotificationPeriod,
            (task, from) => task with { NotificationPeriod = from.NotificationPeriod },
            task => task.NotificationPeriod ?? Last
        ),
        OfExtras(
            "Season",
            extras => extras.Season?.ToString(),
            (extras, from) => extras with { Season = from.Season },
            extras => extras.Season is null ? Last : 0
        ),
        OfExtras(
            "Minutes",
            extras => extras.Minutes,
            (extras, from) => extras with { Minutes = from.Minutes },
            extras => -extras.Minutes ?? Last
        ),
        OfExtras(
            "Due",
            extras => extras.PutOff?.ToString(),
            (extras, from) => extras with { PutOff = from.PutOff },
            extras => Earliest(extras.PutOff?.Until)
        ),
        OfExtras(
            "Suspended",
            extras => extras.SuspendedFrom?.ToDateTime(),
            (extras, from) => extras with { SuspendedFrom = from.SuspendedFrom },
            extras => Earliest(extras.SuspendedFrom)
        ),
        OfExtras(
            "Holidays",
            extras => extras.Holidays.ToString(),
            (extras, from) => extras with { Holidays = from.Holidays },
            _ => 0
        ) with
        {
            Combine = CombineHolidays,
        },
        OfExtras(
            "Retired",
            extras => extras.RetiredOn?.ToDateTime(),
            (extras, from) => extras with { RetiredOn = from.RetiredOn },
            extras => Earliest(extras.RetiredOn)
        ),
        OfExtras(
            "Joined",
            extras => extras.Joined.ToString(),
            (extras, from) => extras with { Joined = from.Joined },
            _ => 0
        ) with
        {
            Combine = CombineJoined,
        },
    ];

    public static Field<TagRow> TagName { get; } =
        new("Name", tag => tag.Name, (tag, from) => tag with { Name = from.Name }, tag => Longest(tag.Name));

    // The later position wins because clashes are settled by moving tags along: merging again then moves nothing.
    public static Field<TagRow> TagPosition { get; } =
        new(
            "Position",
            tag => tag.Position,
            (tag, from) => tag with { Position = from.Position },
            tag => -(long)tag.Position
        );

    // An export has no roles, which is not the same as having taken them away.
    public static Field<TagRow> TagRole { get; } =
        new("Role", tag => tag.Role, (tag, from) => tag with { Role = from.Role }, _ => 0)
        {
            Combine = (_, ours, theirs) =>
                ours.Role == RegularlyPS.TagRole.None ? ours with { Role = theirs.Role } : ours,
        };

    public static IReadOnlyList<Field<TagRow>> OfTag { get; } = [TagName, TagPosition, TagRole];

    public static object? Value(StoredDate date) => date.IsUnreadable ? date.Text : date.Day?.ToDateTime();

    public static string? Text(object? value) =>
        value switch
        {
            null => null,
            DateTime day => DateOnly.FromDateTime(day).ToIso(),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    /// <summary>The fields of a task in which two versions differ.</summary>
    public static IEnumerable<Field<TaskRow>> Differing(TaskRow a, TaskRow b) =>
        a == b ? [] : OfTask.Where(field => !field.Same(a, b));

    private static long Longest(string text) => -text.Trim().Length;

    private static long Earliest(DateOnly? day) => day?.DayNumber ?? Last;

    private static Field<TaskRow> OfExtras(
        string name,
        Func<TaskExtras, object?> value,
        Func<TaskExtras, TaskExtras, TaskExtras> copy,
        Func<TaskExtras, long> rank
    ) =>
        new(
            name,
            task => value(task.Extras),
            (task, from) => task with { Extras = copy(task.Extras, from.Extras) },
            task => rank(task.Extras)
        );

    private static TaskRow CombineJoined(TaskRow? @base, TaskRow ours, TaskRow theirs)
    {
        var (before, theirsNow) = (@base?.Extras.Joined ?? FormerTasks.None, theirs.Extras.Joined);
        var joined = ours.Extras.Joined.Except(before.Except(theirsNow)).Concat(theirsNow.Except(before));
        return ours with { Extras = ours.Extras with { Joined = new(joined) } };
    }

    private static TaskRow CombineHolidays(TaskRow? @base, TaskRow ours, TaskRow theirs)
    {
        var before = @base?.Extras.Holidays ?? Holidays.None;
        var holidays = Holidays.Merge(before, ours.Extras.Holidays, theirs.Extras.Holidays);
        return ours with { Extras = ours.Extras with { Holidays = holidays } };
    }
}
