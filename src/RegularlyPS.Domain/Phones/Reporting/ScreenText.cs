using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Phones;

/// <summary>Fits text into the columns of a terminal.</summary>
internal static class ScreenText
{
    /// <summary>A terminal of 80 columns may break a line that fills the last.</summary>
    public const int Width = 79;

    /// <summary>The text on one line. The longest of its inserted values are cut until it fits.</summary>
    public static string Fit(FormattableString text, int width)
    {
        var values = Array.ConvertAll(text.GetArguments(), value => OnOneLine(Wording.Show(value ?? "")));
        var longest = Math.Min(width, values.Select(TextWidth.Of).DefaultIfEmpty().Max());
        while (true)
        {
            object[] cut = [.. values.Select(value => TextWidth.Cut(value, longest))];
            var line = string.Format(CultureInfo.InvariantCulture, text.Format, cut);
            if (TextWidth.Of(line) <= width || --longest < 1)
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
            var fits = TextWidth.Of(line) + 1 + TextWidth.Of(word) <= Width || TextWidth.Of(line) < indent;
            if (!fits)
            {
                yield return line;
            }

            line = fits ? $"{line} {word}" : new string(' ', indent) + word;
        }

        yield return line;
    }

    public static int HeightOfWarning(string warning) => Wrap($"WARNING: {warning}", indent: 0).Count();

    public static string OnOneLine(string text) =>
        string.Concat(text.ReplaceLineEndings(" ").Select(letter => char.IsControl(letter) ? ' ' : letter));
}
