using System.Globalization;
using System.Text;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Phones;

/// <summary>Fits text into the columns of a terminal.</summary>
internal static class ScreenText
{
    /// <summary>A terminal of 80 columns may break a line that fills the last.</summary>
    public const int Width = 79;

    private const string Ellipsis = "…";

    /// <summary>The text on one line. The longest of its inserted values are cut until it fits.</summary>
    public static string Fit(FormattableString text, int width)
    {
        var values = Array.ConvertAll(text.GetArguments(), value => OnOneLine(Wording.Show(value ?? "")));
        var longest = Math.Min(width, values.Select(Columns).DefaultIfEmpty().Max());
        while (true)
        {
            object[] cut = [.. values.Select(value => Cut(value, longest))];
            var line = string.Format(CultureInfo.InvariantCulture, text.Format, cut);
            if (Columns(line) <= width || --longest < 1)
            {
                return line;
            }
        }
    }

    /// <summary>The text broken between its words.</summary>
    /// <param name="indent">The spaces before each line but the first.</param>
    public static IEnumerable<string> Wrap(string text, int indent)
    {
        var words = OnOneLine(text).Split(' ');
        var line = words[0];
        foreach (var word in words.Skip(1))
        {
            var fits = Columns(line) + 1 + Columns(word) <= Width || Columns(line) < indent;
            if (!fits)
            {
                yield return line;
            }

            line = fits ? $"{line} {word}" : new string(' ', indent) + word;
        }

        yield return line;
    }

    public static int HeightOfWarning(string warning) => Wrap($"WARNING: {warning}", indent: 0).Count();

    private static string OnOneLine(string text) =>
        string.Concat(text.ReplaceLineEndings(" ").Select(letter => char.IsControl(letter) ? ' ' : letter));

    private static string Cut(string text, int width)
    {
        if (Columns(text) <= width)
        {
            return text;
        }

        var used = 0;
        return string.Concat(text.EnumerateRunes().TakeWhile(rune => (used += Columns(rune)) < width)) + Ellipsis;
    }

    private static int Columns(string text) => text.EnumerateRunes().Sum(Columns);

    // Korean, Japanese and Chinese letters, full-width forms and emoji take two columns.
    private static int Columns(Rune rune) =>
        rune.Value is (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xFAFF) or (>= 0xFF00 and <= 0xFF60) or > 0xFFFF
            ? 2
            : 1;
}
