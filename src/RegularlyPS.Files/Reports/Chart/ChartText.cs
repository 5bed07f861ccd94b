using System.Text;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;
using RegularlyPS.Files.Reports.Html;

namespace RegularlyPS.Files.Reports.Chart;

/// <summary>The chart to mail or paste: each person's days as lists, which read on a narrow screen in any font.</summary>
internal sealed partial class ChartText(ChoreChart chart, bool isMarkdown)
{
    public void Write(Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
        writer.WriteLine(string.Join(writer.NewLine + writer.NewLine, Paragraphs()));
    }

    private IEnumerable<string> Paragraphs()
    {
        yield return Heading(level: 1, $"Our chores, {chart.DatesInWords}");
        if (chart.PhonesLastReported is { } phones)
        {
            yield return AsText(phones);
        }

        foreach (var block in chart.Blocks)
        {
            yield return Heading(level: 2, AsText(block.Person));
            var days = Enumerable.Range(0, chart.Days).SelectMany(offset => DayOf(block, offset));
            foreach (var paragraph in days.DefaultIfEmpty("Nothing due."))
            {
                yield return paragraph;
            }
        }
    }

    private IEnumerable<string> DayOf(ChartBlock block, int offset)
    {
        var items = block
            .Rows.Where(row => row.HasBoxOn(offset))
            .OrderBy(row => row.Room ?? "", Names.Comparer)
            .Select(row => Item(row, offset))
            .ToList();
        if (items.Count == 0)
        {
            return [];
        }

        var day = ReportWording.Day(chart.FirstDay.Plus(offset), "dddd d MMMM");
        var title = block.Totals is { } totals ? $"{day}, {totals[offset]} min" : day;
        return isMarkdown
            ? [$"### {title}", string.Join(Environment.NewLine, items)]
            : [string.Join(Environment.NewLine, items.Prepend(title))];
    }

    private string Item(ChartRow row, int offset)
    {
        var lateness = row.Marks[offset] is DayMark.Overdue ? "late" : null;
        var remarks = string.Join(", ", new[] { row.Note, lateness }.OfType<string>());
        var text = AsText(remarks.Length == 0 ? row.Name : $"{row.Name} ({remarks})");
        return isMarkdown ? $"- [ ] {text}" : $"[ ] {text}";
    }

    private string Heading(int level, string text) =>
        isMarkdown
            ? $"{new string('#', level)} {text}"
            : text + Environment.NewLine + new string(level == 1 ? '=' : '-', text.Length);

    /// <summary>The user's words on one line, and never taken for markup.</summary>
    private string AsText(string words)
    {
        var line = LineBreaksAndControls().Replace(words, " ").Replace(TextWrapping.NoBreakSpace, ' ');
        return isMarkdown ? MarkdownSign().Replace(line, @"\$0") : line;
    }

    [GeneratedRegex(@"[\p{Cc}\p{Zl}\p{Zp}]+")]
    private static partial Regex LineBreaksAndControls();

    // Signs that format text anywhere in a line, and those that begin a list at its start.
    [GeneratedRegex(@"[\\`*_\[\]<>&#|~$^=]|^[-+]|(?<=^\d+)[.)]")]
    private static partial Regex MarkdownSign();
}
