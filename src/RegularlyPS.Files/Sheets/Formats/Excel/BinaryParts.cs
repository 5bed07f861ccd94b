using System.Text;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Formats.Excel;

/// <summary>The three records of an .xlsb package that lead to its Tables. The names are those of [MS-XLSB].</summary>
internal static class BinaryParts
{
    private const int BrtWbProp = 153;
    private const int BrtBundleSh = 156;
    private const int BrtBeginList = 343;

    public static SheetIndex ReadIndex(ZipPackage zip, string mainPart)
    {
        var ids = new List<string?>();
        var is1904 = false;
        foreach (var (type, body) in Records(zip, mainPart))
        {
            if (type == BrtWbProp)
            {
                is1904 = (body.ReadInt32() & 1) != 0;
            }
            else if (type == BrtBundleSh)
            {
                SkipNumbers(body, 2); // Visibility and tab id.
                ids.Add(ReadText(body));
            }
        }

        return new(is1904, ids);
    }

    /// <summary>The Table, or null if it has no header.</summary>
    public static SheetTable? ReadTable(ZipPackage zip, string part)
    {
        var body = Records(zip, part).First(record => record.Type == BrtBeginList).Body;
        var (firstRow, lastRow) = (body.ReadInt32() + 1, body.ReadInt32() + 1);
        var (firstColumn, lastColumn) = (body.ReadInt32() + 1, body.ReadInt32() + 1);
        SkipNumbers(body, 2); // Kind and id.
        var (headerRows, totalsRows) = (body.ReadInt32(), body.ReadInt32());
        SkipNumbers(body, 8); // Flags, six styles and a connection.
        var (name, displayName) = (ReadText(body), ReadText(body));
        var range = new CellRange(firstRow, firstColumn, lastRow, lastColumn);
        return headerRows == 0 ? null : new(displayName ?? name ?? "", range, totalsRows);
    }

    private static IEnumerable<(int Type, BinaryReader Body)> Records(ZipPackage zip, string part)
    {
        using var stream = zip.Open(part);
        using var content = new MemoryStream();
        stream.CopyTo(content);
        content.Position = 0;
        using var reader = new BinaryReader(content);
        while (content.Position < content.Length)
        {
            var type = reader.Read7BitEncodedInt();
            yield return (type, new(new MemoryStream(ReadBytes(reader, reader.Read7BitEncodedInt()))));
        }
    }

    private static void SkipNumbers(BinaryReader body, int count) => ReadBytes(body, count * sizeof(int));

    private static string? ReadText(BinaryReader body)
    {
        var length = body.ReadInt32();
        return length < 0 ? null : Encoding.Unicode.GetString(ReadBytes(body, checked(length * sizeof(char))));
    }

    private static byte[] ReadBytes(BinaryReader reader, int count) =>
        count <= reader.BaseStream.Length - reader.BaseStream.Position
            ? reader.ReadBytes(count)
            : throw new EndOfStreamException();
}
