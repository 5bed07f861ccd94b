using System.Globalization;
using System.Xml;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>One pass over a worksheet's XML.</summary>
internal sealed class XlsxSheet(GridBuilder grid, string[] strings, CellFormat?[] formats, bool is1904)
{
    private static readonly CellError NoResult = new(null);

    private readonly XlsxText _text = new();

    public Grid Read(XlsxPackage package, string part, int mostRows, Action? pulse)
    {
        using var xml = package.Open(part);
        var (row, column) = (0, 0);
        while (grid.RowCount < mostRows && xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                // Rows and cells need not say where they stand.
                case "row" when xml.Depth == 2:
                    pulse?.Invoke();
                    (row, column) = (
                        xml["r"] is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1,
                        0
                    );
                    break;
                case "c" when xml.Depth == 3:
                    column = CellRange.ColumnOf(xml["r"]) is > 0 and var stated ? stated : column + 1;
                    grid.Add(row, column, xml.IsEmptyElement ? null : ReadCell(xml));
                    break;
                case "mergeCell":
                    grid.Merge(CellRange.Parse(xml["ref"] ?? ""));
                    break;
            }
        }

        return grid.Build() with
        {
            Is1904 = is1904,
        };
    }

    private object? ReadCell(XmlReader xml)
    {
        var (type, style) = (xml["t"], xml["s"]);
        var format =
            style is not null && uint.Parse(style, CultureInfo.InvariantCulture) is var index && index < formats.Length
                ? formats[index]
                : null;
        var hasFormula = false;
        object? value = null;
        while (xml.Read() && xml.Depth > 3)
        {
            switch (xml.NodeType == XmlNodeType.Element && xml.Depth == 4 ? xml.LocalName : null)
            {
                case "f":
                    hasFormula = true;
                    break;
                case "v":
                    value = Convert(_text.ReadValue(xml), type, format);
                    break;
                case "is":
                    value = _text.Read(xml);
                    break;
            }
        }

        return value ?? (hasFormula ? NoResult : null);
    }

    private object? Convert(ReadOnlySpan<char> text, string? type, CellFormat? format) =>
        type switch
        {
            "str" or "inlineStr" => XlsxText.Decode(text.ToString()),
            _ when text.IsWhiteSpace() => null,
            "s" => strings[int.Parse(text, CultureInfo.InvariantCulture)],
            "b" => text is "1" or "true",
            "e" => new CellError(text.ToString()),
            "d" => DateTimeOffset.TryParse(
                text,
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeUniversal,
                out var moment
            )
                ? format?.Apply(moment.DateTime) ?? moment.DateTime
                : text.ToString(),
            _ => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? format?.Apply(number, is1904) ?? number
                : text.ToString(),
        };
}
