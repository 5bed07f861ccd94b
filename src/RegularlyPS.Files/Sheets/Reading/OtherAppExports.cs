using System.Text;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>Knows the other apps' files, which would pass for a list with wrong periods.</summary>
internal static partial class OtherAppExports
{
    // Each sign is in a header or in the first few records.
    private const int BytesLookedAt = 8192;

    private const string UseLoopBackup = "Make a full backup in Loop, and load that with Import-ChoreHistory.";

    /// <summary>Why the file is refused, unless the user says how to read it. Null if it is no such export.</summary>
    public static Problem? RefusalOf(string path, byte[] content, Corrections corrections)
    {
        if (corrections.Map.Count > 0 || corrections.Layout is not null)
        {
            return null;
        }

        var start = Encoding.UTF8.GetString(content, 0, Math.Min(content.Length, BytesLookedAt)).TrimStart('\uFEFF');
        var export = start.StartsWith("PK", StringComparison.Ordinal) ? InArchive(start) : InText(start);
        return export is null
            ? null
            : Problems.OtherAppsExport(path, export.App, export.Cause, export.Advice, export.Answer);
    }

    private static ForeignFile? InArchive(string start) =>
        start.Contains("Habits.csv", StringComparison.Ordinal)
            ? new("Loop Habit Tracker", "it is an archive of several tables", UseLoopBackup)
            : null;

    private static ForeignFile? InText(string start)
    {
        var firstLine = start.TrimStart('[', ' ', '\r', '\n').Split('\n', 2)[0];
        var isJson = firstLine.StartsWith('{');
        var keys = isJson ? start : firstLine;
        bool Has(params string[] words) =>
            Array.TrueForAll(words, word => keys.Contains(word, StringComparison.Ordinal));

        // With one repetition in every row, Loop's older Interval is the period.
        var hasOlderFrequencies = Has("NumRepetitions", "Interval") && SeveralRepetitions().IsMatch(start);
        if (Has("FrequencyNumerator", "FrequencyDenominator") || hasOlderFrequencies)
        {
            return new("Loop Habit Tracker", "a frequency there is so many times in so many days", UseLoopBackup);
        }

        if (
            firstLine.StartsWith("Date,", StringComparison.Ordinal)
            && start.Contains(",YES_MANUAL", StringComparison.Ordinal)
        )
        {
            return new("Loop Habit Tracker", "its checkmarks include days that Loop only implies", UseLoopBackup);
        }

        var hasGrocysColumns = Has("period_config") || Has("track_date_only") || Has("assignment_type");
        if (Has("period_type") && hasGrocysColumns && (Has("assignment_type") || GrocysCalendarPeriod().IsMatch(start)))
        {
            const string Cause = "what its period_days and period_interval mean depends on period_type";
            return isJson
                ? new("Grocy", Cause, "Save its names and periods as .csv.")
                : new("Grocy", Cause, "To read period_interval as a multiple of period_type, run")
                {
                    Answer = ForGrocy(keys, start),
                };
        }

        if (Has("uuid", "status", "entry", "description"))
        {
            return new(
                "Taskwarrior",
                "it repeats a chore for each time that it was due",
                "Save the description and recur of its tasks with status:recurring as .csv."
            );
        }

        var mayBeOrg =
            start.Contains("SCHEDULED: <", StringComparison.Ordinal)
            || start.Contains("DEADLINE: <", StringComparison.Ordinal);
        return mayBeOrg && OrgPlanningLine().IsMatch(start)
            ? new(
                "Org mode",
                "its periods are repeaters, such as .+1w, which we do not read",
                "Write its chores as a table with the headers Chore and Period."
            )
            : null;
    }

    // A correction that matches nothing is refused, so this names only what the file has.
    private static string ForGrocy(string header, string start)
    {
        string[] misleading =
        [
            "id",
            "period_days",
            "period_config",
            "assignment_type",
            "next_execution_assigned_to_user_id",
        ];
        string[] withoutRhythm = ["manually", "adaptive"];
        var present = misleading.Intersect(header.Split(',', ';').Select(cell => cell.Trim('"', '\r')));
        var meanings = withoutRhythm.Where(start.Contains).Select(type => $"{type} = 'as needed'").ToList();
        return $"-Layout List -Exclude {string.Join(", ", present)}"
            + (meanings.Count > 0 ? $" -Value @{{ {string.Join("; ", meanings)} }}" : "");
    }

    // The last three cells of a row are NumRepetitions, Interval and Color.
    [GeneratedRegex(@",(?!1,)[0-9]+,[0-9]+,""?#[0-9A-Fa-f]{6}")]
    private static partial Regex SeveralRepetitions();

    [GeneratedRegex(@"\b(hourly|daily|weekly|monthly|yearly|adaptive)\b")]
    private static partial Regex GrocysCalendarPeriod();

    [GeneratedRegex(@"^\*+ .*\n.*\b(SCHEDULED|DEADLINE): <[0-9]{4}-", RegexOptions.Multiline)]
    private static partial Regex OrgPlanningLine();

    private sealed record ForeignFile(string App, string Cause, string Advice)
    {
        /// <summary>The corrections by which it can be read.</summary>
        public string? Answer { get; init; }
    }
}
