using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Files.Sheets.Formats;

internal sealed record DecodedText(string Text, Encoding Encoding, bool HasBom);

/// <summary>
/// Finds a text file's encoding: its byte order mark, else what the user says, else UTF-16 or UTF-8 if it is that,
/// else Windows-1252.
/// </summary>
internal static partial class TextDecoding
{
    private const int Windows1252 = 1252;

    // Enough of a file to judge it by.
    private const int SampleLength = 2000;

    // Text may have a few control characters. Other data has one in every ten bytes or more.
    private const int ForgivenControlCharacters = 10;

    public static DecodedText Decode(SheetSource source)
    {
        var content = source.Content;
        var marked = MarkedEncoding(content);
        var known = marked ?? source.Encoding ?? UnmarkedEncoding(content);
        var encoding = known ?? CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!;
        var text = DecodeStrictly(source.Path, encoding, content.AsSpan(marked?.Preamble.Length ?? 0));
        if (IsBinary(text))
        {
            throw Problems.UnsupportedFormat(source.Path, "neither a workbook nor text").ToException();
        }

        if (known is null && Garbled().Match(text) is { Success: true } word)
        {
            var doubt = $"The text is not UTF-8 and is read as Windows-1252, which gives '{word.Value}'.";
            var guess = new Guess(GuessKind.Value, doubt, "If that is wrong, name its encoding.");
            source.Guesses.Add(guess.Or("For a Central European one", "-Encoding windows-1250"));
        }

        return new(text, encoding, HasBom: marked is not null);
    }

    // The mark of UTF-32 starts with that of UTF-16, so it is tried first.
    private static Encoding? MarkedEncoding(byte[] content)
    {
        var bigEndianUtf32 = new UTF32Encoding(bigEndian: true, byteOrderMark: true);
        Encoding[] all = [Encoding.UTF8, Encoding.UTF32, bigEndianUtf32, Encoding.Unicode, Encoding.BigEndianUnicode];
        return Array.Find(all, encoding => content.AsSpan().StartsWith(encoding.Preamble));
    }

    private static Encoding? UnmarkedEncoding(byte[] content)
    {
        if (IsUtf16(content, zeroAt: 1))
        {
            return Encoding.Unicode;
        }

        if (IsUtf16(content, zeroAt: 0))
        {
            return Encoding.BigEndianUnicode;
        }

        return Utf8.IsValid(content) || IsMostlyUtf8(content) ? Encoding.UTF8 : null;
    }

    // In UTF-16 each ASCII letter has a zero byte on one side, and in any script a third of a list is ASCII.
    private static bool IsUtf16(byte[] content, int zeroAt)
    {
        var pairs = Math.Min(content.Length, SampleLength) / 2;
        var asciiLetters = 0;
        for (var start = 0; start < pairs * 2; start += 2)
        {
            if (content[start + zeroAt] == 0 && content[start + 1 - zeroAt] != 0)
            {
                asciiLetters++;
            }
        }

        return asciiLetters * 3 > pairs;
    }

    // One stray byte is an error to be named. Read as Windows-1252, every accent in the file would be garbled.
    private static bool IsMostlyUtf8(byte[] content)
    {
        var text = Encoding.UTF8.GetString(content);
        var strays = text.Count(letter => letter == '\uFFFD');
        var accents = text.Count(letter => !char.IsAscii(letter)) - strays;
        return accents > strays;
    }

    private static bool IsBinary(string text)
    {
        var sample = text[..Math.Min(text.Length, SampleLength)];
        var controls = sample.Count(letter => letter is < '\t' or (> '\r' and < '\u001A'));
        return (controls - ForgivenControlCharacters) * 10 > sample.Length;
    }

    private static string DecodeStrictly(string path, Encoding encoding, ReadOnlySpan<byte> content)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            return strict.GetString(content);
        }
        catch (DecoderFallbackException exception)
        {
            throw Problems.WrongEncoding(path, encoding.WebName).ToException(exception);
        }
    }

    // What other code pages and stray UTF-8 look like in Windows-1252, with the rest of the word.
    [GeneratedRegex(
        """
            [A-Za-z]{0,12}
            ( [\u00C0-\u00FF]{3} | [\u00A1-\u00FF]{4}          # a run of accents
            | [ÃÂ][^\x00-\x7F]                                 # UTF-8
            | [\u0081\u008D\u008F\u0090\u009D]                 # no character at all
            | [A-Za-z][‚ƒ„†‡ˆ‰‹˜›¡-¬¯-³µ¶¸-¿][A-Za-z]          # a sign within a word
            | [a-z][À-ÖØ-ÞŠŒŽŸ] )                              # a capital within a word
            \p{L}{0,12}
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Garbled();
}
