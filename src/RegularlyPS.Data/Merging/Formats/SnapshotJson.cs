using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Json;
using RegularlyPS.Data.App;
using RegularlyPS.Data.Disk;
using RegularlyPS.Data.History;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>The rows of a state that is kept whole.</summary>
internal static class SnapshotJson
{
    // The states of one merge share most of their logs, each of which is then put into JSON only once.
    private static readonly ConditionalWeakTable<Entry[], byte[]> JsonOfLogs = [];

    public static byte[] Write(Snapshot rows, Keys keys) =>
        ZippedJson.Write(json =>
        {
            json.WriteRows("tasks", rows.Tasks, task => TaskRecord.Of(task.Row).Values());
            json.WriteRows("tags", rows.Tags, ChangeJson.ValuesOf);
            json.WriteRows("tasktags", rows.Links, link => LinkRecord.Of(link).Values());
            json.WritePairs("taskKeys", keys.OfTasks);
            json.WritePairs("tagKeys", keys.OfTags);
            json.WriteStartArray("logs");
            foreach (var task in rows.Tasks)
            {
                json.WriteRawValue(JsonOfLogs.GetValue(task.Log, JsonOf), skipInputValidation: true);
                json.FlushIfFull();
            }

            json.WriteEndArray();
        });

    public static Snapshot Read(byte[]? bytes, Counters counters) => ZippedJson.Read(bytes, root =>
        {
            var logs = root.List("logs", ReadLog);
            var tasks = root.List("tasks", ChangeJson.ReadTask).Select((task, i) => new LoggedTask(task, logs[i]));
            var tags = root.List("tags", ChangeJson.ReadTag);
            return new Snapshot([.. tasks], tags, root.List("tasktags", ChangeJson.ReadLink), Orphans: [], counters)
            {
                Keys = new Keys(root.Pairs("taskKeys"), root.Pairs("tagKeys")),
            };
        }) ?? throw new DamagedStateException();

    /// <summary>
    /// One flat array: each entry's id and day as steps from the one before, then its note if it has one.
    /// </summary>
    public static Entry[] ReadLog(JsonElement array)
    {
        var log = new List<Entry>(array.GetArrayLength() / 2);
        var last = default(Entry);
        var values = array.EnumerateArray();
        while (values.MoveNext())
        {
            if (values.Current.ValueKind == JsonValueKind.String)
            {
                log[^1] = last with { Text = values.Current.GetString()! };
                continue;
            }

            var id = unchecked(last.Id + values.Current.GetInt64());
            values.MoveNext();
            last = new Entry(id, last.Day + values.Current.GetInt32(), "");
            log.Add(last);
        }

        return [.. log];
    }

    private static byte[] JsonOf(Entry[] log)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { SkipValidation = true });
        var last = default(Entry);
        json.WriteStartArray();
        foreach (var entry in log)
        {
            json.WriteNumberValue(unchecked(entry.Id - last.Id));
            json.WriteNumberValue(entry.Day - last.Day);
            if (entry.Text.Length > 0)
            {
                json.WriteStringValue(entry.Text);
            }

            last = entry;
        }

        json.WriteEndArray();
        json.Flush();
        return bytes.WrittenSpan.ToArray();
    }
}
