using System.Globalization;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Files.Reports.Html;

namespace RegularlyPS.Files.Reports;

/// <summary>
/// What Export-ChoreStats writes: a row for each task, or for each tag if there are <paramref name="Tags"/>.
/// </summary>
internal sealed record StatisticsReport(
    IReadOnlyList<RegularlyStatistics> Tasks,
    Window Window,
    IReadOnlyList<RegularlyTagStatistics>? Tags = null
)
{
    public static string[] Extensions => [".csv", ".json", ".xlsx", ".html"];

    private StatisticsTable Table => Tags is null ? StatisticsTable.Of(Tasks) : StatisticsTable.Of(Tags);

    /// <summary>The report of one tag or more. As HTML, it is that of their tasks.</summary>
    public static StatisticsReport Of(IReadOnlyList<RegularlyTagStatistics> tags)
    {
        var tasks = tags.SelectMany(tag => tag.Members).Distinct().ToList();
        return new StatisticsReport(tasks, tasks[0].History.Window, tags);
    }

    /// <param name="extension">One of <see cref="Extensions"/>.</param>
    /// <param name="culture">For CSV; null writes it invariant.</param>
    public void Write(Stream stream, string extension, CultureInfo? culture)
    {
        switch (extension)
        {
            case ".csv":
                CsvReport.Write(stream, Table, culture);
                break;
            case ".json":
                JsonReport.Write(stream, Table);
                break;
            case ".xlsx":
                WorkbookReport.Write(stream, Table);
                break;
            default:
                HtmlReport.Write(stream, Tasks, Window);
                break;
        }
    }
}
