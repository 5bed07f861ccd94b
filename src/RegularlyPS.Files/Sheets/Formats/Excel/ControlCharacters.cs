using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace RegularlyPS.Files.Sheets.Formats.Excel;

/// <summary>Some programs write a control character into a note as <c>&amp;#1;</c>, which XML forbids.</summary>
internal static partial class ControlCharacters
{
    /// <summary>A copy of the package that has Excel's own spelling, <c>_x0001_</c>.</summary>
    public static byte[] SpellOut(ZipPackage zip)
    {
        using var copy = new MemoryStream();
        using (var archive = new ZipArchive(copy, ZipArchiveMode.Create))
        {
            foreach (var part in zip.Parts)
            {
                // Latin-1 carries every other byte through unchanged.
                using var from = new StreamReader(zip.Open(part), Encoding.Latin1, false);
                using var to = archive.CreateEntry(part, CompressionLevel.Fastest).Open();
                var isXml = part.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);
                var text = from.ReadToEnd();
                to.Write(Encoding.Latin1.GetBytes(isXml ? CharacterReference().Replace(text, Spell) : text));
            }
        }

        return copy.ToArray();
    }

    private static string Spell(Match reference)
    {
        var style = reference.Groups["hex"].Success ? NumberStyles.HexNumber : NumberStyles.None;
        var code = int.Parse(reference.Groups["digits"].ValueSpan, style, CultureInfo.InvariantCulture);
        var isForbidden = code <= char.MaxValue && !System.Xml.XmlConvert.IsXmlChar((char)code);
        return isForbidden ? $"_x{code:X4}_" : reference.Value;
    }

    [GeneratedRegex("&#(?:(?<hex>x)(?<digits>[0-9A-Fa-f]{1,6})|(?<digits>[0-9]{1,7}));")]
    private static partial Regex CharacterReference();
}
