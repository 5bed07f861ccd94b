using System.IO.Compression;
using System.Security;
using System.Text;
using System.Xml.Linq;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>
/// Makes a new workbook's first sheet print one page wide, lying down, with its header and a number on each page.
/// SpreadCheetah has no page setup, so that is put into the XML which it has written.
/// </summary>
internal static class PrintSetup
{
    private const int BufferLength = 64 * 1024;
    private const string HeaderHeight = " ht=\"22\"";
    private const string FitToPage = """<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""";

    // No paper size is given, so that it is the printer's own: A4 or Letter.
    private const string Page =
        """<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.35"/>"""
        + """<pageSetup orientation="landscape" fitToWidth="1" fitToHeight="0"/>"""
        + "<headerFooter><oddFooter>&amp;L&amp;A&amp;C&amp;P / &amp;N&amp;R&amp;D</oddFooter></headerFooter>";

    /// <summary>Copies a workbook whose first sheet has this name and holds a Table from row 1 down.</summary>
    /// <param name="tableName">The name to give that Table, if SpreadCheetah had to be given a stand-in.</param>
    public static void CopyWithSetup(Stream workbook, string sheetName, Stream destination, string? tableName = null)
    {
        using var source = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
        using var copy = new ZipArchive(destination, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var entry in source.Entries)
        {
            var xml = new byte[entry.Length];
            using var from = entry.Open();
            from.ReadExactly(xml);

            using var to = copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
            switch (entry.FullName)
            {
                case "xl/worksheets/sheet1.xml":
                    WriteSheet(xml, to);
                    break;
                case "xl/workbook.xml":
                    WriteWorkbook(xml, sheetName, to);
                    break;
                case "xl/tables/table1.xml" when tableName is not null && !Ascii.IsValid(tableName):
                    WriteTable(xml, tableName, to);
                    break;
                default:
                    to.Write(xml);
                    break;
            }
        }
    }

    // The schema fixes the order: the sheet's properties come first, and its page setup before its Tables.
    private static void WriteSheet(ReadOnlySpan<byte> xml, Stream to)
    {
        var rootStart = xml.IndexOf("<worksheet"u8);
        var contentStart = rootStart + xml[rootStart..].IndexOf((byte)'>') + 1;
        var headerTagEnd = xml.IndexOf("<row"u8) + "<row".Length;
        var tablesStart = xml.LastIndexOf("<tableParts"u8);
        to.Write(xml[..contentStart]);
        to.Write(Encoding.UTF8.GetBytes(FitToPage));
        to.Write(xml[contentStart..headerTagEnd]);
        to.Write(Encoding.UTF8.GetBytes(HeaderHeight));
        WriteWithFreeHeights(xml[headerTagEnd..tablesStart], to);
        to.Write(Encoding.UTF8.GetBytes(Page));
        to.Write(xml[tablesStart..]);
    }

    // SpreadCheetah marks each height as chosen by hand, and the row would then not grow when more is typed into it.
    private static void WriteWithFreeHeights(ReadOnlySpan<byte> rows, Stream to)
    {
        var mark = " customHeight=\"1\">"u8;
        var buffer = new BufferedStream(to, BufferLength);
        for (var at = rows.IndexOf(mark); at >= 0; at = rows.IndexOf(mark))
        {
            buffer.Write(rows[..at]);
            rows = rows[(at + mark.Length - 1)..];
        }

        buffer.Write(rows);
        buffer.Flush();
    }

    private static void WriteTable(byte[] xml, string name, Stream to)
    {
        var table = XElement.Load(new MemoryStream(xml));
        table.SetAttributeValue("name", name);
        table.SetAttributeValue("displayName", name);
        table.Save(to, SaveOptions.DisableFormatting);
    }

    private static void WriteWorkbook(byte[] xml, string sheetName, Stream to)
    {
        var header = SecurityElement.Escape($"'{sheetName.Replace("'", "''", StringComparison.Ordinal)}'!$1:$1");
        var titles = $"""<definedName name="_xlnm.Print_Titles" localSheetId="0">{header}</definedName>""";
        var edited = Encoding
            .UTF8.GetString(xml)
            .Replace("</sheets>", $"</sheets><definedNames>{titles}</definedNames>", StringComparison.Ordinal);
        to.Write(Encoding.UTF8.GetBytes(edited));
    }
}
