namespace RegularlyPS.Domain.Errors;

/// <summary>Text for the commands that messages offer, to be pasted into PowerShell.</summary>
internal static class ScriptText
{
    // PowerShell takes curly quotes for straight ones.
    private const string SingleQuotes = "'\u2018\u2019\u201A\u201B";

    public static string Literal(string text)
    {
        foreach (var quote in SingleQuotes)
        {
            text = text.Replace($"{quote}", $"{quote}{quote}", StringComparison.Ordinal);
        }

        return $"'{text}'";
    }
}
