using System.Globalization;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Merging;

/// <summary>One thing about a task or tag that is merged on its own.</summary>
/// <param name="Value">The value as scripts see it.</param>
/// <param name="Copy">The first argument, with this field taken from the second.</param>
/// <param name="Rank">The lowest wins a conflict; ties go by the text.</param>
internal sealed record Field<T>(string Name, Func<T, object?> Value, Func<T, T, T> Copy, Func<T, long> Rank)
{
    public bool Same(T a, T b) => Equals(Value(a), Value(b));

    public string? Text(T version) => Fields.Text(Value(version));
}

/// <summary>The fields, with the fixed rule for conflicts: keep the value that says more, or that brings the task up sooner.</summary>
internal static class Fields
{
    private const long Last = long.MaxValue;

    public static IReadOnlyList<Field<TaskState>> OfTask { get; } =
    [
        TaskField(
            "Name",
            row => row.Name,
            (row, from) => row with { Name = from.Name },
            row => -row.Name.Trim().Length
        ),
        TaskField(
            "Period",
            row => row.Period,
            (row, from) => row with { Period = from.Period },
            row => row.Period > 0 ? row.Period : Last
        ),
        TaskField(
            "FirstDue",
            row => Value(row.FirstDue),
            (row, from) => row with { FirstDue = from.FirstDue },
            row => row.FirstDue.Day?.DayNumber ?? Last
        ),
        TaskField(
            "Details",
            row => row.Details,
            (row, from) => row with { Details = from.Details },
            row => -row.Details.Length
        ),
        TaskField(
            "NotificationsEnabled",
            row => row.NotificationsEnabled,
            (row, from) => row with { NotificationsEnabled = from.NotificationsEnabled },
            row => row.NotificationsEnabled ? 0 : Last
        ),
        TaskField(
            "NotificationTime",
            row => row.NotificationTime,
            (row, from) => row with { NotificationTime = from.NotificationTime },
            row => string.IsNullOrEmpty(row.NotificationTime) ? Last : 0
        ),
        TaskField(
            "NotificationPeriod",
            row => row.NotificationPeriod,
            (row, from) => row with { NotificationPeriod = from.NotificationPeriod },
            row => row.NotificationPeriod ?? Last
        ),
    ];

    public static Field<TagRow> TagName { get; } =
        new("Name", tag => tag.Name, (tag, from) => tag with { Name = from.Name }, tag => -tag.Name.Trim().Length);

    // The later position wins because clashes are settled by moving tags along: merging again then moves nothing.
    public static Field<TagRow> TagPosition { get; } =
        new(
            "Position",
            tag => tag.Position,
            (tag, from) => tag with { Position = from.Position },
            tag => -(long)tag.Position
        );

    public static Field<TagRow> TagRole { get; } =
        new(
            "Role",
            tag => tag.Role,
            (tag, from) => tag with { Role = from.Role },
            tag => tag.Role == RegularlyPS.TagRole.None ? Last : 0
        );

    public static IReadOnlyList<Field<TagRow>> OfTag { get; } = [TagName, TagPosition, TagRole];

    public static object? Value(StoredDate date) => date.IsUnreadable ? date.Text : date.Day?.ToDateTime();

    public static string? Text(object? value) =>
        value switch
        {
            null => null,
            DateTime day => DateOnly.FromDateTime(day).ToIso(),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    private static Field<TaskState> TaskField(
        string name,
        Func<TaskRow, object?> value,
        Func<TaskRow, TaskRow, TaskRow> copy,
        Func<TaskRow, long> rank
    ) =>
        new(
            name,
            task => value(task.Row),
            (task, from) => task with { Row = copy(task.Row, from.Row) },
            task => rank(task.Row)
        );
}
