using System.Globalization;
using System.Text;

namespace RegularlyPS.Domain.Values;

/// <summary>Text made comparable with our vocabularies.</summary>
internal static class Words
{
    /// <summary>Lower case, without accents or invisible marks, and with plain spaces, hyphens and digits.</summary>
    public static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Trim().ToLowerInvariant();
        }

        // Enumerating runes replaces half surrogate pairs, and U+FFFE has no normal form either.
        var whole = string.Concat(
            text.EnumerateRunes().Where(rune => Rune.GetUnicodeCategory(rune) != UnicodeCategory.OtherNotAssigned)
        );
        var folded = new StringBuilder(text.Length);
        foreach (var letter in whole.Normalize(NormalizationForm.FormKD).ToLowerInvariant())
        {
            _ = char.GetUnicodeCategory(letter) switch
            {
                UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => folded,
                UnicodeCategory.DashPunctuation => folded.Append('-'),
                UnicodeCategory.DecimalDigitNumber => folded.Append((char)('0' + (int)char.GetNumericValue(letter))),
                _ => folded.Append(
                    letter switch
                    {
                        'ø' => 'o',
                        'ł' => 'l',
                        '×' => 'x',
                        '−' => '-',
                        '⁄' => '/',
                        _ => letter,
                    }
                ),
            };
        }

        return folded.Replace("ß", "ss").Replace("æ", "ae").ToString().Trim();
    }

    /// <summary>The letters and digits of the folded text: <c>Last done?</c> and <c>last_done</c> have one key.</summary>
    public static string Key(string text) => string.Concat(Fold(text).Where(char.IsLetterOrDigit));

    /// <summary>The words of a vocabulary, which is written with spaces between them.</summary>
    public static string[] Of(string vocabulary) =>
        vocabulary.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
