using System.Buffers.Text;
using System.Text.Json;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Syncing;

namespace RegularlyPS.Files.Sheets.Memory;

/// <summary>
/// A workbook's memory as gzipped JSON in Base64: no spreadsheet program alters such text, and the checksum shows if a
/// person did. The names of fields, states and kinds of replacement are part of the format.
/// </summary>
internal static class MemoryFormat
{
    public const int Version = 3;

    /// <summary>Each version has only added to the one before, so one reader reads them all.</summary>
    public const int OldestVersion = 1;

    // Far more than a sheet's million rows need. A small text could otherwise unpack without end.
    private const int LargestUnpacked = 256 * 1024 * 1024;

    // A task is an array: these four, then a value for each of the list's fields, then its replaced values,
    // and last the id of the log entry that its Last done cell made, if there is one.
    private const int IdAt = 0;
    private const int StateAt = 1;
    private const int CreatedAt = 2;
    private const int FirstDueAt = 3;
    private const int ValuesAt = 4;

    /// <summary>
    /// Version 3 only adds the fields after Minutes. A memory without them stays one that an older module can sync.
    /// </summary>
    public static int VersionFor(IEnumerable<ListMemory> lists)
    {
        var tasks = lists.SelectMany(list => list.Tasks);
        return FieldValues.Fields.Where(field => field > ChoreField.Minutes).Any(IsNamed) ? Version : 2;

        bool IsNamed(ChoreField field) =>
            tasks.Any(task => task.Agreed[field] is not null)
            || tasks.SelectMany(task => task.Replaced).Any(old => old.Field == field);
    }

    public static string Write(IEnumerable<ListMemory> lists) =>
        Convert.ToBase64String(
            ZippedJson.WriteValue(json =>
            {
                json.WriteStartArray();
                foreach (var list in lists)
                {
                    WriteList(json, list);
                }

                json.WriteEndArray();
            })
        );

    /// <summary>The lists, or null if the text is not a memory.</summary>
    public static IReadOnlyList<ListMemory>? Read(string text) =>
        Base64.IsValid(text)
            ? ZippedJson.Read(
                Convert.FromBase64String(text),
                root => root.EnumerateArray().Select(ReadList).ToList(),
                LargestUnpacked
            )
            : null;

    private static void WriteList(Utf8JsonWriter json, ListMemory list)
    {
        var fields = FieldValues
            .Fields.Where(field => list.Tasks.Any(task => task.Agreed[field] is not null))
            .ToArray();
        json.WriteStartObject();
        json.WriteString("sheet", list.Sheet);
        json.WriteString("table", list.Table);
        if (list.NewestLeftOut is { } taskId)
        {
            json.WriteNumber("newestLeftOut", taskId);
        }

        json.WritePropertyName("fields");
        WriteTexts(json, [.. fields.Select(field => field.ToString())]);
        json.WriteStartArray("tasks");
        foreach (var task in list.Tasks)
        {
            WriteTask(json, task, fields);
            json.FlushIfFull();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteTask(Utf8JsonWriter json, RememberedTask task, ChoreField[] fields)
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
            WriteTexts(json, [old.Field.ToString(), old.Kind.ToString(), old.Value]);
        }

        if (task.LoggedEntry is { } entryId)
        {
            json.WriteNumberValue(entryId);
        }

        json.WriteEndArray();
    }

    private static void WriteTexts(Utf8JsonWriter json, string[] texts)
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
        )
        {
            NewestLeftOut = list.TryGetProperty("newestLeftOut", out var taskId) ? taskId.GetInt64() : null,
        };
    }

    private static RememberedTask ReadTask(JsonElement task, ChoreField[] fields)
    {
        var agreed = new FieldValues();
        for (var i = 0; i < fields.Length; i++)
        {
            agreed[fields[i]] = task[ValuesAt + i].GetString();
        }

        var rest = task.EnumerateArray().Skip(ValuesAt + fields.Length).ToList();
        var hasEntry = rest is [.., { ValueKind: JsonValueKind.Number }];
        return new(task[IdAt].GetInt64(), Text(task[CreatedAt]), Text(task[FirstDueAt]), agreed)
        {
            State = Named<RememberedState>(task[StateAt]),
            Replaced = [.. rest.SkipLast(hasEntry ? 1 : 0).Select(ReadReplacement)],
            LoggedEntry = hasEntry ? rest[^1].GetInt64() : null,
        };
    }

    private static Replacement ReadReplacement(JsonElement replaced)
    {
        var (field, kind, value) = (replaced[0], replaced[1], replaced[2]);
        return new(Named<ChoreField>(field), Text(value), Named<ReplacementKind>(kind));
    }

    private static T Named<T>(JsonElement name)
        where T : struct, Enum => Enum.Parse<T>(Text(name));

    private static string Text(JsonElement text) => text.GetString() ?? throw new FormatException();
}
