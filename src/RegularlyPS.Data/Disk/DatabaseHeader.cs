using System.Buffers.Binary;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.Disk;

/// <summary>
/// What the first hundred bytes of a SQLite file say, read before SQLite gets to touch it. The offsets are those of
/// "The Database Header" in SQLite's file format.
/// </summary>
internal sealed record DatabaseHeader(bool IsWal, long ExpectedLength, uint ChangeCounter)
{
    public const int ChangeCounterOffset = 24;

    private const int Length = 100;
    private const int PageSizeOffset = 16;
    private const int WriteVersionOffset = 18;
    private const int ReadVersionOffset = 19;
    private const int PageCountOffset = 28;
    private const int SchemaCookieOffset = 40;
    private const int ValidForOffset = 92;
    private const byte JournalVersion = 1;
    private const byte WalVersion = 2;

    // The largest page size does not fit the header's two bytes, and is stored as 1.
    private const int LargestPageSize = 65536;

    /// <summary>
    /// Null if the file is locked. .NET takes a flock for each file that it opens, and on macOS that clashes with the
    /// locks of SQLite in another process. The file is then in use but sound, and SQLite knows how to wait for it.
    /// </summary>
    public static DatabaseHeader? TryRead(string path, Observer observer)
    {
        if (Directory.Exists(path))
        {
            throw Problems.InvalidPath(path, "it is a folder.").ToException();
        }

        if (!File.Exists(path))
        {
            throw Problems.DatabaseNotFound(path).ToException();
        }

        var start = FileWork.Read(path, observer, () => ReadStartUnlessLocked(path));
        return start is null ? null : Parse(start, path);
    }

    public static bool HasSignature(ReadOnlySpan<byte> file) => file.StartsWith("SQLite format 3\0"u8);

    public static bool IsInWalMode(ReadOnlySpan<byte> file) =>
        file.Length >= Length && file[ReadVersionOffset] == WalVersion;

    /// <summary>Whether the file is one of SQLite's, whole or not.</summary>
    public static bool StartsFile(string path, Observer observer) =>
        HasSignature(FileWork.Read(path, observer, () => ReadStart(path)));

    /// <summary>Takes a whole database in memory out of WAL mode.</summary>
    public static void ClearWalMode(Span<byte> file)
    {
        file[WriteVersionOffset] = JournalVersion;
        file[ReadVersionOffset] = JournalVersion;
    }

    private static byte[] ReadStart(string path)
    {
        using var file = FileWork.Open(path);
        var bytes = new byte[Length];
        Array.Resize(ref bytes, file.ReadAtLeast(bytes, Length, throwOnEndOfStream: false));
        return bytes;
    }

    /// <summary>
    /// A connection that stays open while its file is replaced keeps its cached pages and schema, unless the change
    /// counter and the schema cookie differ from those that it last saw.
    /// </summary>
    public static void SetCacheCounters(Span<byte> file, int value)
    {
        foreach (var offset in (ReadOnlySpan<int>)[ChangeCounterOffset, SchemaCookieOffset, ValidForOffset])
        {
            BinaryPrimitives.WriteInt32BigEndian(file[offset..], value);
        }
    }

    private static byte[]? ReadStartUnlessLocked(string path)
    {
        try
        {
            return ReadStart(path);
        }
        catch (IOException exception) when (!OperatingSystem.IsWindows() && FileFailure.IsHeld(exception))
        {
            return null;
        }
    }

    private static DatabaseHeader Parse(ReadOnlySpan<byte> bytes, string path)
    {
        if (!HasSignature(bytes))
        {
            throw Problems.NotSqlite(path, bytes.IsEmpty).ToException();
        }

        if (bytes.Length < Length)
        {
            throw Problems.DatabaseTruncated(path).ToException();
        }

        var storedPageSize = BinaryPrimitives.ReadUInt16BigEndian(bytes[PageSizeOffset..]);
        long pageSize = storedPageSize == 1 ? LargestPageSize : storedPageSize;
        return new DatabaseHeader(
            IsWal: IsInWalMode(bytes),
            ExpectedLength: pageSize * BinaryPrimitives.ReadUInt32BigEndian(bytes[PageCountOffset..]),
            ChangeCounter: BinaryPrimitives.ReadUInt32BigEndian(bytes[ChangeCounterOffset..])
        );
    }
}
