using System.Globalization;
using System.Text.Json;
using RegularlyPS.Data.App;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>Reads version 1 of the merge memory: the last result, and what older exports had that it has not.</summary>
internal static class LastMergeJson
{
    public const string Name = "merge";

    public static LastMerge Read(byte[] bytes) => ZippedJson.Read(bytes, root =>
        {
            var result = ReadResult(root.GetProperty("result"));
            var inputs = new Dictionary<long, Counters>();
            foreach (var input in root.GetProperty("inputs").EnumerateArray())
            {
                inputs[input.Number("fingerprint")] = ReadCounters(input);
            }

            return new LastMerge(result, ReadTombstones(root, result), inputs);
        }) ?? throw new DamagedStateException();

    private static Snapshot ReadResult(JsonElement result) =>
        new(
            result.List("tasks", task => new LoggedTask(ReadTask(task.GetProperty("row")), ReadLog(task))),
            result.List("tags", tag => new TagRow(
                tag.Number("id"),
                tag.Text("name") ?? "",
                (int)tag.Number("position")
            )),
            result.List("links", link => new LinkRow(link.Number("id"), link.Number("taskId"), link.Number("tagId"))),
            Orphans: [],
            ReadCounters(result)
        );

    private static Counters ReadCounters(JsonElement parent)
    {
        var marks = parent.GetProperty("marks");
        return new Counters(marks.Number("tasks"), marks.Number("tags"), marks.Number("links"), marks.Number("log"));
    }

    private static Entry[] ReadLog(JsonElement parent) => SnapshotJson.ReadLog(parent.GetProperty("log"));

    private static TaskRow ReadTask(JsonElement row) =>
        new TaskRecord(
            row.Number("id"),
            row.Text("name") ?? "",
            row.Number("period"),
            row.Text("firstDue"),
            row.Text("lastPerformed"),
            row.Text("lastNotified"),
            row.Text("created"),
            row.Text("details") ?? "",
            row.GetProperty("notificationsEnabled").GetBoolean() ? 1 : 0,
            row.Text("notificationTime"),
            row.GetProperty("notificationPeriod").IsNull() ? null : row.Number("notificationPeriod")
        ).ToRow();

    // What was deleted gets ids below zero, which no file has.
    private static Snapshot ReadTombstones(JsonElement root, Snapshot result)
    {
        long spareId = 0;
        var tags = result.Tags.ToDictionary(tag => tag.Id);
        foreach (var past in root.GetProperty("tags").EnumerateArray())
        {
            var tag = Survivor(past, tags) ?? new TagRow(--spareId, "", 0);
            var values = FormerValues(past);
            tags[tag.Id] = tag with
            {
                Name = values.GetValueOrDefault("Name") ?? tag.Name,
                Position = (int)(Number(values.GetValueOrDefault("Position")) ?? tag.Position),
            };
        }

        var tasks = result.Tasks.ToDictionary(task => task.Row.Id);
        var links = result.Links.ToList();
        var tagIds = result.Tags.Concat(tags.Values).ToLookup(tag => tag.Name, tag => tag.Id, Names.Comparer);
        foreach (var past in root.GetProperty("tasks").EnumerateArray())
        {
            var task = Survivor(past, tasks) ?? new LoggedTask(new TaskRow(--spareId, "", 0), []);
            var log = Entry.Sort([.. task.Log, .. ReadLog(past)]);
            tasks[task.Row.Id] = new LoggedTask(WithFormerValues(task.Row, FormerValues(past)), log);
            var linkedTagIds = past.List("tags", tag => tag.GetString() ?? "").SelectMany(name => tagIds[name].Take(1));
            foreach (var tagId in linkedTagIds)
            {
                links.Add(new LinkRow(--spareId, task.Row.Id, tagId));
            }
        }

        return new Snapshot([.. tasks.Values], [.. tags.Values], links, Orphans: [], result.Counters);
    }

    private static T? Survivor<T>(JsonElement past, Dictionary<long, T> byId)
        where T : class => past.GetProperty("heir").IsNull() ? null : byId.GetValueOrDefault(past.Number("heir"));

    // Each field gets the value that a merge replaced last. For a task that still exists, only the last merge counts.
    private static Dictionary<string, string?> FormerValues(JsonElement past)
    {
        var isDeleted = past.GetProperty("heir").IsNull();
        var values = new Dictionary<string, string?>();
        foreach (var value in past.GetProperty("values").EnumerateArray())
        {
            if (isDeleted || value.GetProperty("isRecent").GetBoolean())
            {
                values[value.Text("field") ?? ""] = value.Text("text");
            }
        }

        return values;
    }

    private static TaskRow WithFormerValues(TaskRow task, Dictionary<string, string?> values)
    {
        var record = TaskRecord.Of(task);
        foreach (var (field, text) in values)
        {
            record = field switch
            {
                "Name" => record with { Name = text ?? "" },
                "Period" => record with { Period = Number(text) ?? 0 },
                "FirstDue" => record with { FirstDue = text },
                "Details" => record with { Details = text ?? "" },
                "NotificationsEnabled" => record with { NotificationsEnabled = text == bool.TrueString ? 1 : 0 },
                "NotificationTime" => record with { NotificationsTime = text },
                "NotificationPeriod" => record with { NotificationsPeriod = Number(text) },
                _ => record,
            };
        }

        return record.ToRow();
    }

    private static long? Number(string? text) =>
        long.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null;
}
