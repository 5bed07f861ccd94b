using System.Collections;
using System.Globalization;

namespace RegularlyPS.Domain.Errors;

/// <summary>Values, counts and lists as messages give them.</summary>
internal static class Wording
{
    private const int MostListed = 12;
    private const int LongestQuote = 60;

    /// <summary>The value as text, the same under every culture.</summary>
    public static string Show(object value) =>
        value switch
        {
            string text => text,
            DateTime { TimeOfDay.Ticks: 0 } day => Show(DateOnly.FromDateTime(day)),
            DateTime moment => moment.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
            DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
            double number => number.ToString("G15", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>The value in quotes, on one line, and cut short if it is long.</summary>
    public static string Quote(object value)
    {
        var text = ShowInMessage(value);
        var start = string.Concat(text.Take(LongestQuote).Select(letter => char.IsControl(letter) ? ' ' : letter));
        return text.Length > LongestQuote ? $"'{start}...'" : $"'{start}'";
    }

    public static string Count(long number, string noun) => number == 1 ? $"1 {noun}" : $"{number} {noun}s";

    public static string List(IReadOnlyCollection<string> items, string separator = ", ") =>
        string.Join(separator, items.Take(MostListed))
        + (items.Count > MostListed ? $"{separator}and {items.Count - MostListed} more" : "");

    // A list or a table would show as the name of its type.
    private static string ShowInMessage(object value) =>
        value switch
        {
            IDictionary => "@{...}",
            IList items => string.Join(", ", items.Cast<object?>().Take(MostListed).Select(ShowItem)),
            _ => Show(value),
        };

    private static string ShowItem(object? item) => item is ICollection ? "..." : Show(item ?? "");
}
