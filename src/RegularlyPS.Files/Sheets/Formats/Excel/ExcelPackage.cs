using System.Globalization;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Formats.Excel;

/// <summary>What a workbook's main part says: its date system, and by which relation each sheet is found.</summary>
internal sealed record SheetIndex(bool Is1904, List<string?> RelationIds);

/// <summary>
/// What ExcelDataReader does not tell of an .xlsx or .xlsb package: each sheet's part and Tables, and the date system.
/// Elements are known by their local names, so Strict Open XML reads the same.
/// </summary>
internal sealed class ExcelPackage
{
    private readonly List<Relation> _relations;
    private readonly SheetIndex _index;

    public ExcelPackage(ZipPackage zip, string mainPart)
    {
        Zip = zip;
        IsBinary = mainPart.EndsWith(".bin", StringComparison.OrdinalIgnoreCase);
        _relations = RelationsOf(zip, mainPart);
        _index = IsBinary ? BinaryParts.ReadIndex(zip, mainPart) : ReadIndex(mainPart);
    }

    public ZipPackage Zip { get; }

    public bool IsBinary { get; }

    public bool Is1904 => _index.Is1904;

    /// <summary>Whether any sheet may have merged cells.</summary>
    public bool MayHaveMerges =>
        IsBinary || _relations.Exists(sheet => IsPresent(sheet, "worksheet") && Zip.Mentions(sheet.Part, "mergeCell"));

    public static string FindMainPart(ZipPackage zip) =>
        RelationsOf(zip, "").Find(relation => relation.Type == "officeDocument")?.Part ?? "xl/workbook.xml";

    /// <summary>The part of the sheet at this position, or null if it is a chart or the like.</summary>
    public string? SheetPart(int position)
    {
        var id = _index.RelationIds.ElementAtOrDefault(position);
        return _relations.Find(relation => relation.Id == id && relation.Type == "worksheet")?.Part;
    }

    /// <summary>The sheet's Tables that have a header.</summary>
    public List<SheetTable> TablesOn(string sheetPart) =>
        [
            .. RelationsOf(Zip, sheetPart)
                .Where(relation => IsPresent(relation, "table"))
                .Select(table => IsBinary ? BinaryParts.ReadTable(Zip, table.Part) : ReadTable(table.Part))
                .OfType<SheetTable>(),
        ];

    public int CountSharedStrings() =>
        _relations.Find(relation => IsPresent(relation, "sharedStrings")) is { } strings
            ? Zip.Elements(strings.Part).Count(xml => xml.LocalName == "si")
            : 0;

    private static List<Relation> RelationsOf(ZipPackage zip, string part)
    {
        var nameStart = part.LastIndexOf('/') + 1;
        var folder = part[..nameStart];
        var listing = $"{folder}_rels/{part[nameStart..]}.rels";
        var relations = new List<Relation>();
        foreach (var xml in zip.Has(listing) ? zip.Elements(listing) : [])
        {
            if (xml.LocalName == "Relationship" && xml["TargetMode"] != "External")
            {
                var type = (xml["Type"] ?? "").Split('/')[^1];
                relations.Add(new(xml["Id"], type, Resolve(folder, xml["Target"] ?? "")));
            }
        }

        return relations;
    }

    private static string Resolve(string folder, string target)
    {
        var path = Uri.UnescapeDataString(target.StartsWith('/') ? target : folder + target);
        var steps = new List<string>();
        foreach (var step in path.Split('/', '\\'))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step is not ("" or "." or ".."))
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }

    private bool IsPresent(Relation relation, string type) => relation.Type == type && Zip.Has(relation.Part);

    private SheetIndex ReadIndex(string mainPart)
    {
        const string Transitional = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        const string Strict = "http://purl.oclc.org/ooxml/officeDocument/relationships";

        var ids = new List<string?>();
        var is1904 = false;
        foreach (var xml in Zip.Elements(mainPart))
        {
            if (xml.LocalName == "workbookPr")
            {
                is1904 |= xml["date1904"] is "1" or "true";
            }
            else if (xml.LocalName == "sheet")
            {
                ids.Add(xml["id", Transitional] ?? xml["id", Strict]);
            }
        }

        return new(is1904, ids);
    }

    private SheetTable? ReadTable(string part)
    {
        using var xml = Zip.OpenXml(part);
        xml.MoveToContent();
        if (xml["headerRowCount"] == "0")
        {
            return null;
        }

        var totalsRows = int.Parse(xml["totalsRowCount"] ?? "0", CultureInfo.InvariantCulture);
        return new(xml["displayName"] ?? xml["name"] ?? "", CellRange.Parse(xml["ref"] ?? ""), totalsRows);
    }

    /// <summary>A part that another refers to, with the last word of its type, such as <c>worksheet</c>.</summary>
    private sealed record Relation(string? Id, string Type, string Part);
}
