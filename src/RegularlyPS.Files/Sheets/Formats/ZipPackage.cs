using System.IO.Compression;
using System.Text;
using System.Xml;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files.Sheets.Formats;

/// <summary>The parts of a zip archive, which is what .xlsx, .xlsb and .ods files are.</summary>
internal sealed class ZipPackage
{
    private const long LargestUnpacked = 1024L * 1024 * 1024;
    private const int BlockLength = 64 * 1024;
    private const int LongestWord = 64;

    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);

    public ZipPackage(string path, byte[] content)
    {
        Content = content;

        // .NET unpacks no more than an entry declares, so the declared sizes can be trusted.
        foreach (var entry in new ZipArchive(new MemoryStream(content)).Entries)
        {
            UnpackedLength += entry.Length;
            _parts[entry.FullName.Replace('\\', '/').TrimStart('/')] = entry;
        }

        if (UnpackedLength > LargestUnpacked)
        {
            throw Problems.SheetTooLarge($"'{path}'", "1 GB unpacked").ToException();
        }
    }

    public byte[] Content { get; }

    public double UnpackedLength { get; }

    public IEnumerable<string> Parts => _parts.Keys;

    /// <summary>An archive starts with its first entry, or with its end if it is empty.</summary>
    public static bool IsZip(ReadOnlySpan<byte> content) =>
        content.StartsWith("PK\u0003\u0004"u8) || content.StartsWith("PK\u0005\u0006"u8);

    public bool Has(string part) => _parts.ContainsKey(part);

    public long LengthOf(string part) => _parts[part].Length;

    public Stream Open(string part) =>
        _parts.TryGetValue(part, out var entry) ? entry.Open() : throw new InvalidDataException($"No part {part}.");

    // Control characters are not XML, but some programs write them into notes.
    public XmlReader OpenXml(string part) =>
        XmlReader.Create(
            Open(part),
            new XmlReaderSettings
            {
                CheckCharacters = false,
                CloseInput = true,
                IgnoreComments = true,
                IgnoreProcessingInstructions = true,
            }
        );

    /// <summary>The reader, standing on each element of the part in turn.</summary>
    public IEnumerable<XmlReader> Elements(string part)
    {
        using var xml = OpenXml(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>A copy of the archive, in which <paramref name="write"/> writes the parts that change.</summary>
    public byte[] Copy(Func<string, bool> changes, Action<string, Stream> write)
    {
        using var copy = new MemoryStream();
        using (var archive = new ZipArchive(copy, ZipArchiveMode.Create))
        {
            foreach (var part in Parts)
            {
                using var destination = archive.CreateEntry(part).Open();
                if (changes(part))
                {
                    write(part, destination);
                    continue;
                }

                using var source = Open(part);
                source.CopyTo(destination);
            }
        }

        return copy.ToArray();
    }

    /// <summary>Whether any of the words occurs in the part. That is found far faster than it is parsed.</summary>
    public bool Mentions(string part, params string[] words)
    {
        var sought = Array.ConvertAll(words, Encoding.UTF8.GetBytes);
        using var stream = Open(part);
        var block = new byte[BlockLength];
        var carried = 0;
        while (true)
        {
            var length = carried + stream.Read(block, carried, block.Length - carried);
            if (length == carried)
            {
                return false;
            }

            if (Array.Exists(sought, word => block.AsSpan(0, length).IndexOf(word) >= 0))
            {
                return true;
            }

            // A word may lie across two blocks.
            carried = Math.Min(LongestWord, length);
            block.AsSpan(length - carried, carried).CopyTo(block);
        }
    }
}
