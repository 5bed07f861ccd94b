namespace RegularlyPS.Domain.Errors;

/// <summary>Text for the commands that messages offer, to be pasted into PowerShell.</summary>
internal static class ScriptText
{
    // PowerShell takes curly quotes for straight ones.
    private const string SingleQuotes = "'\u2018\u2019\u201A\u201B";

    /// <summary>A hashtable's key or an argument, in quotes unless it is a plain word.</summary>
    public static string Word(string text) =>
        text is [var first, ..] && char.IsAsciiLetter(first) && text.All(char.IsAsciiLetterOrDigit)
            ? text
            : Literal(text);

    /// <summary>The command that stores corrections for a list. With none, it accepts the list's reading.</summary>
    public static string SetLayout(string path, string? corrections = null) =>
        $"Set-ChoreSheetLayout {Literal(path)} {corrections}".TrimEnd();

    public static string GetLayout(string path) => $"Get-ChoreSheetLayout {Literal(path)}";

    public static string Literal(string text)
    {
        foreach (var quote in SingleQuotes)
        {
            text = text.Replace($"{quote}", $"{quote}{quote}", StringComparison.Ordinal);
        }

        return $"'{text}'";
    }
}
