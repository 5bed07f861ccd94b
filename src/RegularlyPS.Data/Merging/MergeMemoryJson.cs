using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>The merge memory as the history file holds it: gzipped JSON, as docs/two-phones.md describes.</summary>
[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Metadata,
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    IgnoreReadOnlyProperties = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    UseStringEnumConverter = true,
    Converters = [typeof(DateConverter), typeof(LogConverter)]
)]
[JsonSerializable(typeof(MergeMemory))]
internal sealed partial class MergeMemoryJson : JsonSerializerContext
{
    public static byte[] Write(MergeMemory memory)
    {
        var bytes = new MemoryStream();
        using (var zipped = new GZipStream(bytes, new ZLibCompressionOptions { CompressionLevel = 2 }))
        {
            JsonSerializer.Serialize(zipped, memory, Default.MergeMemory);
        }

        return bytes.ToArray();
    }

    /// <summary>Null if the bytes are not what <see cref="Write"/> makes.</summary>
    public static MergeMemory? Read(byte[] bytes)
    {
        try
        {
            using var zipped = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
            return JsonSerializer.Deserialize(zipped, Default.MergeMemory);
        }
        catch (Exception exception) when (exception is InvalidDataException or JsonException or ArgumentException)
        {
            return null;
        }
    }

    internal sealed class DateConverter : JsonConverter<StoredDate>
    {
        public override StoredDate Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Domain.Households.StoredDate.Parse(reader.GetString());

        public override void Write(Utf8JsonWriter writer, StoredDate value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Text);
    }

    /// <summary>One flat array: for each entry its id and day as steps from the one before, then its note if it has one.</summary>
    internal sealed class LogConverter : JsonConverter<Entry[]>
    {
        public override Entry[] Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var (log, last) = (new List<Entry>(), default(Entry));
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                if (reader.TokenType == JsonTokenType.String)
                {
                    log[^1] = last with { Text = reader.GetString()! };
                    continue;
                }

                var id = last.Id + reader.GetInt64();
                reader.Read();
                log.Add(last = new(id, last.Day + reader.GetInt32(), ""));
            }

            return [.. log];
        }

        public override void Write(Utf8JsonWriter writer, Entry[] value, JsonSerializerOptions options)
        {
            var last = default(Entry);
            writer.WriteStartArray();
            foreach (var entry in value)
            {
                writer.WriteNumberValue(entry.Id - last.Id);
                writer.WriteNumberValue(entry.Day - last.Day);
                if (entry.Text.Length > 0)
                {
                    writer.WriteStringValue(entry.Text);
                }

                last = entry;
            }

            writer.WriteEndArray();
        }
    }
}
