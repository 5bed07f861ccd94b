using RegularlyPS.Domain.Values;
using RegularlyPS.Files.Reports.Html;

namespace RegularlyPS.Files.Reports.Chart;

/// <summary>The forecast to print: a block for each person, a column for each day, and boxes to tick.</summary>
internal sealed class ChoreChart(IReadOnlyList<ChartBlock> blocks, DateOnly firstDay, int days)
{
    public const int UsualDays = 7;

    /// <summary>Two months, which is what fits across a page in the smallest type.</summary>
    public const int MostDays = 62;

    private readonly ChartPages _layout = ChartPages.Of(blocks, days);

    public int Pages => _layout.Pages.Length;

    public int Boxes => Marks.Count(mark => mark is DayMark.Due or DayMark.Overdue);

    private IEnumerable<DayMark> Marks => blocks.SelectMany(block => block.Rows).SelectMany(row => row.Marks);

    public void Write(Stream stream)
    {
        var page = new
        {
            Css = HtmlPage.Resource("chart.css"),
            _layout.Style,
            Margin = ChartStyle.MarginMillimetres,
            Dates = DatesInWords(),
            Days = Enumerable.Range(0, days).Select(offset => Heading(firstDay.Plus(offset))).ToArray(),
            _layout.Pages,
            HasOverdue = Marks.Contains(DayMark.Overdue),
            HasResting = Marks.Contains(DayMark.Resting),
        };
        HtmlPage.Write(stream, "chart.liquid", page);
    }

    private static DayHeading Heading(DateOnly day) =>
        new(Phrases.Day(day, "ddd")[..2], day.Day, Weekend: day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday);

    private string DatesInWords()
    {
        var lastDay = firstDay.Plus(days - 1);
        var last = Phrases.Day(lastDay, "d MMMM yyyy");
        return lastDay == firstDay ? last : $"{Phrases.Day(firstDay, "d MMMM")} to {last}";
    }

    private sealed record DayHeading(string Weekday, int Number, bool Weekend);
}
