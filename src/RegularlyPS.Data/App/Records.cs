using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

// The app's rows in SQLite's own types: what Dapper reads into and takes parameters from. Only Data uses them.
// Values() lists a row in the order of its table's columns.

internal sealed record TaskRecord(
    long Id,
    string Name,
    long Period,
    string? FirstDue,
    string? LastPerformed,
    string? LastNotified,
    string? Created,
    string Details,
    long NotificationsEnabled,
    string? NotificationsTime,
    long? NotificationsPeriod
)
{
    public static TaskRecord Of(TaskRow task) =>
        new(
            task.Id,
            task.Name,
            task.Period,
            task.FirstDue.Text,
            task.LastPerformed.Text,
            task.LastNotified,
            task.Created.Text ?? "",
            task.StoredDetails,
            task.NotificationsEnabled ? 1 : 0,
            task.NotificationTime,
            task.NotificationPeriod
        );

    public TaskRow ToRow() =>
        new(Id, Name, int.CreateSaturating(Period))
        {
            FirstDue = StoredDate.Parse(FirstDue),
            LastPerformed = StoredDate.Parse(LastPerformed),
            LastNotified = LastNotified,
            Created = StoredDate.Parse(Created),
            StoredDetails = Details,
            NotificationsEnabled = NotificationsEnabled != 0,
            NotificationTime = NotificationsTime,
            NotificationPeriod = NotificationsPeriod is { } days ? int.CreateSaturating(days) : null,
        };

    public object?[] Values() =>
        [
            Id,
            Name,
            Period,
            FirstDue,
            LastPerformed,
            LastNotified,
            Created,
            Details,
            NotificationsEnabled,
            NotificationsTime,
            NotificationsPeriod,
        ];
}

internal sealed record LogRecord(long Id, long TaskId, string? EntryDate, string Note)
{
    public static LogRecord Of(LogRow entry) => new(entry.Id, entry.TaskId, entry.Date.Text ?? "", entry.Note);

    public LogRow ToRow() => new(Id, TaskId, StoredDate.Parse(EntryDate), Note);

    public object?[] Values() => [Id, TaskId, EntryDate, Note];
}

internal sealed record TagRecord(long Id, string TagName, long Position)
{
    public static TagRecord Of(TagRow tag) => new(tag.Id, tag.Name, tag.Position);

    public TagRow ToRow(TagRole role) => new(Id, TagName, int.CreateSaturating(Position), role);

    public object?[] Values() => [Id, TagName, Position];
}

internal sealed record LinkRecord(long Id, long TaskId, long TagId)
{
    public static LinkRecord Of(LinkRow link) => new(link.Id, link.TaskId, link.TagId);

    public object?[] Values() => [Id, TaskId, TagId];
}
