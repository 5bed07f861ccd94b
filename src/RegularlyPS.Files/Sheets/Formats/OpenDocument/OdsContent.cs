using System.Globalization;
using System.Xml;

namespace RegularlyPS.Files.Sheets.Formats.OpenDocument;

/// <summary>A filled cell, which may stand for several side by side, or be merged with others.</summary>
internal sealed record OdsCell(long Column, int Count, object Value, int RowsSpanned, int ColumnsSpanned);

/// <summary>A filled row, which may stand for several alike.</summary>
internal sealed record OdsRow(long Number, int Count, List<OdsCell> Cells);

internal sealed record OdsSheet(string Name, bool IsHidden, List<OdsRow> Rows);

/// <summary>One pass over an .ods file's content.xml. Repeats are left as counts, so empty ones cost nothing.</summary>
internal sealed class OdsContent(XmlReader xml, Action? throwIfCancelled)
{
    private const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Style = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";

    public List<OdsSheet> ReadSheets()
    {
        var sheets = new List<OdsSheet>();
        var hidingStyles = new HashSet<string?>();
        string? style = null;
        foreach (var name in Descendants())
        {
            if (name == "style")
            {
                style = xml["name", Style];
            }
            else if (name == "table-properties" && xml["display", Table] == "false")
            {
                hidingStyles.Add(style);
            }
            else if (name == "table" && xml.NamespaceURI == Table)
            {
                var isHidden = hidingStyles.Contains(xml["style-name", Table]);
                sheets.Add(new(xml["name", Table] ?? $"Sheet{sheets.Count + 1}", isHidden, ReadRows()));
            }
        }

        return sheets;
    }

    // Rows may stand in groups, and in a block of rows to repeat on each printed page.
    private List<OdsRow> ReadRows()
    {
        var rows = new List<OdsRow>();
        var number = 1L;
        foreach (var _ in Descendants().Where(name => name == "table-row"))
        {
            throwIfCancelled?.Invoke();
            var row = new OdsRow(number, Count("number-rows-repeated"), ReadCells());
            number += row.Count;
            if (row.Cells.Count > 0)
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    // A covered cell lies under a merged one, and whatever it still holds is not shown.
    private List<OdsCell> ReadCells()
    {
        var cells = new List<OdsCell>();
        var column = 1L;
        foreach (var name in Descendants().Where(name => name is "table-cell" or "covered-table-cell"))
        {
            var count = Count("number-columns-repeated");
            var (rowsSpanned, columnsSpanned) = (Count("number-rows-spanned"), Count("number-columns-spanned"));
            if (OdsValue.Read(xml) is { } value && name == "table-cell")
            {
                cells.Add(new(column, count, value, rowsSpanned, columnsSpanned));
            }

            column += count;
        }

        return cells;
    }

    private int Count(string attribute)
    {
        var count = int.Parse(xml[attribute, Table] ?? "1", CultureInfo.InvariantCulture);
        return Math.Max(count, 1);
    }

    /// <summary>Stops on each element within the present one, or within the document, and gives its name.</summary>
    private IEnumerable<string> Descendants()
    {
        xml.MoveToContent();
        var depth = xml.Depth;
        var hasContent = !xml.IsEmptyElement;
        while (hasContent && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml.LocalName;
            }
        }
    }
}
