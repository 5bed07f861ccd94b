using System.Text.RegularExpressions;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Documents;

/// <summary>
/// An item as Obsidian's Tasks plugin writes it, with a sign before each field:
/// <c>Mop 🔁 every 2 weeks 📅 2025-10-18 ✅ 2025-10-19</c>.
/// </summary>
/// <param name="Due">As it is written, like <paramref name="Done"/>. Null once the task is done.</param>
internal sealed partial record ObsidianTask(string Name, Frequency? Frequency, string? Due, string? Done)
{
    /// <summary>Null unless the line has such fields. A sign alone may be an ornament.</summary>
    public static ObsidianTask? In(string line)
    {
        var fields = Field().Matches(line);
        if (fields is not [{ Index: > 0 } first, ..])
        {
            return null;
        }

        var frequency = After("🔁") is { } rule ? TitleText.Frequency(rule.Replace("when done", "").Trim()) : null;
        var done = After("✅");
        return new(
            Priority().Replace(line[..first.Index], "").Trim(),
            frequency,
            done is null ? After("📅") : null,
            done
        );

        string? After(string sign) =>
            fields.FirstOrDefault(field => field.Groups["sign"].Value == sign)?.Groups["value"].Value;
    }

    [GeneratedRegex(
        @"(?<sign>🔁) *(?<value>every [A-Za-z0-9, ]+)"
            + @"|(?<sign>📅|⏳|🛫|✅|➕)\uFE0F? *(?<value>[0-9]{4}-[0-9]{2}-[0-9]{2})"
    )]
    private static partial Regex Field();

    [GeneratedRegex(@"(🔺|⏫|🔼|🔽|⏬)\uFE0F?")]
    private static partial Regex Priority();
}
