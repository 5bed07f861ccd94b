using System.Text.RegularExpressions;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>
/// Days of the week as numbers: "1,3,5". Programs differ on which day is 1, so only their count is used.
/// </summary>
internal static partial class WeekdayNumbers
{
    public static bool AreIn(object value) => value is string text && SurelyList().IsMatch(text);

    /// <summary>"2,5" as "2 times a week". Null for anything but weekday numbers.</summary>
    public static string? AsRate(object cell)
    {
        // A spreadsheet may have taken "2,5" for a fraction.
        var text = CellText.Of(Cells.Value(cell)).Trim();
        var days = text.Where(char.IsAsciiDigit).Distinct().Count();
        return AnyList().IsMatch(text) ? $"{days} times a week" : null;
    }

    // Two numbers with a comma could be a fraction.
    [GeneratedRegex("^[0-7](([,;] ?[0-7]){2,6}|; ?[0-7])$")]
    private static partial Regex SurelyList();

    [GeneratedRegex("^[0-7]([,;.] ?[0-7]){0,6}$")]
    private static partial Regex AnyList();
}
