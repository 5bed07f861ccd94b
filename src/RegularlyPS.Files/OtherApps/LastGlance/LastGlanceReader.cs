using System.Globalization;
using System.Text.Json;
using RegularlyPS.Data;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.OtherApps;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.OtherApps.LastGlance;

/// <summary>Reads every form of backup that lastGLANCE restores.</summary>
internal sealed class LastGlanceReader
{
    // A season that ends on 28 or 29 February ends with that month.
    private const int CommonYear = 2001;

    // The app's own check for a backup. A file that is cut short still begins with one of them.
    private static readonly string[] Tables = ["categories", "chores", "completionEvents"];

    private readonly Dictionary<string, BackupRecord> _categories;
    private readonly Dictionary<string, BackupRecord> _users;
    private readonly List<string> _roundedSeasons = [];

    private LastGlanceReader(BackupRecord root) =>
        (_categories, _users) = (ById(root.Records("categories")), ById(root.Records("users")));

    public static AppBackup? TryRead(LastGlanceApp app, string path, Observer observer, Remarks remarks)
    {
        using var stream = FileWork.Read(path, observer, () => FileWork.Open(path));
        try
        {
            using var document = JsonDocument.Parse(stream);
            var json = document.RootElement;
            if (json.ValueKind != JsonValueKind.Object || !Tables.All(table => json.TryGetProperty(table, out _)))
            {
                return null;
            }

            var root = new BackupRecord(json);
            if (root.Number("version") is > LastGlanceWriter.Version and var version)
            {
                throw Problems.AppBackupTooNew(path, app.Name, (long)version, LastGlanceWriter.Version).ToException();
            }

            return new(
                app,
                new LastGlanceReader(root).ReadChores(root, remarks),
                root.IsTrue(LastGlanceWriter.OurMark)
            );
        }
        catch (JsonException exception)
        {
            return BeginsLikeBackup(stream)
                ? throw Damaged($"its JSON breaks off in line {exception.LineNumber + 1}")
                : null;
        }
        catch (InvalidDataException exception)
        {
            throw Damaged(exception.Message);
        }
        catch (Exception exception) when (exception is InvalidOperationException or FormatException)
        {
            throw Damaged("a value in it is of the wrong kind");
        }

        ProblemException Damaged(string reason) => Problems.AppBackupDamaged(path, app.Name, reason).ToException();
    }

    private static bool BeginsLikeBackup(Stream stream)
    {
        stream.Position = 0;
        var start = new char[1024];
        var text = new string(start, 0, new StreamReader(stream).ReadBlock(start));
        return Tables.Any(table => text.Contains($"\"{table}\"", StringComparison.Ordinal));
    }

    private static Dictionary<string, BackupRecord> ById(List<BackupRecord> records) =>
        records
            .SelectMany(record => record.Ids, (record, id) => (Id: id, Record: record))
            .DistinctBy(pair => pair.Id)
            .ToDictionary();

    private static DateOnly LocalDay(string? time) =>
        DateTimeOffset.TryParseExact(
            time,
            "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var moment
        )
            ? DateOnly.FromDateTime(moment.LocalDateTime)
            : throw new InvalidDataException($"{Wording.Quote(time ?? "")} is no time");

    private static int PeriodOf(BackupRecord chore) =>
        chore.Number("target_cadence_days") switch
        {
            null or 0 => 0,
            > 0 and <= Periods.Longest and var days => (int)Math.Max(1, Math.Round(days)),
            var days => throw new InvalidDataException($"{Wording.Show(days)} days is no cadence"),
        };

    private static (int Month, int Day) MonthAndDay(string text) =>
        text.Split('-') is [var month, var day]
        && Scalars.WholeNumber(month) is >= 1 and <= 12 and var number
        && Scalars.WholeNumber(day) is { } dayNumber
            ? ((int)number, (int)dayNumber)
            : throw new InvalidDataException($"{Wording.Quote(text)} is no day of a season");

    private List<AppChore> ReadChores(BackupRecord root, Remarks remarks)
    {
        var events = root.Records("completionEvents").ToLookup(done => done.Link("chore_sync_id", "chore_id"));
        var records = root.Records("chores");
        var chores = records.ConvertAll(chore =>
            ReadChore(chore) with
            {
                Completions = [.. chore.Ids.SelectMany(id => events[id]).Select(ReadCompletion)],
            }
        );

        var choreIds = records.SelectMany(chore => chore.Ids).ToHashSet<string?>();
        var orphans = events.Where(ofChore => !choreIds.Contains(ofChore.Key)).Sum(ofChore => ofChore.Count());
        if (orphans > 0)
        {
            remarks.Warn($"Left out, as the backup lacks their chore: {Wording.Count(orphans, "completion")}.");
        }

        if (_roundedSeasons.Count > 0)
        {
            remarks.Warn($"A season is widened to whole months: {Wording.List(_roundedSeasons)}.");
        }

        return chores;
    }

    private AppChore ReadChore(BackupRecord chore)
    {
        var name = AppChore.NameOrPlaceholder(chore.Text("name"));
        var task = new TaskRow(0, name, PeriodOf(chore))
        {
            Details = chore.Text("details") ?? "",
            NotificationsEnabled = chore.IsTrue("notify_when_overdue"),
            Created = chore.Text("created_at") is { } created ? LocalDay(created) : StoredDate.Empty,
            Extras = new() { Season = ReadSeason(chore, name) },
        };
        var category = Category(chore.Link("category_sync_id", "category_id"));
        var parent = Category(category?.Link("parent_sync_id", "parent_id", "parent_category_id"));

        // A chore without users of its own belongs to those of its category.
        BackupRecord?[] assignments = [chore, category, parent];
        var owners = assignments
            .Select(record => record?.Links("assigned_user_sync_ids"))
            .FirstOrDefault(ids => ids is [_, ..]);
        return new AppChore(chore.Uuid, task)
        {
            Room = RoomName(category),
            Tags = RoomName(parent) is { } tag ? [tag] : [],
            Owners = [.. (owners ?? []).Select(UserName).OfType<string>()],
        };
    }

    private BackupRecord? Category(string? id) =>
        id is not null && _categories.TryGetValue(id, out var found) ? found : null;

    private static string? RoomName(BackupRecord? category)
    {
        var name = category?.Text("name");
        var isCatchAll =
            Names.Same(name, LastGlanceWriter.Inbox) && category?.Uuid != LastGlanceWriter.CategoryId(name);
        return isCatchAll || string.IsNullOrWhiteSpace(name) ? null : name;
    }

    private string? UserName(string? id) =>
        id is not null && _users.TryGetValue(id, out var user) ? AppChore.NameOrPlaceholder(user.Text("name")) : null;

    private Season? ReadSeason(BackupRecord chore, string name)
    {
        if (chore.Text("seasonal_start") is not { } start || chore.Text("seasonal_end") is not { } end)
        {
            return null;
        }

        var (first, last) = (MonthAndDay(start), MonthAndDay(end));
        if (first.Day != 1 || last.Day < DateTime.DaysInMonth(CommonYear, last.Month))
        {
            _roundedSeasons.Add(Wording.Quote(name));
        }

        var endsInMonthOfStartNextYear = first.Month == last.Month && last.Day < first.Day;
        return endsInMonthOfStartNextYear ? null : new Season(first.Month, last.Month);
    }

    private AppCompletion ReadCompletion(BackupRecord done)
    {
        var localDay = LocalDay(done.Text("completed_at"));
        var note = CompletionNote.Parse(done.Text("note") ?? "");
        var user = note.By.Count == 0 ? UserName(done.Link("completed_by_user_sync_id")) : null;

        // No two time zones are more than two days apart.
        var exportedDay = done.Uuid is { } id ? DerivedId.DayIn(id) : null;
        var day =
            exportedDay is { } exported && Math.Abs(exported.DayNumber - localDay.DayNumber) <= 2 ? exported : localDay;
        return new(day, user is null ? note : note.CreditedTo([user]));
    }
}
