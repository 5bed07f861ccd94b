using System.Globalization;
using System.IO.Compression;
using System.Xml;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>
/// Reads .xlsx and .xlsm. ExcelDataReader 3.6.0 sees neither Tables, error cells, formulas without a result, Strict workbooks nor
/// LibreOffice's 1904 flag, and parses each sheet twice: making up for that takes a pass over the same XML, so that pass does it all.
/// </summary>
internal static class XlsxWorkbook
{
    public static Workbook Open(string path, byte[] content, Action? pulse) =>
        XlsxPackage.Guard(path, () => Open(path, new ZipArchive(new MemoryStream(content)), pulse));

    public static Workbook Open(string path, ZipArchive archive, Action? pulse)
    {
        var package = new XlsxPackage(path, archive);
        var main = MainPart(package);
        var related = package.Related(main);
        var (listed, is1904, isStrict) = ReadSheetList(package, main);
        var strings = new Lazy<string[]>(() => Part("sharedStrings") is { } part ? ReadStrings(package, part) : []);
        var formats = new Lazy<CellFormat?[]>(() => Part("styles") is { } part ? ReadFormats(package, part) : []);
        var sheets =
            from sheet in listed
            join relation in related on sheet.Id equals relation.Id
            where relation.Type == "worksheet"
            select new Worksheet(sheet.Name, sheet.IsHidden, ReadTables(package, relation.Part), rows =>
                XlsxPackage.Guard(path, () =>
                    new XlsxSheet(new(path, sheet.Name), strings.Value, formats.Value, is1904).Read(
                        package,
                        relation.Part,
                        rows,
                        pulse
                    )
                )
            );
        return new(FileKind.Xlsx, [.. sheets]) { Is1904 = is1904, IsStrict = isStrict };

        string? Part(string type) => related.Find(relation => relation.Type == type && package.Has(relation.Part)).Part;
    }

    private static string MainPart(XlsxPackage package)
    {
        var main = package.Related("").Find(relation => relation.Type == "officeDocument").Part ?? "xl/workbook.xml";
        var kind =
            main.EndsWith(".bin", StringComparison.OrdinalIgnoreCase) ? "a binary workbook (.xlsb)"
            : package.Has("content.xml") ? "an OpenDocument file (.ods)"
            : package.Has("Index/Document.iwa") || package.Has("Index.zip") ? "a Numbers file"
            : main.StartsWith("word/", StringComparison.Ordinal) || main.StartsWith("ppt/", StringComparison.Ordinal)
                ? "a Word or PowerPoint document"
            : !package.Has(main) && !package.Has("[Content_Types].xml") ? "a zip archive of something else"
            : null;
        return kind is null ? main : throw Problems.UnsupportedFormat(package.Path, kind).ToException();
    }

    private static (List<(string Name, bool IsHidden, string? Id)> Sheets, bool Is1904, bool IsStrict) ReadSheetList(
        XlsxPackage package,
        string part
    )
    {
        var sheets = new List<(string, bool, string?)>();
        var (is1904, isStrict) = (false, false);
        foreach (var xml in package.Elements(part))
        {
            isStrict |= xml.Depth == 0 && xml.NamespaceURI.Contains("purl.oclc.org", StringComparison.Ordinal);
            is1904 |= xml.LocalName == "workbookPr" && xml["date1904"] is "1" or "true";
            if (xml.LocalName == "sheet")
            {
                var id = xml["id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships"]
                    ?? xml["id", "http://purl.oclc.org/ooxml/officeDocument/relationships"];
                sheets.Add((XlsxText.Decode(xml["name"] ?? ""), xml["state"] is "hidden" or "veryHidden", id));
            }
        }

        return (sheets, is1904, isStrict);
    }

    private static List<SheetTable> ReadTables(XlsxPackage package, string sheet) =>
        [
            .. package
                .Related(sheet)
                .Where(relation => relation.Type == "table" && package.Has(relation.Part))
                .SelectMany(relation => package.Elements(relation.Part).Take(1))
                .Where(xml => xml["headerRowCount"] != "0")
                .Select(xml => new SheetTable(
                    xml["displayName"] ?? xml["name"] ?? "",
                    CellRange.Parse(xml["ref"] ?? ""),
                    Number(xml, "totalsRowCount")
                )),
        ];

    private static string[] ReadStrings(XlsxPackage package, string part)
    {
        var text = new XlsxText();
        return [.. package.Elements(part).Where(xml => xml.LocalName == "si").Select(text.Read)];
    }

    private static CellFormat?[] ReadFormats(XlsxPackage package, string part)
    {
        var codes = new Dictionary<int, string>();
        var formats = new List<CellFormat?>();
        var section = "";
        foreach (var xml in package.Elements(part))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            if (section == "numFmts" && xml.LocalName == "numFmt")
            {
                codes[Number(xml, "numFmtId")] = xml["formatCode"] ?? "";
            }
            else if (section == "cellXfs" && xml.LocalName == "xf")
            {
                var id = Number(xml, "numFmtId");
                formats.Add(codes.TryGetValue(id, out var code) ? CellFormat.Custom(code) : CellFormat.BuiltIn(id));
            }
        }

        return [.. formats];
    }

    private static int Number(XmlReader xml, string attribute) =>
        int.Parse(xml[attribute] ?? "0", CultureInfo.InvariantCulture);
}
