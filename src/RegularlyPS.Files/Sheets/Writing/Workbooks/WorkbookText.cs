using System.Text.RegularExpressions;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>Text and days as a workbook stores them.</summary>
internal static partial class WorkbookText
{
    /// <summary>Spells what XML cannot hold as <c>_x0007_</c>, and guards text that already looks like that.</summary>
    public static string Escape(string text)
    {
        var isPlain = !text.AsSpan().ContainsAnyExceptInRange(' ', '\ud7ff');
        var looksEscaped = text.Contains("_x", StringComparison.Ordinal);
        return isPlain && !looksEscaped ? text : Unwritable().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");
    }

    /// <summary>The day's serial number, or its ISO text if it lies before the days that a workbook counts.</summary>
    public static object Serial(DateOnly day, bool from1904)
    {
        // Excel believes in a 29 February 1900, so its earlier days are off by one.
        var firstCounted = from1904 ? new DateOnly(1904, 1, 2) : new DateOnly(1900, 3, 1);
        if (day < firstCounted)
        {
            return day.ToIso();
        }

        long serial = day.DayNumber - Dates.Zero.DayNumber;
        return from1904 ? serial - Dates.DaysFrom1900To1904 : serial;
    }

    [GeneratedRegex(
        """
            [\x00-\x08\x0B-\x1F\uFFFE\uFFFF]            # control characters
            | _(?=x[0-9A-Fa-f]{4})                      # what looks like an escape
            | [\uD800-\uDBFF](?![\uDC00-\uDFFF])        # either half of a pair, alone
            | (?<![\uD800-\uDBFF])[\uDC00-\uDFFF]
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Unwritable();
}
