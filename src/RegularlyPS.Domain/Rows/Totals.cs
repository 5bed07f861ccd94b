using System.Text.RegularExpressions;

namespace RegularlyPS.Domain.Rows;

internal static partial class Totals
{
    /// <summary>The cell labels a row of totals. "Total body workout" is a chore.</summary>
    public static bool IsLabel(object? cell) => cell is string { Length: < 40 } text && Label().IsMatch(text);

    [GeneratedRegex(
        @"^\s*((grand|sub|daily|weekly|monthly|yearly)[ -]?)?(totals?|sum|summe|gesamt|gesamtsumme|insgesamt|totaal|totale|totalt|summa|average)(\s+(per|of|for)\b.*|\s*\(.*|\s+(time|minutes|mins?|hours|chores|tasks|jobs|points|days|effort|cost|count|weekly|monthly)\b.*)?\s*[:=]?\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Label();
}
