using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>Reads the text of an element. Text far past the limit for a cell is cut, so that it is refused without filling memory.</summary>
internal sealed partial class XlsxText
{
    // An escape takes seven characters for one.
    private readonly char[] _buffer = new char[(GridBuilder.LongestCell + 2) * 7];

    public static string Decode(string text) =>
        text.Contains("_x", StringComparison.Ordinal)
            ? Escape()
                .Replace(text, match =>
                    (
                        (char)int.Parse(match.ValueSpan[2..6], NumberStyles.HexNumber, CultureInfo.InvariantCulture)
                    ).ToString()
                )
            : text;

    /// <summary>A string: its runs joined, without phonetic guides. The reader is left on the element's end.</summary>
    public string Read(XmlReader xml)
    {
        var (depth, length) = (xml.Depth, 0);
        var isGuide = false;
        for (var isOpen = !xml.IsEmptyElement; isOpen && xml.Read() && xml.Depth > depth; )
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                isGuide = xml.Depth == depth + 1 ? xml.LocalName == "rPh" : isGuide;
                length = xml.LocalName == "t" && !isGuide ? Append(xml, length) : length;
            }
        }

        return Decode(new string(_buffer, 0, length));
    }

    /// <summary>The content of a simple element, valid until the next call.</summary>
    public ReadOnlySpan<char> ReadValue(XmlReader xml) => _buffer.AsSpan(0, Append(xml, 0));

    private int Append(XmlReader xml, int length)
    {
        for (var isOpen = !xml.IsEmptyElement; isOpen && xml.Read() && xml.HasValue; )
        {
            while (
                _buffer.Length - length > 1
                && xml.ReadValueChunk(_buffer, length, _buffer.Length - length) is > 0 and var count
            )
            {
                length += count;
            }
        }

        return length;
    }

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escape();
}
