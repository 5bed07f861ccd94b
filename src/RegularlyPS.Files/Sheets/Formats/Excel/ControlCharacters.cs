using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace RegularlyPS.Files.Sheets.Formats.Excel;

/// <summary>Some programs write a control character into a note as <c>&amp;#1;</c>, which XML forbids.</summary>
internal static partial class ControlCharacters
{
    /// <summary>A copy of the package that has Excel's own spelling, <c>_x0001_</c>.</summary>
    public static byte[] SpellOut(ZipPackage zip)
    {
        return zip.Copy(part => part.EndsWith(".xml", StringComparison.OrdinalIgnoreCase), Rewrite);

        // Latin-1 carries every other byte through unchanged.
        void Rewrite(string part, Stream destination)
        {
            using var reader = new StreamReader(zip.Open(part), Encoding.Latin1, false);
            destination.Write(Encoding.Latin1.GetBytes(CharacterReference().Replace(reader.ReadToEnd(), Spell)));
        }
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
