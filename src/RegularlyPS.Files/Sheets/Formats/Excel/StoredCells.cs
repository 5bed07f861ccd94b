using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Formats.Excel;

/// <summary>
/// Looks up in a sheet's XML the few cells where ExcelDataReader's answer may hide something. They must be asked for
/// in order. A sheet that has no such cell is never opened here.
/// </summary>
internal sealed partial class StoredCells(ExcelPackage package, string part) : IDisposable
{
    private const int RowDepth = 2;
    private const int CellDepth = 3;

    private XmlReader? _xml;
    private int _row;
    private int _column;
    private int? _sharedStrings;
    private bool? _mayHideErrors;

    /// <summary>Excel spells as <c>_x0007_</c> what XML cannot hold.</summary>
    public static string Unescape(string text) =>
        text.Contains("_x", StringComparison.Ordinal) ? Escape().Replace(text, CharacterOf) : text;

    /// <summary>
    /// What a cell holds that the library gives as blank: a formula without a result, or an error that is newer than
    /// the library. Null if it really is blank.
    /// </summary>
    public CellError? ErrorAt(int row, int column)
    {
        // Most blank cells only carry a style. Without formulas, errors and shared text, all of them do.
        _mayHideErrors ??= package.Zip.Mentions(part, "f>", "t=\"e\"", "t='e'", "t=\"s\"");
        var cell = _mayHideErrors.Value ? Find(row, column) : null;
        if (cell is null)
        {
            return null;
        }

        if (cell.Type == "s" && !string.IsNullOrWhiteSpace(cell.Text))
        {
            CheckSharedString(cell.Text);
        }

        if (string.IsNullOrWhiteSpace(cell.Text))
        {
            var isEmptyText = cell.IsText && cell.Text is not null;
            return cell.HasFormula && !isEmptyText ? new CellError(null) : null;
        }

        return cell.Type == "e" ? new CellError(cell.Text) : null;
    }

    /// <summary>The cell's text as it was typed, or null if it holds a number or a date.</summary>
    public string? TextAt(int row, int column) => Find(row, column) is { IsText: true } cell ? cell.Text : null;

    public void Dispose() => _xml?.Dispose();

    private static string CharacterOf(Match escape)
    {
        var code = int.Parse(escape.ValueSpan[2..^1], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        return ((char)code).ToString();
    }

    private static StoredCell ReadCell(XmlReader xml)
    {
        var type = xml["t"];
        var (hasFormula, isInValue) = (false, false);
        string? text = null;
        var hasContent = !xml.IsEmptyElement;
        while (hasContent && xml.Read() && xml.Depth > CellDepth)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == CellDepth + 1)
            {
                hasFormula |= xml.LocalName == "f";
                isInValue = xml.LocalName is "v" or "is";
                text ??= isInValue ? "" : null;
            }
            else if (isInValue && xml.NodeType == XmlNodeType.Text)
            {
                text += xml.Value;
            }
        }

        return new(type, hasFormula, text);
    }

    private void CheckSharedString(string number)
    {
        _sharedStrings ??= package.CountSharedStrings();
        if (uint.Parse(number, CultureInfo.InvariantCulture) >= _sharedStrings)
        {
            throw new InvalidDataException("A cell refers to a text that the workbook does not have.");
        }
    }

    // Rows and cells need not say where they stand: they then follow the one before.
    private StoredCell? Find(int row, int column)
    {
        var xml = _xml ??= package.Zip.OpenXml(part);
        while (_row <= row && xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, Depth: RowDepth, LocalName: "row" })
            {
                _row = xml["r"] is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : _row + 1;
                _column = 0;
            }
            else if (_row == row && xml is { NodeType: XmlNodeType.Element, Depth: CellDepth, LocalName: "c" })
            {
                var stated = CellRange.ColumnOf(xml["r"]);
                _column = stated > 0 ? stated : _column + 1;
                if (_column == column)
                {
                    return ReadCell(xml);
                }
            }
        }

        return null;
    }

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escape();

    private sealed record StoredCell(string? Type, bool HasFormula, string? Text)
    {
        public bool IsText => Type is "str" or "inlineStr";
    }
}
