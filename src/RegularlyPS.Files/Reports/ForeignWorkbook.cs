using System.IO.Compression;
using RegularlyPS.Data.Disk;

namespace RegularlyPS.Files.Reports;

/// <summary>
/// Tells a workbook that the user made from an earlier export of statistics, by content and not by name.
/// </summary>
internal static class ForeignWorkbook
{
    /// <summary>A Table's name is in its part's first element, after the namespaces.</summary>
    private const int TableStartLength = 2000;

    /// <summary>How an .xls begins, and any workbook with a password.</summary>
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    private static ReadOnlySpan<byte> ZipSignature => [0x50, 0x4B, 0x03, 0x04];

    public static bool IsAt(OutputFile file)
    {
        using var stream = FileWork.OpenToRead(file.Path, file.Observer);
        Span<byte> start = stackalloc byte[ZipSignature.Length];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (start.SequenceEqual(ZipSignature))
        {
            return !HoldsOnlyStatistics(stream);
        }

        return start.SequenceEqual(CompoundFileSignature);
    }

    // A sheet or a chart that was added to our workbook is someone's work.
    private static bool HoldsOnlyStatistics(Stream workbook)
    {
        try
        {
            using var zip = new ZipArchive(workbook);
            var hasOneSheet = Parts(zip, "xl/worksheets/").Length == 1;
            var hasNoChart = Parts(zip, "xl/charts/").Length == 0;
            var tables = Parts(zip, "xl/tables/");
            var hasOnlyOurTable = tables.Length == 1 && IsOurTable(tables[0]);
            return hasOneSheet && hasNoChart && hasOnlyOurTable;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private static bool IsOurTable(ZipArchiveEntry table)
    {
        using var reader = new StreamReader(table.Open());
        var buffer = new char[TableStartLength];
        var start = new string(buffer, 0, reader.ReadBlock(buffer));
        return start.Contains($"displayName=\"{WorkbookReport.TableName}\"", StringComparison.Ordinal);
    }

    private static ZipArchiveEntry[] Parts(ZipArchive zip, string folder) =>
        zip
            .Entries.Where(entry => entry.FullName.StartsWith(folder, StringComparison.Ordinal))
            .Where(entry => entry.Name.EndsWith(".xml", StringComparison.Ordinal))
            .ToArray();
}
