using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Values;

/// <summary>Values as the text of a CSV file.</summary>
internal static class CellText
{
    /// <summary>
    /// Puts an apostrophe before text that a spreadsheet would run as a formula, or that would lose one to
    /// <see cref="Unescape"/>.
    /// </summary>
    public static string Escape(string text) => LooksLikeFormula(text) ? $"'{text}" : text;

    /// <summary>The reverse of <see cref="Escape"/>. Any other leading apostrophe, as in <c>'tis</c>, stays.</summary>
    public static string Unescape(string text) => text.StartsWith('\'') && LooksLikeFormula(text) ? text[1..] : text;

    public static string Of(object value) => Wording.Show(value);

    private static bool LooksLikeFormula(string text) =>
        text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
}
