using System.Drawing;
using SpreadCheetah.Styling;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>
/// How a column of a workbook that we make looks. Everything is in the cells' own styles, since LibreOffice shows no
/// Table style, and is pale enough to print in black and white. Numbers stand at the left like their header, where
/// they cannot touch the text in the next column.
/// </summary>
internal sealed record ColumnLook(NumberFormat? Format = null)
{
    // In characters.
    private const int Padding = 3;
    private const int FilterButton = 3;

    // Longer text wraps. Two such columns and the narrow ones still print at a readable size.
    private const int WidestText = 36;

    // In points.
    private const double LineHeight = 15;
    private const double RowPadding = 4;
    private const double TallestRow = 409;

    /// <summary>The width for a header and for values of up to this many characters.</summary>
    public static double Width(string header, int longestValue) =>
        Math.Max(header.Length + FilterButton, Math.Min(longestValue, WidestText)) + Padding;

    /// <summary>The height of a row whose fullest cell takes this many lines.</summary>
    public static double RowHeight(int lines) => Math.Min((lines * LineHeight) + RowPadding, TallestRow);

    /// <summary>About how many lines the text wraps to. LibreOffice does not work that out on opening.</summary>
    public static int LinesOf(string? text, double columnWidth = WidestText + Padding)
    {
        // A width counts digits. Letters are narrower, by about as much as the padding takes.
        var lineLength = Math.Max((int)columnWidth, 1);
        var lines = 0;
        foreach (var paragraph in text.AsSpan().EnumerateLines())
        {
            var rest = paragraph;
            for (lines++; rest.Length > lineLength; lines++)
            {
                var lastSpace = rest[..(lineLength + 1)].LastIndexOf(' ');
                rest = rest[(lastSpace > 0 ? lastSpace + 1 : lineLength)..];
            }
        }

        return lines;
    }

    public static Style HeaderStyle()
    {
        var ink = Color.FromArgb(0x1F, 0x38, 0x64);
        var style = Ruled(BorderStyle.Medium, ink);
        style.Font.Bold = true;
        style.Font.Color = ink;
        style.Fill.Color = Color.FromArgb(0xDD, 0xE6, 0xF3);
        return style;
    }

    public Style CellStyle()
    {
        var style = Ruled(BorderStyle.Thin, Color.FromArgb(0xC8, 0xC8, 0xC8));
        style.Format = Format;
        style.Alignment.WrapText = true;
        return style;
    }

    private static Style Ruled(BorderStyle line, Color color) =>
        new()
        {
            Alignment =
            {
                Horizontal = HorizontalAlignment.Left,
                Vertical = VerticalAlignment.Center,
                Indent = 1,
            },
            Border =
            {
                Bottom = new() { BorderStyle = line, Color = color },
            },
        };
}
