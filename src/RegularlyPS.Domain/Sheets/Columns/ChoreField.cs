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

    /// <summary>Every day of a log, as <see cref="LoggedDay"/> writes them.</summary>
    Completions,
    AddTag,
}
