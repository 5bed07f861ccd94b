namespace RegularlyPS.Domain.Households;

/// <summary>
/// The last line of a task's details, such as <c>[RegularlyPS: Apr-Oct; 15 min]</c>, which holds its
/// <see cref="TaskExtras"/>. People edit it on the phone, so case and spaces do not matter. One part that cannot be read
/// leaves the whole line the user's text.
/// </summary>
internal static class DetailsLine
{
    private const string Opening = "[RegularlyPS:";

    /// <summary>
    /// The user's text and the extras. Text beside or below the brackets is the user's too. Where someone has typed a
    /// second line, both hold, and the later has the last word. A line without parts leaves all above it text.
    /// </summary>
    public static (string Text, TaskExtras Extras) Split(string stored)
    {
        var (text, extras) = (stored, TaskExtras.None);
        for (var line = LastIn(text); line is not null; line = LastIn(text, mayStandInText: false))
        {
            text = Without(text, line);
            if (line.Parts.Count == 0)
            {
                break;
            }

            extras = ReferenceEquals(extras, TaskExtras.None)
                ? line.Extras
                : DetailsParts.Completing(extras, line.Parts);
        }

        return (text, extras);
    }

    public static string Join(string text, TaskExtras extras)
    {
        var guarded = LastIn(text, mayStandInText: extras == TaskExtras.None) is null ? text : WithLine(text, []);
        return extras == TaskExtras.None ? guarded : WithLine(guarded, DetailsParts.Of(extras));
    }

    /// <summary>A line of the user's text that was meant as ours, and cannot be read.</summary>
    public static string? UnreadableIn(string text) =>
        text.Split('\n').LastOrDefault(line => LooksLikeOurs(line) && LastIn(line) is null)?.Trim();

    private static bool LooksLikeOurs(string line) => line.Contains(Opening[..^1], StringComparison.OrdinalIgnoreCase);

    private static string WithLine(string text, IEnumerable<string> parts)
    {
        var line = $"{Opening} {string.Join("; ", parts)}]";
        return text.Length == 0 ? line : $"{text}\n{line}";
    }

    // Only the very last brackets count behind other text. Earlier ones there are a quotation.
    private static ReadableLine? LastIn(string text, bool mayStandInText = true)
    {
        var start = text.Length;
        while ((start = text.AsSpan(0, start).LastIndexOf(Opening, StringComparison.OrdinalIgnoreCase)) >= 0)
        {
            var end = text.IndexOfAny([']', '\n'], start);
            var parts = end >= 0 && text[end] == ']' ? DetailsParts.In(text[(start + Opening.Length)..end]) : null;
            var startsLine = text.AsSpan(0, start).TrimEnd(' ') is [] or [.., '\n'];
            if (parts is not null && (startsLine || mayStandInText) && DetailsParts.Read(parts) is { } extras)
            {
                return new ReadableLine(start, end + 1, parts, extras);
            }

            mayStandInText = false;
        }

        return null;
    }

    // On the phone the cursor lands right behind the closing bracket, so that is where people type.
    private static string Without(string text, ReadableLine line)
    {
        var lineStart = text.AsSpan(0, line.Start).LastIndexOf('\n') + 1;
        var lineEnd = text.IndexOf('\n', line.End) is var next and >= 0 ? next : text.Length;
        var (above, below) = (text[..lineStart], text[lineEnd..]);
        var (before, behind) = (text[lineStart..line.Start].TrimEnd(), text[line.End..lineEnd].Trim());
        if (before.Length + behind.Length > 0)
        {
            var gap = before.Length > 0 && behind.Length > 0 ? " " : "";
            return above + before + gap + behind + below;
        }

        if (below.Length > 0 || above.Length == 0)
        {
            return below.Length > 0 ? above + below[1..] : "";
        }

        return above.EndsWith("\r\n", StringComparison.Ordinal) ? above[..^2] : above[..^1];
    }

    /// <summary>A pair of our brackets, and where it lies in a text.</summary>
    private sealed record ReadableLine(int Start, int End, List<string> Parts, TaskExtras Extras);
}
