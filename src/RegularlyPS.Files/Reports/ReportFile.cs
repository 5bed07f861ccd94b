using System.IO.Compression;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files.Reports;

/// <summary>Where a report goes. It replaces a file, but never a database, and someone's workbook only when forced.</summary>
internal sealed record ReportFile(string Path, bool NoClobber, bool Force)
{
    public const string TableName = "ChoreStatistics";

    public string Extension =>
        System.IO.Path.GetExtension(Path).ToLowerInvariant() is var extension and not ".htm" ? extension : ".html";

    /// <summary>Throws unless the file can be written, and has one of these extensions.</summary>
    public void Check(params string[] extensions)
    {
        CheckReplaceable();
        if (!extensions.Contains(Extension))
        {
            throw Problems.UnknownReportFormat(Path, string.Join(" or ", extensions)).ToException();
        }
    }

    public void Write(Action<Stream> write)
    {
        CheckReplaceable();
        WholeFile.Write(Path, write);
    }

    private void CheckReplaceable()
    {
        WholeFile.CheckReplaceable(Path);
        if (NoClobber && File.Exists(Path))
        {
            throw Problems
                .FileExists(Path, "Choose another path, or leave out -NoClobber to replace it.")
                .ToException();
        }

        if (!Force && File.Exists(Path) && IsForeignWorkbook())
        {
            throw Problems.ForeignWorkbook(Path).ToException();
        }
    }

    // The content decides. An .xls, and any workbook with a password, is a compound file; the others are zip files.
    private bool IsForeignWorkbook()
    {
        using var stream = File.OpenRead(Path);
        Span<byte> start = stackalloc byte[4];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start is [0xD0, 0xCF, 0x11, 0xE0] || (start is [0x50, 0x4B, 3, 4] && !HoldsOnlyStatistics(stream));
    }

    // A sheet or a chart that was added to our workbook is someone's work.
    private static bool HoldsOnlyStatistics(Stream workbook)
    {
        try
        {
            using var zip = new ZipArchive(workbook);
            if (
                Parts(zip, "xl/worksheets/") is not [_]
                || Parts(zip, "xl/charts/") is not []
                || Parts(zip, "xl/tables/") is not [var table]
            )
            {
                return false;
            }

            using var reader = new StreamReader(table.Open());
            var start = new char[2000];
            return start.AsSpan(0, reader.ReadBlock(start)).IndexOf($"displayName=\"{TableName}\"") >= 0;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private static ZipArchiveEntry[] Parts(ZipArchive zip, string folder) =>
        [
            .. zip.Entries.Where(entry =>
                entry.FullName.StartsWith(folder, StringComparison.Ordinal)
                && entry.Name.EndsWith(".xml", StringComparison.Ordinal)
            ),
        ];
}
