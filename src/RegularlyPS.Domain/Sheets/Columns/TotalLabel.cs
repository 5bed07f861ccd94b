using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>
/// What stands in place of a name in a row of totals: "Total", "Subtotal:", "Weekly total (minutes)".
/// </summary>
internal static class TotalLabel
{
    private const int LongestLabel = 39;

    private static readonly WordList Totals = new("titles", "total");
    private static readonly WordList Before = new("titles", "before total");
    private static readonly WordList After = new("titles", "after total");

    /// <summary>"Total body workout" is a chore.</summary>
    public static bool IsIn(object? cell)
    {
        if (cell is not string { Length: <= LongestLabel } text)
        {
            return false;
        }

        var label = WithoutPrefix(Words.Fold(text).TrimEnd(':', '=', ' '));
        var firstWordLength = label.TakeWhile(char.IsLetter).Count();
        if (!Totals.Has(label[..firstWordLength]))
        {
            return false;
        }

        var rest = label[firstWordLength..].TrimStart();
        return rest == "" || rest.StartsWith('(') || After.Starts(rest);
    }

    private static string WithoutPrefix(string label)
    {
        var prefix = Before.All.FirstOrDefault(prefix => label.StartsWith(prefix, StringComparison.Ordinal));
        return prefix is null ? label : label[prefix.Length..].TrimStart(' ', '-');
    }
}
