using RegularlyPS.Domain.Sheets.Sniffing.Profiles;

namespace RegularlyPS.Files.Sheets.Formats;

/// <summary>Tells Markdown from delimited text by the look of its lines, without loading the parser.</summary>
internal static class MarkdownSigns
{
    // Enough of a file to judge it by.
    private const int SampleLength = 20_000;

    public static bool AreInName(string path) => Path.GetExtension(path).ToUpperInvariant() is ".MD" or ".MARKDOWN";

    /// <summary>Whether most lines are headings, items and table rows, and they make up a table or a list.</summary>
    public static bool AreIn(string text)
    {
        var sample = text[..Math.Min(text.Length, SampleLength)];
        var lines = sample.Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var hasList = Array.Exists(lines, IsItem) && Array.Exists(lines, IsHeading);
        if (!hasList && !Array.Exists(lines, IsTableRule))
        {
            return false;
        }

        // A quoted cell may hold a note in Markdown, over any number of lines.
        string[] quotedCells = [",\"", ";\"", "\t\""];
        var marked = lines.Count(line => IsHeading(line) || IsItem(line) || line.Contains('|'));
        return marked * 2 >= lines.Length && !Array.Exists(quotedCells, sample.Contains);
    }

    /// <summary>The line under a table's header, such as <c>|---|:-:|</c>.</summary>
    public static bool IsTableRule(string line) =>
        line.Contains('|') && line.Contains("--", StringComparison.Ordinal) && line.Trim().All("|-:+ ".Contains);

    private static bool IsHeading(string line) =>
        (line.StartsWith('#') && line.TrimStart('#').StartsWith(' ')) || IsFrequencyAlone(line);

    // "Weekly:" above bullets. Split at commas, "- Wash, dry and fold" would be a chore called Wash.
    private static bool IsFrequencyAlone(string line) =>
        !line.AsSpan().ContainsAny(",;\t|") && !IsItem(line) && TitleText.Period(line) is not null;

    private static bool IsItem(string line)
    {
        var isBullet = line is ['-' or '*' or '+', ' ', ..];
        var isNumbered = char.IsAsciiDigit(line[0]) && line.AsSpan().TrimStart("0123456789") is ['.' or ')', ' ', ..];
        return isBullet || isNumbered;
    }
}
