using System.Globalization;
using System.Text;

namespace RegularlyPS.Domain.Values;

/// <summary>Text made comparable with the <see cref="Vocabulary"/>.</summary>
internal static class Words
{
    /// <summary>Lower case, without accents or invisible marks, and with plain spaces, hyphens and digits.</summary>
    public static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Trim().ToLowerInvariant();
        }

        var folded = new StringBuilder(text.Length);
        foreach (var letter in Decompose(text).ToLowerInvariant())
        {
            switch (char.GetUnicodeCategory(letter))
            {
                case UnicodeCategory.NonSpacingMark or UnicodeCategory.Format:
                    break;
                case UnicodeCategory.DashPunctuation:
                    folded.Append('-');
                    break;
                case UnicodeCategory.DecimalDigitNumber:
                    folded.Append((char)('0' + (int)char.GetNumericValue(letter)));
                    break;
                default:
                    folded.Append(PlainForm(letter));
                    break;
            }
        }

        return folded.Replace("ß", "ss").Replace("æ", "ae").ToString().Trim();
    }

    /// <summary>
    /// The letters and digits of the folded text: <c>Last done?</c> and <c>last_done</c> have one key.
    /// </summary>
    public static string Key(string text)
    {
        var folded = Fold(text);
        var key = new StringBuilder(folded.Length);
        foreach (var letter in folded)
        {
            if (char.IsLetterOrDigit(letter))
            {
                key.Append(letter);
            }
        }

        return key.Length == folded.Length ? folded : key.ToString();
    }

    /// <summary>The folded words of the text, without its numbers and marks.</summary>
    public static string[] In(string text) => Split(text, char.IsLetter);

    /// <summary>The folded words and numbers of the text.</summary>
    public static string[] WithNumbersIn(string text) => Split(text, char.IsLetterOrDigit);

    /// <summary>The word is in a script such as Chinese, which needs no space between one word and the next.</summary>
    public static bool MayRunTogether(string word) => char.GetUnicodeCategory(word[0]) == UnicodeCategory.OtherLetter;

    private static string[] Split(string text, Func<char, bool> isPartOfWord)
    {
        var spaced = Fold(text).Select(letter => isPartOfWord(letter) ? letter : ' ');
        return string.Concat(spaced).Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    // Half a surrogate pair has no normal form, and enumerating runes replaces it. Nor has an unassigned character.
    private static string Decompose(string text)
    {
        var whole = new StringBuilder(text.Length);
        Span<char> letters = stackalloc char[2];
        foreach (var rune in text.EnumerateRunes())
        {
            if (Rune.GetUnicodeCategory(rune) != UnicodeCategory.OtherNotAssigned)
            {
                whole.Append(letters[..rune.EncodeToUtf16(letters)]);
            }
        }

        return whole.ToString().Normalize(NormalizationForm.FormKD);
    }

    // Unicode does not take these apart.
    private static char PlainForm(char letter) =>
        letter switch
        {
            'ø' => 'o',
            'ł' => 'l',
            '×' => 'x',
            '−' => '-',
            '⁄' => '/',
            _ => letter,
        };
}
