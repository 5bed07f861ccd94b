namespace RegularlyPS.Files.Reports.Html;

/// <summary>A task's row in the table.</summary>
/// <param name="Kind">The verdict as a class of the style sheet.</param>
internal sealed record HistoryRow(
    string Name,
    string Tags,
    HistoryRow.Cell[] Cells,
    string Kind,
    string Verdict,
    GapStrokes Strokes,
    string Summary
)
{
    public static HistoryRow Of(RegularlyStatistics task)
    {
        Cell[] cells =
        [
            new(ReportWording.Due(task.Task), task.Task.DaysUntilDue),
            task.Period > 0 ? DaysCell(task.Period) : new("as needed", null),
            DaysCell(task.SuggestedPeriod),
            new(ReportWording.Percent(task.OnTimeRate), task.OnTimeRate),
            new(ReportWording.Number(task.Completions, "N0"), task.Completions),
        ];

        var strokes = GapStrokes.Of(task);
        var lastDone = $"Last done: {ReportWording.Day(task.LastPerformed)}.";
        return new HistoryRow(
            task.Name,
            ReportWording.Tags(task.Tags),
            cells,
            Kind: task.Verdict.ToString(),
            ReportWording.Verdict(task.Verdict),
            strokes,
            Summary: task.JudgedGaps == 0 ? lastDone : $"{lastDone} {strokes.InWords}"
        );
    }

    private static Cell DaysCell(int? days) =>
        new(days is null ? ReportWording.Nothing : ReportWording.Count(days.Value, "day"), days);

    /// <summary>What the cell shows, and the number that it sorts by.</summary>
    internal sealed record Cell(string Text, double? Value)
    {
        public string Key => Value is null ? "" : ReportWording.Number(Value, "0.####");
    }
}
