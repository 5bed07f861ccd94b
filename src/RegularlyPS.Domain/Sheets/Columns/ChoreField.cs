using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>The columns that we understand, under our own names, in the order that Import-ChoreSheet emits.</summary>
internal enum ChoreField
{
    Id,
    Name,
    Period,
    Owner,
    Room,
    Tags,
    LastPerformed,
    Due,
    FirstDue,
    Details,
    NotificationsEnabled,
    NotificationTime,
    NotificationPeriod,
    Season,
    Minutes,
    On,

    /// <summary>Every day of a log, as <see cref="LoggedDay"/> writes them.</summary>
    Completions,
    AddTag,
}

/// <summary>Joins the columns to <see cref="TaskFields"/> by name.</summary>
internal static class ChoreFields
{
    private static readonly TaskField?[] PlainByColumn = Array.ConvertAll(Enum.GetNames<ChoreField>(), name =>
        TaskFields.Plain.FirstOrDefault(field => field.Name == name)
    );

    private static readonly ChoreField?[] ColumnByIndex =
    [
        .. TaskFields.All.Select(field =>
            Enum.TryParse<ChoreField>(field.Name, out var column) ? column : (ChoreField?)null
        ),
    ];

    /// <summary>All but the id, the name and the period.</summary>
    public static IReadOnlyList<ChoreField> Optional { get; } =
        Array.FindAll(Enum.GetValues<ChoreField>(), column => column > ChoreField.Period);

    /// <summary>The plain field that has this column's name, if any.</summary>
    public static TaskField? AsPlain(this ChoreField column) => PlainByColumn[(int)column];

    /// <summary>The column of a plain field.</summary>
    public static ChoreField AsColumn(this TaskField field) =>
        ColumnByIndex[field.Index] ?? throw new ArgumentException($"{field.Name} is no ChoreField.", nameof(field));
}
