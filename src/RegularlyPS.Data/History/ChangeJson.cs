using System.IO.Compression;
using System.Text.Json;
using RegularlyPS.Data.App;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.History;

/// <summary>A change set as the history file holds it: gzipped JSON, as docs/file-formats.md describes.</summary>
internal static class ChangeJson
{
    // The writer holds back all that it is given until it is flushed, and a change may have a million rows.
    private const int BytesPerFlush = 64 * 1024;

    public static byte[] Write(LabelledChanges labelled)
    {
        var changes = labelled.Changes;
        var bytes = new MemoryStream();
        using (var zipped = new GZipStream(bytes, CompressionLevel.Fastest))
        using (var json = new Utf8JsonWriter(zipped, new JsonWriterOptions { SkipValidation = true }))
        {
            json.WriteStartObject();
            WriteTable(json, AppTable.Tasks, changes.Tasks, task => TaskRecord.Of(task).Values());
            WriteTable(json, AppTable.Tags, changes.Tags, ValuesOf);
            WriteTable(json, AppTable.Links, changes.Links, link => LinkRecord.Of(link).Values());
            WriteTable(json, AppTable.Log, changes.Log, entry => LogRecord.Of(entry).Values());
            WriteRows(json, "taskNames", labelled.TaskNames, pair => [pair.Key, pair.Value]);
            WriteRows(json, "tagNames", labelled.TagNames, pair => [pair.Key, pair.Value]);
            json.WriteEndObject();
        }

        return bytes.ToArray();
    }

    /// <summary>Null if the bytes are not what <see cref="Write"/> makes.</summary>
    public static LabelledChanges? Read(byte[] bytes)
    {
        try
        {
            using var zipped = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
            using var document = JsonDocument.Parse(zipped);
            var root = document.RootElement;
            var changes = new ChangeSet(
                ReadTable(root, AppTable.Tasks, ReadTask),
                ReadTable(root, AppTable.Tags, ReadTag),
                ReadTable(root, AppTable.Links, ReadLink),
                ReadTable(root, AppTable.Log, ReadEntry)
            );
            return new LabelledChanges(changes, ReadNames(root, "taskNames"), ReadNames(root, "tagNames"));
        }
        catch (Exception exception) when (IsMalformed(exception))
        {
            return null;
        }
    }

    // Not gzip, not JSON, or JSON with a property, a value or a role that is missing or of another kind.
    public static bool IsMalformed(Exception exception) =>
        exception
            is InvalidDataException
                or JsonException
                or KeyNotFoundException
                or IndexOutOfRangeException
                or InvalidOperationException
                or FormatException
                or ArgumentException;

    private static void WriteTable<T>(
        Utf8JsonWriter json,
        AppTable table,
        TableChanges<T> changes,
        Func<T, object?[]> valuesOf
    )
        where T : IStoredRow
    {
        json.WriteStartObject(table.Name);
        WriteRows(json, "added", changes.Added, valuesOf);
        WriteRows(json, "old", changes.Changed, change => valuesOf(change.Old));
        WriteRows(json, "new", changes.Changed, change => valuesOf(change.New));
        WriteRows(json, "removed", changes.Removed, valuesOf);
        json.WriteEndObject();
    }

    public static void WriteRows<T>(Utf8JsonWriter json, string name, IEnumerable<T> rows, Func<T, object?[]> valuesOf)
    {
        json.WriteStartArray(name);
        foreach (var row in rows)
        {
            WriteRow(json, valuesOf(row));
        }

        json.WriteEndArray();
    }

    private static void WriteRow(Utf8JsonWriter json, object?[] values)
    {
        json.WriteStartArray();
        foreach (var value in values)
        {
            if (value is long number)
            {
                json.WriteNumberValue(number);
            }
            else
            {
                json.WriteStringValue((string?)value);
            }
        }

        json.WriteEndArray();
        FlushIfFull(json);
    }

    public static object?[] ValuesOf(TagRow tag) => [.. TagRecord.Of(tag).Values(), tag.Role.ToString()];

    public static void FlushIfFull(Utf8JsonWriter json)
    {
        if (json.BytesPending > BytesPerFlush)
        {
            json.Flush();
        }
    }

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
