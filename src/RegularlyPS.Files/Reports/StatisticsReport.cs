using System.Globalization;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Files.Reports.Html;

namespace RegularlyPS.Files.Reports;

/// <summary>What Export-ChoreStats writes: a row for each task, or for each tag if there are <paramref name="Tags"/>.</summary>
internal sealed record StatisticsReport(
    IReadOnlyList<RegularlyStatistics> Tasks,
    Window Window,
    IReadOnlyList<RegularlyTagStatistics>? Tags = null
)
{
    private static readonly OrderedDictionary<string, Action<StatisticsReport, Stream, CultureInfo?>> Formats = new()
    {
        [".csv"] = (report, stream, culture) => CsvReport.Write(stream, report.Table, culture),
        [".json"] = (report, stream, _) => JsonReport.Write(stream, report.Table),
        [".xlsx"] = (report, stream, _) => WorkbookReport.Write(stream, report.Table),
        [".html"] = (report, stream, _) => HtmlReport.Write(stream, report.Tasks, report.Window),
    };

    public static string[] Extensions => [.. Formats.Keys];

    private StatisticsTable Table => Tags is null ? StatisticsTable.Of(Tasks) : StatisticsTable.Of(Tags);

    /// <summary>The report of one tag or more. As HTML, it is that of their tasks.</summary>
    public static StatisticsReport Of(IReadOnlyList<RegularlyTagStatistics> tags) =>
        new([.. tags.SelectMany(tag => tag.Members).Distinct()], tags[0].Members[0].History.Window, tags);

    /// <param name="culture">For CSV; null writes it invariant.</param>
    public void Write(Stream stream, string extension, CultureInfo? culture) =>
        Formats[extension](this, stream, culture);
}
