using System.Globalization;
using System.Xml;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Files.Sheets.Formats;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>
/// Whoever colours a whole sheet may leave a million empty rows, which the Open XML SDK would need gigabytes to hold.
/// They are set aside while the workbook is edited, and streamed back into it afterwards.
/// </summary>
internal sealed class EmptyRows
{
    // A smaller sheet is held in memory with ease.
    private const long LargeSheet = 8 * 1024 * 1024;

    // These stay, so that new chores find the look that was made ready for them.
    private const int EmptyRowsKept = 1000;
    private const int RowDepth = 2;

    private readonly ZipPackage _original;
    private readonly Dictionary<string, int> _lastKeptRows = new(StringComparer.OrdinalIgnoreCase);

    public EmptyRows(ZipPackage original)
    {
        _original = original;
        foreach (var part in original.Parts.Where(IsLargeSheet))
        {
            var (lastFilled, last) = LastRows(part);
            if (last > lastFilled + EmptyRowsKept)
            {
                _lastKeptRows[part] = lastFilled + EmptyRowsKept;
            }
        }
    }

    /// <summary>The workbook without the empty rows at the end of its sheets.</summary>
    public byte[] SetAside() =>
        _lastKeptRows.Count == 0
            ? _original.Content
            : Rewrite(_original, (part, from, to) => CopySheet(from, to, _lastKeptRows[part], addRows: null));

    /// <param name="rowsPushed">For a sheet's part, how far its last rows have moved down.</param>
    public byte[] PutBack(string path, byte[] edited, Func<string, int> rowsPushed)
    {
        if (_lastKeptRows.Count == 0)
        {
            return edited;
        }

        return Rewrite(new ZipPackage(path, edited), Complete);

        void Complete(string part, XmlReader from, XmlWriter to)
        {
            from.MoveToContent();
            var namespaceUri = from.NamespaceURI;
            CopySheet(from, to, Ranges.MaxRow, last => CopyEmptyRows(part, to, namespaceUri, last, rowsPushed(part)));
        }
    }

    private static bool IsRow(XmlReader xml) =>
        xml is { NodeType: XmlNodeType.Element, Depth: RowDepth, LocalName: "row" };

    // A row need not give its number.
    private static int NumberOf(XmlReader row, int above) =>
        row["r"] is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : above + 1;

    /// <summary>Copies a sheet up to a row. <paramref name="addRows"/> is told the last row that there was.</summary>
    private static void CopySheet(XmlReader from, XmlWriter to, int lastRow, Action<int>? addRows)
    {
        from.MoveToContent();
        CopyElement(from, to, CopySection);

        void CopySection()
        {
            if (from.LocalName != "sheetData")
            {
                to.WriteNode(from, defattr: false);
                return;
            }

            var row = 0;
            CopyElement(from, to, () => row = CopyRow(row), beforeEnd: () => addRows?.Invoke(row));
        }

        int CopyRow(int above)
        {
            var row = NumberOf(from, above);
            if (row <= lastRow)
            {
                to.WriteNode(from, defattr: false);
            }
            else
            {
                from.Skip();
            }

            return row;
        }
    }

    /// <summary>Copies an element's tags, and leaves each child to <paramref name="copyChild"/>.</summary>
    private static void CopyElement(XmlReader from, XmlWriter to, Action copyChild, Action? beforeEnd = null)
    {
        var depth = from.Depth;
        to.WriteStartElement(from.Prefix, from.LocalName, from.NamespaceURI);
        to.WriteAttributes(from, defattr: false);
        from.Read();
        while (from.Depth > depth)
        {
            if (from.NodeType == XmlNodeType.Element)
            {
                copyChild();
            }
            else
            {
                from.Read();
            }
        }

        beforeEnd?.Invoke();
        to.WriteEndElement();
    }

    // Writes an empty row or cell with its look, and with its address changed to this row.
    private static void StartElement(XmlReader from, XmlWriter to, string namespaceUri, int row)
    {
        var isRow = IsRow(from);
        to.WriteStartElement(from.LocalName, namespaceUri);
        if (isRow)
        {
            to.WriteAttributeString("r", row.ToString(CultureInfo.InvariantCulture));
        }

        while (from.MoveToNextAttribute())
        {
            if (from.Name != "r")
            {
                to.WriteAttributeString(from.Prefix, from.LocalName, from.NamespaceURI, from.Value);
            }
            else if (!isRow)
            {
                to.WriteAttributeString("r", CellRange.Address(row, CellRange.ColumnOf(from.Value)));
            }
        }

        from.MoveToElement();
    }

    private bool IsLargeSheet(string part) =>
        _original.LengthOf(part) > LargeSheet && part.Contains("worksheets/", StringComparison.OrdinalIgnoreCase);

    private (int Filled, int Any) LastRows(string part)
    {
        var (filled, row) = (0, 0);
        foreach (var xml in _original.Elements(part))
        {
            if (IsRow(xml))
            {
                row = NumberOf(xml, row);
            }
            else if (xml is { Depth: RowDepth + 2, LocalName: "v" or "f" or "is" })
            {
                filled = row;
            }
        }

        return (filled, row);
    }

    private void CopyEmptyRows(string part, XmlWriter to, string namespaceUri, int lastWritten, int pushed)
    {
        using var from = _original.OpenXml(part);
        var row = 0;
        while (from.Read())
        {
            if (!IsRow(from))
            {
                continue;
            }

            row = NumberOf(from, row);
            var moved = row + pushed;
            if (row <= _lastKeptRows[part] || moved <= lastWritten || moved > Ranges.MaxRow)
            {
                continue;
            }

            StartElement(from, to, namespaceUri, moved);
            var hasCells = !from.IsEmptyElement;
            while (hasCells && from.Read() && from.Depth > RowDepth)
            {
                if (from is { NodeType: XmlNodeType.Element, LocalName: "c" })
                {
                    StartElement(from, to, namespaceUri, moved);
                    to.WriteEndElement();
                }
            }

            to.WriteEndElement();
        }
    }

    private byte[] Rewrite(ZipPackage package, Action<string, XmlReader, XmlWriter> rewriteSheet) =>
        package.Copy(_lastKeptRows.ContainsKey, (part, destination) =>
        {
            // A carriage return in a cell's text would otherwise turn into a line feed.
            var settings = new XmlWriterSettings { NewLineHandling = NewLineHandling.Entitize };
            using var from = package.OpenXml(part);
            using var to = XmlWriter.Create(destination, settings);
            rewriteSheet(part, from, to);
        });
}
