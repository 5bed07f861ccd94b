using System.Globalization;

namespace RegularlyPS.Files.Reports.Html;

/// <summary>The report is in English, whatever the culture.</summary>
internal static class ReportWording
{
    public const string Nothing = "–";

    public static string Count(long count, string noun) => $"{Number(count, "N0")} {noun}{(count == 1 ? "" : "s")}";

    public static string Number(double? value, string format = "0.#") =>
        value?.ToString(format, CultureInfo.InvariantCulture) ?? Nothing;

    public static string Percent(double? share) => Number(share, "0%");

    public static string Day(DateOnly day, string format) => day.ToString(format, CultureInfo.InvariantCulture);

    public static string Day(DateTime? day) =>
        day is { } known ? Day(DateOnly.FromDateTime(known), "d MMM yyyy") : "never";

    public static string Every(int period) =>
        period switch
        {
            <= 0 => "as needed",
            1 => "every day",
            _ => $"every {Count(period, "day")}",
        };

    public static string Due(RegularlyTask task) =>
        task.DaysUntilDue switch
        {
            null => Nothing,
            _ when task.Rest == TaskRest.Suspended => "suspended",
            0 => "today",
            1 => "tomorrow",
            int days when days < 0 => $"{Count(-days, "day")} late",
            int days => $"in {Count(days, "day")}",
        };

    public static string Verdict(PeriodVerdict verdict) =>
        verdict switch
        {
            PeriodVerdict.TooAmbitious => "Too ambitious",
            PeriodVerdict.TooRelaxed => "Too relaxed",
            PeriodVerdict.TooFewData => "Too few data",
            _ => verdict.ToString(),
        };

    public static string Tags(TagList tags) => string.Join(" · ", tags);
}
