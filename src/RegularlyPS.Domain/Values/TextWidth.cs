using System.Text;

namespace RegularlyPS.Domain.Values;

/// <summary>Measures text in the columns of a terminal.</summary>
internal static class TextWidth
{
    public static int Of(string text) => text.EnumerateRunes().Sum(Of);

    /// <summary>The text, or as much of it as fits before an ellipsis.</summary>
    public static string Cut(string text, int width)
    {
        if (Of(text) <= width)
        {
            return text;
        }

        var used = 0;
        return string.Concat(text.EnumerateRunes().TakeWhile(rune => (used += Of(rune)) < width)) + "…";
    }

    // Korean, Japanese and Chinese letters, full-width forms and emoji take two columns.
    private static int Of(Rune rune) =>
        rune.Value is (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xFAFF) or (>= 0xFF00 and <= 0xFF60) or > 0xFFFF
            ? 2
            : 1;
}
