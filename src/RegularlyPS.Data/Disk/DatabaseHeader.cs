using System.Buffers.Binary;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.Disk;

/// <summary>What the first hundred bytes of a SQLite file say, read before SQLite gets to touch it.</summary>
internal sealed record DatabaseHeader(bool IsWal, long ExpectedLength, uint ChangeCounter)
{
    public const int ChangeCounterOffset = 24;

    public static DatabaseHeader Read(string path)
    {
        Span<byte> bytes = stackalloc byte[100];
        int length;
        try
        {
            using var file = File.OpenHandle(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            length = RandomAccess.Read(file, bytes, 0);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            var problem =
                Directory.Exists(path) ? Problems.InvalidPath(path, "it is a folder.")
                : File.Exists(path) ? Problems.FileUnreadable(path, exception.Message)
                : Problems.DatabaseNotFound(path);
            throw problem.ToException(exception);
        }

        if (!bytes[..length].StartsWith("SQLite format 3\0"u8))
        {
            throw Problems.NotSqlite(path, isEmpty: length == 0).ToException();
        }

        if (length < bytes.Length)
        {
            throw Problems.DatabaseTruncated(path).ToException();
        }

        var pageSize = BinaryPrimitives.ReadUInt16BigEndian(bytes[16..]) is var size and not 1 ? size : 65536L;
        return new(
            bytes[19] == 2,
            pageSize * BinaryPrimitives.ReadUInt32BigEndian(bytes[28..]),
            BinaryPrimitives.ReadUInt32BigEndian(bytes[ChangeCounterOffset..])
        );
    }
}
