using System.Text;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files.Sheets.Formats;

/// <summary>Files that are no chore sheet, known by how they start, so that the error can say what they are.</summary>
internal sealed class ForeignFormat : ISheetFormat
{
    private const int LengthLookedAt = 64;

    public Workbook? TryOpen(SheetSource source)
    {
        var content = source.Content.AsSpan();
        if (content.StartsWith(Encoding.UTF8.Preamble))
        {
            content = content[Encoding.UTF8.Preamble.Length..];
        }

        var start = Encoding.Latin1.GetString(content[..Math.Min(content.Length, LengthLookedAt)]);
        start = start.TrimStart(' ', '\r', '\n');
        var isCommentInMarkdown =
            start.StartsWith("<!--", StringComparison.Ordinal) && MarkdownSigns.AreInName(source.Path);
        return !isCommentInMarkdown && KindOf(start) is { } kind
            ? throw Problems.UnsupportedFormat(source.Path, kind).ToException()
            : null;
    }

    private static string? KindOf(string start)
    {
        return start switch
        {
            _ when StartsWith("\u0089PNG", "\u00FF\u00D8\u00FF", "GIF8") => "a picture",
            _ when StartsWith("%PDF") => "a PDF document",
            _ when StartsWith("\u001F\u008B") => "a gzip archive",
            _ when StartsWith(@"{\rtf") => "a rich text document",
            _ when StartsWith("{\"", "{\r", "{\n", "[{", "[\r", "[\n") =>
                "JSON (pipe ConvertFrom-Json to Set-RegularlyTask instead)",
            _ when StartsWith("SQLite format 3") => "a database (Get-RegularlyTask -Database reads those)",
            _ when StartsWith("<?", "<!", "<ht", "<tab") => "a web page or XML",
            _ => null,
        };

        bool StartsWith(params string[] signatures) =>
            Array.Exists(signatures, signature => start.StartsWith(signature, StringComparison.OrdinalIgnoreCase));
    }
}
