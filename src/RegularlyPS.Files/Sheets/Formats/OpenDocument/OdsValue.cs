using System.Globalization;
using System.Text;
using System.Xml;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Sheets.Formats.OpenDocument;

/// <summary>An .ods cell holds its value in an attribute, and the text that is shown as paragraphs.</summary>
internal static class OdsValue
{
    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Text = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private const string Calc = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    // A run of spaces is stored as a count, by which a few bytes could otherwise fill the memory.
    private const int MostSpaces = 255;

    /// <summary>The value of the cell that the reader is on, or null. The reader is left on the cell's end.</summary>
    public static object? Read(XmlReader xml)
    {
        var type = xml["value-type", Calc] == "error" ? "error" : xml["value-type", Office];
        var stored = xml[AttributeOf(type), Office];
        var hasFormula = xml["formula", Table] is not null;
        var shown = ReadParagraphs(xml);
        if (type == "error" || (hasFormula && stored is null && shown is null))
        {
            return new CellError(shown);
        }

        var value = Parse(type, stored) ?? shown;
        if (value is double or DateTime && IsFormatted(value, shown))
        {
            return new FormattedValue(value, _ => shown!);
        }

        return Scalars.IsBlank(value) ? null : value;
    }

    private static string AttributeOf(string? type) =>
        type is "date" or "time" or "boolean" or "string" ? $"{type}-value" : "value";

    private static object? Parse(string? type, string? stored) =>
        type switch
        {
            _ when string.IsNullOrEmpty(stored) => null,
            "float" or "percentage" or "currency" => XmlConvert.ToDouble(stored),
            "date" => ParseDate(stored),
            "time" => Dates.Zero.ToDateTime(TimeOnly.MinValue) + XmlConvert.ToTimeSpan(stored),
            "boolean" => stored is "true" or "1",
            _ => stored,
        };

    private static DateTime? ParseDate(string stored) =>
        DateTimeOffset.TryParse(stored, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var moment)
            ? moment.DateTime
            : null;

    // A decimal comma is the writer's region, and no number format.
    private static bool IsFormatted(object value, string? shown) =>
        !string.IsNullOrWhiteSpace(shown) && (value is DateTime || shown.Replace(',', '.') != CellText.Of(value));

    // Notes and drawings within a cell have paragraphs too, which are not the cell's.
    private static string? ReadParagraphs(XmlReader xml)
    {
        var depth = xml.Depth;
        var hasContent = !xml.IsEmptyElement;
        var isInParagraph = false;
        StringBuilder? text = null;
        while (hasContent && xml.Read() && xml.Depth > depth)
        {
            if (xml.Depth > depth + 1)
            {
                var hasRoom = isInParagraph && text!.Length <= GridBuilder.LongestCell;
                text?.Append(hasRoom ? TextOf(xml) : null);
                continue;
            }

            isInParagraph = xml is { NodeType: XmlNodeType.Element, LocalName: "p" or "h" };
            if (isInParagraph)
            {
                text = text?.Append('\n') ?? new StringBuilder();
            }
        }

        return text?.ToString();
    }

    private static string TextOf(XmlReader node) =>
        node switch
        {
            { NodeType: XmlNodeType.Element, LocalName: "s" } => Spaces(node["c", Text]),
            { NodeType: XmlNodeType.Element, LocalName: "tab" } => "\t",
            { NodeType: XmlNodeType.Element, LocalName: "line-break" } => "\n",
            _ => node.Value,
        };

    private static string Spaces(string? count) =>
        new(' ', Math.Clamp(int.Parse(count ?? "1", CultureInfo.InvariantCulture), 1, MostSpaces));
}
