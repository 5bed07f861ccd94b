using System.IO.Compression;
using System.Text.Json;
using RegularlyPS.Data.App;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.History;

/// <summary>A change set as the history file holds it: gzipped JSON, as docs/file-formats.md describes.</summary>
internal static class ChangeJson
{
    private const int FlushAt = 1 << 16;

    private static readonly AppTable<TagRow> TagsWithRole = AppTables.Tags with
    {
        Read = row => AppTables.Tags.Read(row) with { Role = Enum.Parse<TagRole>(row.Text(3)) },
        Values = tag => [.. AppTables.Tags.Values(tag), tag.Role.ToString()],
    };

    public static byte[] Write(LabelledChanges labelled)
    {
        var bytes = new MemoryStream();
        using (var zipped = new GZipStream(bytes, CompressionLevel.Fastest))
        using (var json = new Utf8JsonWriter(zipped, new JsonWriterOptions { SkipValidation = true }))
        {
            json.WriteStartObject();
            WriteTable(json, AppTables.Tasks, labelled.Changes.Tasks);
            WriteTable(json, TagsWithRole, labelled.Changes.Tags);
            WriteTable(json, AppTables.Links, labelled.Changes.Links);
            WriteTable(json, AppTables.Log, labelled.Changes.Log);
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
            return new LabelledChanges(
                new ChangeSet(
                    ReadTable(root, AppTables.Tasks),
                    ReadTable(root, TagsWithRole),
                    ReadTable(root, AppTables.Links),
                    ReadTable(root, AppTables.Log)
                ),
                ReadRows(root, "taskNames", row => (row.Integer(0), row.Text(1))).ToDictionary(),
                ReadRows(root, "tagNames", row => (row.Integer(0), row.Text(1))).ToDictionary()
            );
        }
        catch (Exception exception)
            when (exception
                    is InvalidDataException
                        or JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
            )
        {
            return null;
        }
    }

    private static void WriteTable<T>(Utf8JsonWriter json, AppTable<T> table, TableChanges<T> changes)
        where T : IStoredRow
    {
        json.WriteStartObject(table.Name);
        WriteRows(json, "added", changes.Added, table.Values);
        WriteRows(json, "old", changes.Changed, change => table.Values(change.Old));
        WriteRows(json, "new", changes.Changed, change => table.Values(change.New));
        WriteRows(json, "removed", changes.Removed, table.Values);
        json.WriteEndObject();
    }

    private static TableChanges<T> ReadTable<T>(JsonElement root, AppTable<T> table)
        where T : IStoredRow
    {
        var rows = root.GetProperty(table.Name);
        return new(
            ReadRows(rows, "added", table.Read),
            [
                .. ReadRows(rows, "old", table.Read)
                    .Zip(ReadRows(rows, "new", table.Read), (before, after) => new RowChange<T>(before, after)),
            ],
            ReadRows(rows, "removed", table.Read)
        );
    }

    private static void WriteRows<T>(Utf8JsonWriter json, string name, IEnumerable<T> rows, Func<T, object?[]> valuesOf)
    {
        json.WriteStartArray(name);
        foreach (var row in rows)
        {
            json.WriteStartArray();
            foreach (var value in valuesOf(row))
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
            if (json.BytesPending > FlushAt)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    private static List<T> ReadRows<T>(JsonElement parent, string name, Func<IRowValues, T> read) =>
        [.. parent.GetProperty(name).EnumerateArray().Select(row => read(new JsonRow(row)))];

    private sealed class JsonRow(JsonElement row) : IRowValues
    {
        public bool IsNull(int column) => row[column].ValueKind == JsonValueKind.Null;

        public long Integer(int column) => row[column].GetInt64();

        public string Text(int column) => row[column].GetString() ?? "";

        public StoredDate Date(int column) => StoredDate.Parse(row[column].GetString());
    }
}
