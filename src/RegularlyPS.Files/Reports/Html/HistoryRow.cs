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
            new(Phrases.Due(task.Task), task.Task.DaysUntilDue),
            task.Period > 0 ? DaysCell(task.Period) : new("as needed", null),
            DaysCell(task.SuggestedPeriod),
            new(Phrases.Percent(task.OnTimeRate), task.OnTimeRate),
            new(Phrases.Number(task.Completions, "N0"), task.Completions),
        ];

        var strokes = GapStrokes.Of(task);
        var lastDone = $"Last done: {Phrases.Day(task.LastPerformed)}.";
        return new HistoryRow(
            task.Name,
            Phrases.Tags(task.Tags),
            cells,
            Kind: task.Verdict.ToString(),
            Phrases.Verdict(task.Verdict),
            strokes,
            Summary: task.JudgedGaps == 0 ? lastDone : $"{lastDone} {strokes.InWords}"
        );
    }

    private static Cell DaysCell(int? days) =>
        new(days is null ? Phrases.Nothing : Phrases.Count(days.Value, "day"), days);

    /// <summary>What the cell shows, and the number that it sorts by.</summary>
    internal sealed record Cell(string Text, double? Value)
    {
        public string Key => Value is null ? "" : Phrases.Number(Value, "0.####");
    }
}
