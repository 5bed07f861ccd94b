using System.IO.Compression;
using System.Text.Json;

namespace RegularlyPS.Data.Disk;

/// <summary>
/// Gzipped JSON, the form of all that the history file and a workbook's memory hold. docs/file-formats.md describes each.
/// </summary>
internal static class ZippedJson
{
    // A low level, since a trip compresses three whole households while the user waits.
    private const int CompressionLevel = 2;

    // The writer holds back all that it is given until it is flushed, and a change may have a million rows.
    private const int BlockLength = 64 * 1024;

    /// <param name="writeMembers">Writes the members of the one object.</param>
    public static byte[] Write(Action<Utf8JsonWriter> writeMembers) =>
        WriteValue(json =>
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        });

    public static byte[] WriteValue(Action<Utf8JsonWriter> write)
    {
        var bytes = new MemoryStream();
        using (var zipped = new GZipStream(bytes, new ZLibCompressionOptions { CompressionLevel = CompressionLevel }))
        using (var json = new Utf8JsonWriter(zipped, new JsonWriterOptions { SkipValidation = true }))
        {
            write(json);
        }

        return bytes.ToArray();
    }

    /// <summary>Null if the bytes are missing, are not what was written, or unpack to more than the limit.</summary>
    public static T? Read<T>(byte[]? bytes, Func<JsonElement, T?> read, int largestUnpacked = int.MaxValue)
        where T : class
    {
        if (bytes is null)
        {
            return null;
        }

        try
        {
            using var document = JsonDocument.Parse(Unpack(bytes, largestUnpacked));
            return read(document.RootElement);
        }
        catch (Exception exception) when (IsMalformed(exception))
        {
            return null;
        }
    }

    /// <summary>Writes each row as an array of whole numbers and texts.</summary>
    public static void WriteRows<T>(
        this Utf8JsonWriter json,
        string name,
        IEnumerable<T> rows,
        Func<T, object?[]> valuesOf
    )
    {
        json.WriteStartArray(name);
        foreach (var row in rows)
        {
            WriteRow(json, valuesOf(row));
        }

        json.WriteEndArray();
    }

    public static void FlushIfFull(this Utf8JsonWriter json)
    {
        if (json.BytesPending > BlockLength)
        {
            json.Flush();
        }
    }

    public static List<T> List<T>(this JsonElement parent, string name, Func<JsonElement, T> read) =>
        [.. parent.GetProperty(name).EnumerateArray().Select(read)];

    public static long Number(this JsonElement parent, string name) => parent.GetProperty(name).GetInt64();

    public static string? Text(this JsonElement parent, string name) => parent.GetProperty(name).GetString();

    public static bool IsNull(this JsonElement value) => value.ValueKind == JsonValueKind.Null;

    public static void WritePairs(this Utf8JsonWriter json, string name, IReadOnlyDictionary<long, long> pairs) =>
        json.WriteRows(name, pairs, pair => [pair.Key, pair.Value]);

    public static Dictionary<long, long> Pairs(this JsonElement parent, string name)
    {
        var pairs = new Dictionary<long, long>();
        foreach (var pair in parent.GetProperty(name).EnumerateArray())
        {
            pairs[pair[0].GetInt64()] = pair[1].GetInt64();
        }

        return pairs;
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
        json.FlushIfFull();
    }

    private static ReadOnlyMemory<byte> Unpack(byte[] bytes, int largest)
    {
        using var zipped = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
        var content = new MemoryStream();
        var block = new byte[BlockLength];
        for (var count = zipped.Read(block); count > 0; count = zipped.Read(block))
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(content.Length + count, largest);
            content.Write(block, 0, count);
        }

        return content.GetBuffer().AsMemory(0, (int)content.Length);
    }

    // Not gzip, not JSON, or JSON with a property, a value or a role that is missing or of another kind.
    private static bool IsMalformed(Exception exception) =>
        exception
            is InvalidDataException
                or JsonException
                or KeyNotFoundException
                or IndexOutOfRangeException
                or InvalidOperationException
                or FormatException
                or OverflowException
                or ArgumentException;
}
