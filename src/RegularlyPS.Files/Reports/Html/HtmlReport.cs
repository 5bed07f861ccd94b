using System.Security.Cryptography;
using System.Text;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics;

namespace RegularlyPS.Files.Reports.Html;

/// <summary>The report as one file that needs no network.</summary>
internal static class HtmlReport
{
    /// <summary>Makes an empty report, since loading the template engine takes longer than measuring a household.</summary>
    public static void Rehearse() => Write(Stream.Null, [], new Window(From: null, DateOnly.MaxValue));

    public static void Write(
        Stream stream,
        IReadOnlyList<RegularlyStatistics> measured,
        Window window,
        string? phonesLastReported = null,
        bool listsRetiredTasks = true
    )
    {
        var tasks = measured.Where(task => listsRetiredTasks || !task.Task.Row.IsRetired).ToList();
        var script = HtmlPage.Resource("report.js");
        var urgentFirst = MostUrgentFirst(tasks, window.Today);
        var labels = new TaskLabels(urgentFirst);
        var page = new
        {
            Style = HtmlPage.Resource("report.css"),
            Script = script,
            ScriptHash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))),
            Today = ReportWording.Day(window.Today, "dddd d MMMM yyyy"),
            From = window.From is { } from ? ReportWording.Day(from, "d MMMM yyyy") : null,
            PhonesLastReported = phonesLastReported,
            OnTime = ReportWording.Percent(RegularlyStatistics.OnTimeRateOf(tasks)),
            Now = NowSection.Of(urgentFirst),
            Periods = PeriodSection.Of(tasks, labels),
            Year = YearSection.Of(measured, window),
            Load = LoadSection.Of(measured),
            Rows = tasks.Select(HistoryRow.Of).ToArray(),
            Weeks = WeeksSection.Of(urgentFirst, labels, window.Today),
        };

        HtmlPage.Write(stream, "report.liquid", page);
    }

    private static RegularlyTask[] MostUrgentFirst(IReadOnlyList<RegularlyStatistics> statistics, DateOnly today)
    {
        // Piped statistics may come from several databases, whose ids overlap.
        var tasks = statistics.ToLookup(task => task.Task.Row, task => task.Task);
        return [.. tasks.Select(same => same.Key).MostUrgentFirst(today).SelectMany(row => tasks[row])];
    }
}
