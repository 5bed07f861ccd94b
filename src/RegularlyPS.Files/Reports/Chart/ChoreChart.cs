using RegularlyPS.Domain.Values;
using RegularlyPS.Files.Reports.Html;

namespace RegularlyPS.Files.Reports.Chart;

/// <summary>A forecast or a plan to tick off: a block for each person, and in it boxes on days.</summary>
internal sealed record ChoreChart(
    IReadOnlyList<ChartBlock> Blocks,
    DateOnly FirstDay,
    int Days,
    string? PhonesLastReported
)
{
    public const int UsualDays = 7;

    /// <summary>Two months, which is what fits across a page in the smallest type.</summary>
    public const int MostDays = 62;

    private const string Html = ".html";
    private const string Markdown = ".md";

    public static string[] Extensions => [Html, ".txt", Markdown];

    public int Boxes => Marks.Count(mark => mark is DayMark.Due or DayMark.Overdue);

    public string DatesInWords
    {
        get
        {
            var lastDay = FirstDay.Plus(Days - 1);
            var last = ReportWording.Day(lastDay, "d MMMM yyyy");
            return lastDay == FirstDay ? last : $"{ReportWording.Day(FirstDay, "d MMMM")} to {last}";
        }
    }

    private ChartPages Layout => field ??= ChartPages.Of(Blocks, Days, hasFootnote: PhonesLastReported is not null);

    private IEnumerable<DayMark> Marks => Blocks.SelectMany(block => block.Rows).SelectMany(row => row.Marks);

    /// <summary>Text is not laid out in pages, and counts as one.</summary>
    public int PagesAs(string extension) => extension == Html ? Layout.Pages.Length : 1;

    /// <param name="extension">One of <see cref="Extensions"/>.</param>
    public void Write(Stream stream, string extension)
    {
        if (extension != Html)
        {
            new ChartText(this, isMarkdown: extension == Markdown).Write(stream);
            return;
        }

        var page = new
        {
            Css = HtmlPage.Resource("chart.css"),
            Layout.Style,
            Margin = ChartStyle.MarginMillimetres,
            Dates = DatesInWords,
            Days = Enumerable.Range(0, Days).Select(offset => Heading(FirstDay.Plus(offset))).ToArray(),
            Layout.Pages,
            HasOverdue = Marks.Contains(DayMark.Overdue),
            HasResting = Marks.Contains(DayMark.Resting),
            IsPlan = Blocks.Any(block => block.IsPlanned),
            PhonesLastReported,
        };
        HtmlPage.Write(stream, "chart.liquid", page);
    }

    private static DayHeading Heading(DateOnly day) =>
        new(
            ReportWording.Day(day, "ddd")[..2],
            day.Day,
            Weekend: day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday
        );

    private sealed record DayHeading(string Weekday, int Number, bool Weekend);
}
