using System.Text.RegularExpressions;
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

        var frequency = After("🔁", "repeat") is { } rule
            ? TitleText.Frequency(rule.Replace("when done", "").Trim())
            : null;
        var done = After("✅", "completion");
        return new(
            Markup().Replace(line[..first.Index], "").Trim(),
            frequency,
            done is null ? After("📅", "🗓", "📆", "due") : null,
            done
        );

        string? After(params string[] signs) =>
            fields.FirstOrDefault(field => signs.Contains(field.Groups["sign"].Value))?.Groups["value"].Value;
    }

    // The plugin may also write its fields as Dataview does: [due:: 2025-10-18].
    [GeneratedRegex(
        @"(?<sign>🔁)\uFE0F? *(?<value>every [A-Za-z0-9, ]+)"
            + @"|(?<sign>📅|🗓|📆|⏳|🛫|✅|➕)\uFE0F? *(?<value>[0-9]{4}-[0-9]{2}-[0-9]{2})"
            + @"|[\[(](?<sign>repeat|due|scheduled|start|created|completion|priority):: *(?<value>[^\])]+)"
    )]
    private static partial Regex Field();

    // Priorities, and tags such as #task.
    [GeneratedRegex(@"(🔺|⏫|🔼|🔽|⏬)\uFE0F?|(^| )#\p{L}[\w/-]*")]
    private static partial Regex Markup();
}
