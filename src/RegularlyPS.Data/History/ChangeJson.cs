using System.Text.Json;
using RegularlyPS.Data.App;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.History;

/// <summary>A change set as the history file holds it: gzipped JSON, as docs/file-formats.md describes.</summary>
internal static class ChangeJson
{
    public static byte[] Write(LabelledChanges labelled) =>
        ZippedJson.Write(json =>
        {
            var changes = labelled.Changes;
            WriteTable(json, AppTable.Tasks, changes.Tasks, task => TaskRecord.Of(task).Values());
            WriteTable(json, AppTable.Tags, changes.Tags, ValuesOf);
            WriteTable(json, AppTable.Links, changes.Links, link => LinkRecord.Of(link).Values());
            WriteTable(json, AppTable.Log, changes.Log, entry => LogRecord.Of(entry).Values());
            json.WriteRows("taskNames", labelled.TaskNames, pair => [pair.Key, pair.Value]);
            json.WriteRows("tagNames", labelled.TagNames, pair => [pair.Key, pair.Value]);
            if (labelled.TaskRooms.Count > 0)
            {
                json.WriteRows("taskRooms", labelled.TaskRooms, pair => [pair.Key, pair.Value]);
            }
        });

    /// <summary>Null if the bytes are not what <see cref="Write"/> makes.</summary>
    public static LabelledChanges? Read(byte[] bytes) => ZippedJson.Read(bytes, root =>
        {
            var changes = new ChangeSet(
                ReadTable(root, AppTable.Tasks, ReadTask),
                ReadTable(root, AppTable.Tags, ReadTag),
                ReadTable(root, AppTable.Links, ReadLink),
                ReadTable(root, AppTable.Log, ReadEntry)
            );
            return new LabelledChanges(changes, ReadNames(root, "taskNames"), ReadNames(root, "tagNames"))
            {
                TaskRooms = root.TryGetProperty("taskRooms", out _) ? ReadNames(root, "taskRooms") : [],
            };
        });

    private static void WriteTable<T>(
        Utf8JsonWriter json,
        AppTable table,
        TableChanges<T> changes,
        Func<T, object?[]> valuesOf
    )
        where T : IStoredRow
    {
        json.WriteStartObject(table.Name);
        json.WriteRows("added", changes.Added, valuesOf);
        json.WriteRows("old", changes.Changed, change => valuesOf(change.Old));
        json.WriteRows("new", changes.Changed, change => valuesOf(change.New));
        json.WriteRows("removed", changes.Removed, valuesOf);
        json.WriteEndObject();
    }

    public static object?[] ValuesOf(TagRow tag) => [.. TagRecord.Of(tag).Values(), tag.Role.ToString()];

    private static TableChanges<T> ReadTable<T>(JsonElement root, AppTable table, Func<JsonElement, T> read)
        where T : IStoredRow
    {
        var lists = root.GetProperty(table.Name);
        List<T> Rows(string name) => [.. lists.GetProperty(name).EnumerateArray().Select(read)];

        var changed = Rows("old").Zip(Rows("new"), (before, after) => new RowChange<T>(before, after));
        return new TableChanges<T>(Rows("added"), [.. changed], Rows("removed"));
    }

    private static Dictionary<long, string> ReadNames(JsonElement root, string name) =>
        root.GetProperty(name).EnumerateArray().ToDictionary(pair => pair[0].GetInt64(), pair => Text(pair[1]));

    public static TaskRow ReadTask(JsonElement row) =>
        new TaskRecord(
            Id: row[0].GetInt64(),
            Name: Text(row[1]),
            Period: row[2].GetInt64(),
            FirstDue: row[3].GetString(),
            LastPerformed: row[4].GetString(),
            LastNotified: row[5].GetString(),
            Created: row[6].GetString(),
            Details: Text(row[7]),
            NotificationsEnabled: row[8].GetInt64(),
            NotificationsTime: row[9].GetString(),
            NotificationsPeriod: row[10].ValueKind == JsonValueKind.Null ? null : row[10].GetInt64()
        ).ToRow();

    public static TagRow ReadTag(JsonElement row) =>
        new TagRecord(row[0].GetInt64(), Text(row[1]), row[2].GetInt64()).ToRow(Enum.Parse<TagRole>(Text(row[3])));

    public static LinkRow ReadLink(JsonElement row) => new(row[0].GetInt64(), row[1].GetInt64(), row[2].GetInt64());

    private static LogRow ReadEntry(JsonElement row) =>
        new LogRecord(row[0].GetInt64(), row[1].GetInt64(), row[2].GetString(), Text(row[3])).ToRow();

    private static string Text(JsonElement value) => value.GetString() ?? "";
}
