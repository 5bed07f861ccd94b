using System.Globalization;
using System.Text;
using RegularlyPS.Domain.Statistics;

namespace RegularlyPS.Files.Reports.Html;

/// <summary>A task's row in the table. Its latest gaps are strokes of three SVG paths: up if late, down if early, a dot if on the day.</summary>
internal sealed record HistoryRow(
    string Name,
    string Tags,
    HistoryRow.Cell[] Cells,
    string Kind,
    string Verdict,
    string Late,
    string Early,
    string Exact,
    string Summary
)
{
    private const int GapsShown = 24;
    private const int Step = 7;
    private const int Baseline = 18;

    public static HistoryRow Of(RegularlyStatistics task)
    {
        var gaps = Intervals.Gaps(task.History.Days, GapsShown);

        // Without a period, nothing is early or late.
        var marks = gaps.Select(
                (gap, index) =>
                    (
                        X: ((GapsShown - gaps.Length + index) * Step) + 4,
                        Off: task.Period > 0 ? (gap / (double)task.Period) - 1 : 0
                    )
            )
            .ToLookup(mark => Math.Sign(mark.Off));
        Cell[] cells =
        [
            new(Phrases.Due(task.Task), task.Task.DaysUntilDue),
            task.Period > 0 ? Days(task.Period) : new("as needed", null),
            Days(task.SuggestedPeriod),
            new(Phrases.Percent(task.OnTimeRate), task.OnTimeRate),
            new(Phrases.Number(task.Completions, "N0"), task.Completions),
        ];

        return new HistoryRow(
            task.Name,
            Phrases.Tags(task.Tags),
            cells,
            task.Verdict.ToString(),
            Phrases.Verdict(task.Verdict),
            Strokes(marks[1]),
            Strokes(marks[-1]),
            Strokes(marks[0]),
            $"Last done: {Phrases.Day(task.LastPerformed)}."
                + (
                    task.JudgedGaps == 0
                        ? ""
                        : $" Of the latest {Phrases.Count(gaps.Length, "gap")}: {marks[1].Count()} late, {marks[0].Count()} on the day, {marks[-1].Count()} early."
                )
        );
    }

    private static Cell Days(int? days) => new(days is { } known ? Phrases.Count(known, "day") : Phrases.Nothing, days);

    private static string Strokes(IEnumerable<(int X, double Off)> marks)
    {
        var path = new StringBuilder();
        foreach (var (x, off) in marks)
        {
            var length = Math.Sign(off) * (int)Math.Round(2 + (Math.Min(Math.Abs(off), 1) * 13));
            path.Append(CultureInfo.InvariantCulture, $"M{x} {Baseline}v{-length}");
        }

        return path.ToString();
    }

    /// <summary>What the cell shows, and the number that it sorts by.</summary>
    internal sealed record Cell(string Text, double? Value)
    {
        public string Key => Value is null ? "" : Phrases.Number(Value, "0.####");
    }
}
