using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Fluid.Values;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics;

namespace RegularlyPS.Files.Reports.Html;

/// <summary>
/// The report as one file that needs no network. The template escapes every value but our own style and script.
/// </summary>
internal static class HtmlReport
{
    private static readonly IFluidTemplate Template = new FluidParser().Parse(Resource("report.liquid"));

    private static readonly TemplateOptions Options = new TemplateOptionsBuilder()
        .WithCultureInfo(CultureInfo.InvariantCulture)
        .WithStrictFilters()
        .AddFilter("count_of", (count, noun, context) =>
            StringValue.Create(Phrases.Count((int)count.ToNumberValue(context), noun.At(0).ToStringValue(context)))
        )
        .AddFilter("grouped", (count, _, context) =>
            StringValue.Create(Phrases.Number((double)count.ToNumberValue(context), "N0"))
        )
        .Build();

    public static void Write(Stream stream, IReadOnlyList<RegularlyStatistics> tasks, Window window)
    {
        var script = Resource("report.js");
        var urgentFirst = MostUrgentFirst(tasks, window.Today);
        var labels = new Labels(urgentFirst);
        var page = new
        {
            Style = Resource("report.css"),
            Script = script,
            ScriptHash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))),
            Today = Phrases.Day(window.Today, "dddd d MMMM yyyy"),
            From = window.From is { } from ? Phrases.Day(from, "d MMMM yyyy") : null,
            OnTime = Phrases.Percent(RegularlyStatistics.OnTimeRateOf(tasks)),
            Now = NowSection.Of(urgentFirst),
            Periods = PeriodSection.Of(tasks, labels),
            Year = YearSection.Of(tasks, window),
            Load = LoadSection.Of(tasks),
            Rows = tasks.Select(HistoryRow.Of).ToArray(),
            Weeks = WeeksSection.Of(urgentFirst, labels, window.Today),
        };

        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
        Template
            .RenderAsync(writer, new TemplateContext(page, Options), HtmlEncoder.Create(UnicodeRanges.All))
            .AsTask()
            .GetAwaiter()
            .GetResult();
    }

    private static RegularlyTask[] MostUrgentFirst(IReadOnlyList<RegularlyStatistics> statistics, DateOnly today)
    {
        // Piped statistics may come from several databases, whose ids overlap.
        var tasks = statistics.ToLookup(task => task.Task.Row, task => task.Task);
        return [.. tasks.Select(same => same.Key).MostUrgentFirst(today).SelectMany(row => tasks[row])];
    }

    // A browser reads every line end as a line feed before it checks the script's hash.
    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
