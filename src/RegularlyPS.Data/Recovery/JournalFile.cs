using System.Buffers.Binary;
using System.Text;
using RegularlyPS.Data.Disk;

namespace RegularlyPS.Data.Recovery;

/// <summary>
/// The little that we read of a journal ourselves, by "The Rollback Journal" in SQLite's file format.
/// </summary>
internal sealed class JournalFile(byte[] bytes)
{
    private const int RecordCountOffset = 8;
    private const int SectorSizeOffset = 20;
    private const int PageSizeOffset = 24;
    private const int NumberSize = 4;

    // After a super-journal's name: its length, its checksum, and the magic number.
    private const int NameSuffixSize = 16;

    private static ReadOnlySpan<byte> Magic => [0xd9, 0xd5, 0x05, 0xf9, 0x20, 0xa1, 0x63, 0xd7];

    /// <summary>The full path of the file that stands for a commit of several databases, if this is one.</summary>
    public string? SuperJournal
    {
        get
        {
            var nameEnd = bytes.Length - NameSuffixSize;
            if (nameEnd < 0 || !bytes.AsSpan().EndsWith(Magic) || NumberAt(nameEnd) > nameEnd)
            {
                return null;
            }

            var nameLength = (int)NumberAt(nameEnd);
            return Encoding.UTF8.GetString(bytes, nameEnd - nameLength, nameLength);
        }
    }

    /// <summary>Where the record that names <see cref="SuperJournal"/> begins. It is the last.</summary>
    public long SuperJournalOffset =>
        bytes.Length - NameSuffixSize - NumberAt(bytes.Length - NameSuffixSize) - NumberSize;

    /// <summary>The database's change counter before the write, if the journal holds the first page.</summary>
    public long? OldChangeCounter()
    {
        // A record is a page's number, the page, and a checksum. The first stands one sector into the file.
        var recordSize = NumberSize + NumberAt(PageSizeOffset) + NumberSize;
        var start = NumberAt(SectorSizeOffset);
        var end = Math.Min(bytes.Length, start + (NumberAt(RecordCountOffset) * recordSize));
        for (var record = start; record + recordSize <= end; record += recordSize)
        {
            if (NumberAt(record) == 1)
            {
                return NumberAt(record + NumberSize + DatabaseHeader.ChangeCounterOffset);
            }
        }

        return null;
    }

    private long NumberAt(long offset) =>
        offset + NumberSize <= bytes.Length ? BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan((int)offset)) : 0;
}
