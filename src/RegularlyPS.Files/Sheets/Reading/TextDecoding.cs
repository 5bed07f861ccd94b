using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>Finds a text file's encoding: its byte order mark, else what the user says, else UTF-16 or UTF-8 if it is that, else Windows-1252.</summary>
internal static partial class TextDecoding
{
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    public static (string Text, Encoding Encoding, bool HasBom) Decode(
        string path,
        byte[] content,
        Encoding? given,
        Remarks remarks
    )
    {
        var marked = Array.Find(Marked, encoding => content.AsSpan().StartsWith(encoding.Preamble));
        var known = marked ?? given ?? Unmarked(content);
        var encoding = known ?? CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var text = Strictly(path, encoding, content.AsSpan(marked?.Preamble.Length ?? 0));
        if (
            text.Take(2000).Count(letter => letter is < '\t' or (> '\r' and < '\u001A')) * 10
            > Math.Min(text.Length, 2000) + 100
        )
        {
            throw Problems.UnsupportedFormat(path, "neither a workbook nor text").ToException();
        }

        if (known is null && Garbled().Match(text) is { Success: true } word)
        {
            remarks.Warn(
                $"'{path}' is not UTF-8 and is read as Windows-1252, which gives '{word.Value}'. If that is wrong, name the encoding with -Encoding."
            );
        }

        return (text, encoding, marked is not null);
    }

    // In UTF-16, each ASCII letter has a zero byte on one side.
    private static Encoding? Unmarked(byte[] content)
    {
        var pairs = content.Take(2000).Chunk(2).Where(pair => pair.Length == 2).ToList();
        return pairs.Count(pair => pair is [not 0, 0]) * 3 > pairs.Count ? Encoding.Unicode
            : pairs.Count(pair => pair is [0, not 0]) * 3 > pairs.Count ? Encoding.BigEndianUnicode
            : Utf8.IsValid(content) || IsMostlyUtf8(content) ? Encoding.UTF8
            : null;
    }

    // One stray byte is an error to be named. Read as Windows-1252, every accent in the file would be garbled.
    private static bool IsMostlyUtf8(byte[] content) =>
        Encoding
            .UTF8.GetString(content)
            .Sum(letter =>
                letter == '\uFFFD' ? -1
                : char.IsAscii(letter) ? 0
                : 1
            ) > 0;

    private static string Strictly(string path, Encoding encoding, ReadOnlySpan<byte> content)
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

    // What other code pages and stray UTF-8 look like in Windows-1252: runs of accents, and signs or capitals within a word.
    [GeneratedRegex(
        @"[A-Za-z]{0,12}([\u00C0-\u00FF]{3}|[\u00A1-\u00FF]{4}|[ÃÂ][^\x00-\x7F]|[\u0081\u008D\u008F\u0090\u009D]|[A-Za-z][‚ƒ„†‡ˆ‰‹˜›¡-¬¯-³µ¶¸-¿][A-Za-z]|[a-z][À-ÖØ-ÞŠŒŽŸ])\p{L}{0,12}"
    )]
    private static partial Regex Garbled();
}
