using System.Globalization;
using System.Text.RegularExpressions;

namespace RegularlyPS.Domain.Values;

/// <summary>The time at the end of a date that is said to be in UTC: by Z, UTC, GMT or an offset of nothing.</summary>
internal static partial class UtcTime
{
    /// <summary>Null if the text ends in no such time.</summary>
    public static TimeOnly? In(string text)
    {
        if (!text.Contains(':') || TimeAndZone().Match(text) is not { Success: true } match)
        {
            return null;
        }

        return TimeOnly.TryParse(match.Groups["time"].Value, CultureInfo.InvariantCulture, out var time) ? time : null;
    }

    // JavaScript adds the zone's name in brackets.
    [GeneratedRegex(
        @"(?<![0-9:])(?<time>[0-9]{1,2}(:[0-9]{2}){1,2}(\.[0-9]{1,7})?( ?[ap]m)?)[0-9]* ?"
            + @"(z|utc|gmt|(utc|gmt)?[-+]00(:?00)?)\s*(\([^()]*\)\s*)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TimeAndZone();
}
