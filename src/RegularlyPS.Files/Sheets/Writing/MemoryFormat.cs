using System.IO.Compression;
using System.Text.Json;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Syncing;

namespace RegularlyPS.Files.Sheets.Writing;

/// <summary>
/// A workbook's memory as gzipped JSON in Base64: no spreadsheet program alters such text, and the checksum shows if a person did.
/// The names of fields, sides and states are part of the format.
/// </summary>
internal static class MemoryFormat
{
    public const int Version = 1;

    public static string Write(IEnumerable<ListMemory> lists)
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        using (var json = new Utf8JsonWriter(zip, new JsonWriterOptions { SkipValidation = true }))
        {
            json.WriteStartArray();
            foreach (var list in lists)
            {
                Write(json, list);
            }

            json.WriteEndArray();
        }

        return Convert.ToBase64String(packed.GetBuffer(), 0, (int)packed.Length);
    }

    /// <summary>The lists, or null if the text is not a memory.</summary>
    public static IReadOnlyList<ListMemory>? Read(string text)
    {
        try
        {
            using var zip = new GZipStream(
                new MemoryStream(Convert.FromBase64String(text)),
                CompressionMode.Decompress
            );
            using var json = JsonDocument.Parse(Unpack(zip));
            return [.. json.RootElement.EnumerateArray().Select(ReadList)];
        }
        catch (Exception exception)
            when (exception
                    is FormatException
                        or InvalidDataException
                        or JsonException
                        or InvalidOperationException
                        or KeyNotFoundException
                        or ArgumentException
                        or IndexOutOfRangeException
            )
        {
            return null;
        }
    }

    private static ReadOnlyMemory<byte> Unpack(Stream zip)
    {
        const int Largest = 256 << 20;
        using var content = new MemoryStream();
        var block = new byte[1 << 16];
        for (int count; (count = zip.Read(block)) > 0; )
        {
            content.Write(block, 0, content.Length < Largest ? count : throw new InvalidDataException());
        }

        return content.GetBuffer().AsMemory(0, (int)content.Length);
    }

    private static void Write(Utf8JsonWriter json, ListMemory list)
    {
        var fields = FieldValues
            .Fields.Where(field => list.Tasks.Any(task => task.Agreed[field] is not null))
            .ToArray();
        json.WriteStartObject();
        json.WriteString("sheet", list.Sheet);
        json.WriteString("table", list.Table);
        json.WritePropertyName("fields");
        Write(json, [.. fields.Select(field => field.ToString())]);
        json.WriteStartArray("tasks");
        foreach (var task in list.Tasks)
        {
            Write(json, task, fields);
            if (json.BytesPending > 1 << 15)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, RememberedTask task, ChoreField[] fields)
    {
        json.WriteStartArray();
        json.WriteNumberValue(task.Id);
        json.WriteStringValue(task.State.ToString());
        json.WriteStringValue(task.Created);
        json.WriteStringValue(task.FirstDue);
        foreach (var field in fields)
        {
            json.WriteStringValue(task.Agreed[field]);
        }

        foreach (var old in task.Replaced)
        {
            Write(json, [old.Field.ToString(), old.Side.ToString(), old.Value]);
        }

        json.WriteEndArray();
    }

    private static void Write(Utf8JsonWriter json, string[] texts)
    {
        json.WriteStartArray();
        Array.ForEach(texts, json.WriteStringValue);
        json.WriteEndArray();
    }

    private static ListMemory ReadList(JsonElement list)
    {
        var fields = list.GetProperty("fields").EnumerateArray().Select(Named<ChoreField>).ToArray();
        return new(
            Text(list.GetProperty("sheet")),
            list.GetProperty("table").GetString(),
            [.. list.GetProperty("tasks").EnumerateArray().Select(task => ReadTask(task, fields))]
        );
    }

    private static RememberedTask ReadTask(JsonElement task, ChoreField[] fields)
    {
        const int FirstValue = 4;
        var agreed = new FieldValues();
        for (var i = 0; i < fields.Length; i++)
        {
            agreed[fields[i]] = task[FirstValue + i].GetString();
        }

        return new(task[0].GetInt64(), Text(task[2]), Text(task[3]), agreed)
        {
            State = Named<RememberedState>(task[1]),
            Replaced =
            [
                .. task.EnumerateArray()
                    .Skip(FirstValue + fields.Length)
                    .Select(old => new Replacement(Named<ChoreField>(old[0]), Text(old[2]), Named<SyncSide>(old[1]))),
            ],
        };
    }

    private static T Named<T>(JsonElement name)
        where T : struct, Enum => Enum.Parse<T>(Text(name));

    private static string Text(JsonElement text) => text.GetString() ?? throw new FormatException();
}
