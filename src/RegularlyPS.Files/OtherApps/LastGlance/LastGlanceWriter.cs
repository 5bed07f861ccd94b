using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.OtherApps;

namespace RegularlyPS.Files.OtherApps.LastGlance;

/// <summary>Writes version 2 of lastGLANCE's backup.</summary>
internal sealed class LastGlanceWriter(Utf8JsonWriter json)
{
    public const int Version = 2;

    /// <summary>A member that tells our backups from the app's, which ignores it.</summary>
    public const string OurMark = "writtenByRegularlyPS";

    /// <summary>The app's own category for chores that have no other. It would drop a chore without any.</summary>
    public const string Inbox = "Inbox";

    private const int LeapYear = 2000;

    // The app shows a time in the phone's zone. From noon, it takes twelve hours to reach another day.
    private static readonly TimeOnly Noon = new(12, 0);

    public static void Write(IReadOnlyList<AppChore> chores, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) });
        new LastGlanceWriter(json).WriteBackup(chores);
    }

    public static Guid CategoryId(string? room) =>
        room is null ? DerivedId.OfName("no room", "") : DerivedId.OfName("room", room);

    private static Guid UserId(string name) => DerivedId.OfName("user", LastGlanceApp.UserName(name));

    private static string Utc(DateTime time) =>
        time.ToUniversalTime().ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture);

    private static string NoonOf(DateOnly day) => Utc(day.ToDateTime(Noon, DateTimeKind.Local));

    private static string? MonthAndDay(int? month, bool isLastDay) =>
        month is { } number
            ? FormattableString.Invariant($"{number:00}-{(isLastDay ? DateTime.DaysInMonth(LeapYear, number) : 1):00}")
            : null;

    private void WriteBackup(IReadOnlyList<AppChore> chores)
    {
        var credited = chores.SelectMany(chore => chore.Completions).SelectMany(done => done.Note.By);
        var users = chores.SelectMany(chore => chore.Owners).Concat(credited).Distinct().DistinctBy(UserId).ToList();

        json.WriteStartObject();
        json.WriteNumber("version", Version);
        json.WriteString("exportedAt", Utc(DateTime.UtcNow));
        json.WriteBoolean(OurMark, true);
        WriteObjects("categories", chores.Select(chore => chore.Room).DistinctBy(CategoryId).Index(), WriteCategory);
        WriteObjects("chores", chores.Index(), WriteChore);
        WriteObjects("completionEvents", chores.SelectMany(NumberedCompletions), WriteCompletion);
        WriteObjects("users", users, name =>
        {
            json.WriteString("sync_id", UserId(name));
            json.WriteString("name", LastGlanceApp.UserName(name));
        });
        json.WriteStartObject("settings");
        json.WriteBoolean("multiUserEnabled", users.Count > 0);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static IEnumerable<(Guid Chore, int Number, AppCompletion Done)> NumberedCompletions(AppChore chore) =>
        chore
            .Completions.GroupBy(done => done.Day)
            .SelectMany(day => day.Select((done, number) => (chore.Key!.Value, number, done)));

    private void WriteObjects<T>(string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
            json.FlushIfFull();
        }

        json.WriteEndArray();
    }

    private void WriteCategory((int Index, string? Room) category)
    {
        json.WriteString("sync_id", CategoryId(category.Room));
        json.WriteString("name", category.Room ?? Inbox);
        json.WriteNumber("sort_order", category.Index);
        json.WriteNull("parent_sync_id");
    }

    private void WriteChore((int Index, AppChore Chore) item)
    {
        var (chore, task) = (item.Chore, item.Chore.Task);
        json.WriteString("sync_id", chore.Key!.Value);
        json.WriteString("name", task.Name);
        json.WriteString("category_sync_id", CategoryId(chore.Room));
        json.WriteNumber("sort_order", item.Index);
        json.WritePropertyName("target_cadence_days");
        if (task.Period > 0)
        {
            json.WriteNumberValue(task.Period);
        }
        else
        {
            json.WriteNullValue();
        }

        json.WriteString("details", task.Details == "" ? null : task.Details);
        json.WriteBoolean("notify_when_overdue", task.NotificationsEnabled);
        json.WriteString("seasonal_start", MonthAndDay(task.Extras.Season?.FirstMonth, isLastDay: false));
        json.WriteString("seasonal_end", MonthAndDay(task.Extras.Season?.LastMonth, isLastDay: true));
        json.WriteStartArray("assigned_user_sync_ids");
        foreach (var owner in chore.Owners)
        {
            json.WriteStringValue(UserId(owner));
        }

        json.WriteEndArray();
        var created = task.Created.Day ?? chore.Completions.Min(done => (DateOnly?)done.Day);
        json.WriteString("created_at", created is { } day ? NoonOf(day) : Utc(DateTime.UtcNow));
    }

    private void WriteCompletion((Guid Chore, int Number, AppCompletion Done) item)
    {
        var (day, note) = item.Done;

        // The app credits one user. Several people, or a name that it would cut, stay in the note as well.
        var fitsCredit = note.By is [var only] && only == LastGlanceApp.UserName(only);
        var text = fitsCredit ? note.Text : note.ToString();
        json.WriteString("sync_id", DerivedId.OfCompletion(item.Chore, day, item.Number));
        json.WriteString("chore_sync_id", item.Chore);
        json.WriteString("completed_at", NoonOf(day));
        json.WriteString("note", text == "" ? null : text);
        json.WriteString("source", "manual");
        json.WriteString("completed_by_user_sync_id", note.By.Count == 0 ? null : UserId(note.By[0]).ToString());
    }
}
