using System.Text;

namespace RegularlyPS.Files.Reports.Chart;

/// <summary>Estimates how a browser will wrap a text in Arial or its like, erring on the wide side.</summary>
internal static class TextWrapping
{
    public const char NoBreakSpace = '\u00A0';

    private const double SpaceWidth = 0.28;

    /// <summary>From here on in Unicode come symbols, emoji and East Asian scripts, which are square.</summary>
    private const int FirstSquareCharacter = 0x2190;

    /// <param name="width">In ems.</param>
    public static int Needed(string text, double width)
    {
        var lines = 1;
        var used = 0.0;
        foreach (var word in text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            var wordWidth = word.EnumerateRunes().Sum(WidthOf);
            if (used > 0 && used + wordWidth > width)
            {
                lines++;
                used = 0;
            }

            // A word that is longer than the line is broken.
            lines += (int)(wordWidth / width);
            used += (wordWidth % width) + SpaceWidth;
        }

        return lines;
    }

    private static double WidthOf(Rune character) =>
        character.Value switch
        {
            'i' or 'j' or 'l' or 'f' or 't' or 'I' or '.' or ',' or '\'' or NoBreakSpace => 0.28,
            'r' or '(' or ')' or '-' => 0.34,
            'm' or 'w' or 'M' or 'W' => 0.9,
            >= FirstSquareCharacter => 1.1,
            _ when Rune.IsUpper(character) => 0.74,
            _ => character.IsAscii ? 0.56 : 0.62,
        };
}
