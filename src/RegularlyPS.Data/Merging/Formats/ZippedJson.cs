using System.IO.Compression;
using System.Text.Json;
using RegularlyPS.Data.History;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>The form of all that merges keep in the history file. docs/file-formats.md describes each.</summary>
internal static class ZippedJson
{
    // A low level, since a trip compresses three whole households while the user waits.
    private const int CompressionLevel = 2;

    /// <param name="writeMembers">Writes the members of the one object.</param>
    public static byte[] Write(Action<Utf8JsonWriter> writeMembers)
    {
        var bytes = new MemoryStream();
        using (var zipped = new GZipStream(bytes, new ZLibCompressionOptions { CompressionLevel = CompressionLevel }))
        using (var json = new Utf8JsonWriter(zipped, new JsonWriterOptions { SkipValidation = true }))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        return bytes.ToArray();
    }

    /// <summary>Throws <see cref="DamagedStateException"/> if the bytes are missing or not what was written.</summary>
    public static T Read<T>(byte[]? bytes, Func<JsonElement, T> read)
    {
        try
        {
            using var zipped = new GZipStream(new MemoryStream(bytes ?? []), CompressionMode.Decompress);
            using var document = JsonDocument.Parse(zipped);
            return read(document.RootElement);
        }
        catch (Exception exception) when (ChangeJson.IsMalformed(exception))
        {
            throw new DamagedStateException();
        }
    }

    public static List<T> List<T>(this JsonElement parent, string name, Func<JsonElement, T> read) =>
        [.. parent.GetProperty(name).EnumerateArray().Select(read)];

    public static long Number(this JsonElement parent, string name) => parent.GetProperty(name).GetInt64();

    public static string? Text(this JsonElement parent, string name) => parent.GetProperty(name).GetString();

    public static bool IsNull(this JsonElement value) => value.ValueKind == JsonValueKind.Null;

    public static void WritePairs(this Utf8JsonWriter json, string name, IReadOnlyDictionary<long, long> pairs) =>
        ChangeJson.WriteRows(json, name, pairs, pair => [pair.Key, pair.Value]);

    public static Dictionary<long, long> Pairs(this JsonElement parent, string name)
    {
        var pairs = new Dictionary<long, long>();
        foreach (var pair in parent.GetProperty(name).EnumerateArray())
        {
            pairs[pair[0].GetInt64()] = pair[1].GetInt64();
        }

        return pairs;
    }
}
