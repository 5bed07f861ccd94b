using System.Globalization;

namespace RegularlyPS.Domain.Values;

/// <summary>Values as text: in a CSV file, and in messages.</summary>
internal static class CellText
{
    private const int LongestQuote = 60;

    /// <summary>Puts an apostrophe before text that a spreadsheet would run as a formula, or that would lose one to <see cref="Unescape"/>.</summary>
    public static string Escape(string text) => LooksLikeFormula(text) ? $"'{text}" : text;

    /// <summary>The reverse of <see cref="Escape"/>. Any other leading apostrophe, as in <c>'tis</c>, is part of the text.</summary>
    public static string Unescape(string text) => text.StartsWith('\'') && LooksLikeFormula(text) ? text[1..] : text;

    public static string Of(object value) =>
        value switch
        {
            string text => text,
            DateTime { TimeOfDay.Ticks: 0 } day => DateOnly.FromDateTime(day).ToIso(),
            DateTime moment => moment.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
            DateOnly day => day.ToIso(),
            double number => number.ToString("G15", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>The value in quotes, on one line, and cut short if it is long.</summary>
    public static string Quote(object value)
    {
        var text = Of(value);
        var start = string.Concat(text.Take(LongestQuote).Select(letter => char.IsControl(letter) ? ' ' : letter));
        return text.Length > LongestQuote ? $"'{start}...'" : $"'{start}'";
    }

    private static bool LooksLikeFormula(string text) =>
        text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
}
