using System.Text.Json;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>
/// Where the entries of a <see cref="LogDigest"/> lie in a very long log, which we may not index. Each write leaves them
/// in the history file, so that a list of tasks needs no scan. Nothing is lost without them.
/// </summary>
/// <param name="Checksum">Of those entries and the log's last. It shows an edit that a coarse file time hides.</param>
internal sealed record LogBookmarks(HashSet<long> TaskIds, HashSet<long> EntryIds, long Checksum)
{
    public const string MemoryName = "bookmarks";

    /// <summary>Null if the bytes are missing or damaged, or if the database has been written or replaced since.</summary>
    public static LogBookmarks? Read(byte[]? bytes, string databasePath) =>
        ZippedJson.Read(bytes, root =>
            root.Number("written") == LastWritten(databasePath)
                ? new LogBookmarks(Ids(root, "tasks"), Ids(root, "entries"), root.Number("checksum"))
                : null
        );

    public static long ChecksumOf(IEnumerable<LogRow> entries)
    {
        var sum = 0L;
        foreach (var entry in entries)
        {
            var ofEntry = Mixed(Mixed(entry.Id, entry.TaskId), entry.Date.Day?.DayNumber ?? -1);

            // A scan reads only the notes that have a bracket.
            foreach (var letter in entry.Note.Contains('[') ? entry.Note : "")
            {
                ofEntry = Mixed(ofEntry, letter);
            }

            sum = unchecked(sum + ofEntry);
        }

        return sum;
    }

    public byte[] ToBytes(string databasePath) =>
        ZippedJson.Write(json =>
        {
            WriteIds(json, "tasks", TaskIds);
            WriteIds(json, "entries", EntryIds);
            json.WriteNumber("checksum", Checksum);
            json.WriteNumber("written", LastWritten(databasePath));
        });

    // A write in WAL mode leaves the database's own time as it was.
    private static long LastWritten(string databasePath) =>
        Math.Max(
            File.GetLastWriteTimeUtc(databasePath).Ticks,
            File.GetLastWriteTimeUtc(SideFiles.Wal(databasePath)).Ticks
        );

    // The prime is FNV's.
    private static long Mixed(long hash, long value) => unchecked(((hash * 1099511628211) ^ value) * 1099511628211);

    private static HashSet<long> Ids(JsonElement root, string name) => [.. root.List(name, id => id.GetInt64())];

    private static void WriteIds(Utf8JsonWriter json, string name, HashSet<long> ids)
    {
        json.WriteStartArray(name);
        foreach (var id in ids)
        {
            json.WriteNumberValue(id);
        }

        json.WriteEndArray();
    }
}
