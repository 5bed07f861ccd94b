using System.Text.RegularExpressions;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>Text and days as a workbook stores them.</summary>
internal static partial class WorkbookText
{
    /// <summary>Spells what XML cannot hold as <c>_x0007_</c>, and guards text that already looks like that.</summary>
    public static string Escape(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '\ud7ff') || text.Contains("_x", StringComparison.Ordinal)
            ? Unwritable().Replace(text, match => $"_x{(int)match.ValueSpan[0]:X4}_")
            : text;

    /// <summary>The day's serial number, or its ISO text if it lies before the days that a workbook can count.</summary>
    public static object Serial(DateOnly day, bool from1904) =>
        day < (from1904 ? new DateOnly(1904, 1, 2) : new DateOnly(1900, 3, 1))
            ? day.ToIso()
            : (long)(day.DayNumber - Dates.Zero.DayNumber - (from1904 ? Dates.DaysFrom1900To1904 : 0));

    [GeneratedRegex(
        @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4})|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]"
    )]
    private static partial Regex Unwritable();
}
