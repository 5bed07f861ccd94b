using System.Globalization;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Files.Reports.Html;

namespace RegularlyPS.Files.Reports;

/// <summary>What Export-ChoreStats writes: a row for each task, or else for each group of them.</summary>
/// <param name="Groups">The rows of tags, owners or rooms. As HTML, their report is that of their tasks.</param>
internal sealed record StatisticsReport(
    IReadOnlyList<RegularlyStatistics> Tasks,
    Window Window,
    StatisticsTable? Groups = null
)
{
    public static string[] Extensions => [".csv", ".json", ".xlsx", ".html"];

    /// <summary>A sentence for the head of the HTML report.</summary>
    public string? PhonesLastReported { get; init; }

    /// <summary>False if the retired ones among the tasks are only to count in what was done.</summary>
    public bool ListsRetiredTasks { get; init; } = true;

    private StatisticsTable Table => Groups ?? StatisticsTable.Of(Tasks);

    public static StatisticsReport Of(IReadOnlyList<RegularlyTagStatistics> tags) =>
        OfGroups(tags.SelectMany(tag => tag.Members), StatisticsTable.Of(tags));

    public static StatisticsReport Of(IReadOnlyList<RegularlyLoad> loads) =>
        OfGroups(loads.SelectMany(load => load.Members), StatisticsTable.Of(loads));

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
                HtmlReport.Write(stream, Tasks, Window, PhonesLastReported, ListsRetiredTasks);
                break;
        }
    }

    private static StatisticsReport OfGroups(IEnumerable<RegularlyStatistics> members, StatisticsTable groups)
    {
        var tasks = members.Distinct().ToList();
        return new StatisticsReport(tasks, tasks[0].History.Window, groups) { ListsRetiredTasks = false };
    }
}
