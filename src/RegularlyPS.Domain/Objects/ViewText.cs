using System.Globalization;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Values;

namespace RegularlyPS;

/// <summary>
/// Fits text into a column, for the module's table views. PowerShell itself breaks a line in the middle of a word in
/// most cultures, and cuts a long name at its end, where the room is.
/// </summary>
public static partial class ViewText
{
    // With less of its name a task is not recognised, so its room goes on the next line instead.
    private const int ShortestCutName = 10;

    private static readonly string[] LanguagesThatPowerShellWraps = ["en", "fr", "de", "it", "pt", "es"];

    /// <summary>One line, which ends in an ellipsis if the text is too long for it.</summary>
    public static string Cut(string? text, int width) => TextWidth.Cut((text ?? "").ReplaceLineEndings(" "), width);

    /// <summary>
    /// As <see cref="Cut"/>, but a short last word stays, since it tells "Clean the bathroom sink" from "Clean the
    /// bathroom mirror".
    /// </summary>
    public static string CutBeforeLastWord(string text, int width)
    {
        var lastSpace = text.TrimEnd().LastIndexOf(' ');
        var lastWord = text.TrimEnd()[Math.Max(lastSpace, 0)..].ReplaceLineEndings(" ");
        var widthLeft = width - TextWidth.Of(lastWord);
        return lastSpace > 0 && widthLeft >= ShortestCutName
            ? Cut(text[..lastSpace], widthLeft) + lastWord
            : Cut(text, width);
    }

    /// <summary>The name, cut so that the room which <paramref name="displayName"/> adds to it stays whole.</summary>
    public static string Name(string name, string? displayName, int width)
    {
        var room = displayName?.Length > name.Length ? displayName[name.Length..] : "";
        var widthLeft = width - TextWidth.Of(room);
        return widthLeft >= Math.Min(TextWidth.Of(name), ShortestCutName)
            ? Cut(name, widthLeft) + room
            : $"{Cut(name, width)}\n{Wrap(room.TrimStart(), width)}";
    }

    /// <summary>Lines that end between words. A word that is longer than a line is cut.</summary>
    public static string Wrap(string? text, int width) =>
        Lines(text, width, line => WordsOf(line).Select(word => Cut(word, width) + " "));

    /// <summary>Lines that end after a folder's name.</summary>
    public static string WrapPath(string path, int width) =>
        Lines(path, width, line => AfterSlash().Split(line).Select(part => Cut(part, width)));

    /// <summary>
    /// For the last column, which has <paramref name="width"/> in a window of 80 and grows with the window. Nothing is
    /// cut, and where PowerShell ends lines between words, it is left to do so.
    /// </summary>
    public static string WrapLast(string? text, int width) =>
        LanguagesThatPowerShellWraps.Contains(CultureInfo.CurrentCulture.TwoLetterISOLanguageName)
            ? text ?? ""
            : Lines(text, width, line => WordsOf(line).Select(word => word + " "));

    /// <summary>The text with each word cut that is longer than a line.</summary>
    public static string CutWords(string text, int width) =>
        string.Join(' ', WordsOf(text).Select(word => Cut(word, width)));

    /// <summary>A date as yyyy-MM-dd, which is as wide and means the same in every culture. Other values as text.</summary>
    public static string Text(object? value) =>
        value is DateTime date
            ? date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private static string Lines(string? text, int width, Func<string, IEnumerable<string>> unbrokenParts)
    {
        var lines = new List<string>();
        foreach (var paragraph in (text ?? "").ReplaceLineEndings("\n").Split('\n'))
        {
            var line = "";
            foreach (var part in unbrokenParts(paragraph))
            {
                if (line != "" && TextWidth.Of(line + part.TrimEnd()) > width)
                {
                    lines.Add(line.TrimEnd());
                    line = "";
                }

                line += part;
            }

            lines.Add(line.TrimEnd());
        }

        return string.Join('\n', lines);
    }

    private static string[] WordsOf(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"(?<=[/\\])")]
    private static partial Regex AfterSlash();
}
