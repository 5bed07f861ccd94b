namespace RegularlyPS.Files.Reports.Html;

/// <summary>Target against actual for the periods that are furthest off, on a logarithmic scale of days.</summary>
internal sealed record PeriodSection(
    int Judged,
    PeriodSection.Tick[] Ticks,
    Shortlist<PeriodSection.Line> Lines,
    Shortlist<PeriodSection.Dropped> Abandoned
)
{
    private const int Limit = 20;

    // Room at both ends of the scale, in percent, for the numbers beside the marks.
    private const double Margin = 13;

    private static readonly (int Days, string Name)[] Landmarks =
    [
        (1, "day"),
        (7, "week"),
        (30, "month"),
        (90, "quarter"),
        (365, "year"),
    ];

    public static PeriodSection Of(IReadOnlyList<RegularlyStatistics> tasks, Labels labels)
    {
        var off = tasks
            .Where(task => task.Verdict is PeriodVerdict.TooAmbitious or PeriodVerdict.TooRelaxed)
            .Select(task =>
                (Name: labels.Of(task.Task), task.Verdict, Target: task.Period, Actual: task.SuggestedPeriod!.Value)
            )
            .OrderBy(task => task.Verdict)
            .ThenByDescending(task => Math.Abs(Math.Log(task.Actual / (double)task.Target)))
            .ToList();
        var shown = off.Take(Limit).SelectMany(task => (int[])[task.Target, task.Actual]).DefaultIfEmpty(1).ToList();
        var (low, high) = (Math.Min(shown.Min(), 7), Math.Max(shown.Max(), 30));

        return new PeriodSection(
            tasks.Count(task =>
                task.Period > 0 && task.Verdict is not (PeriodVerdict.TooFewData or PeriodVerdict.Abandoned)
            ),
            [
                .. Landmarks
                    .Where(mark => mark.Days >= low && mark.Days <= high)
                    .Select(mark => new Tick(mark.Name, Place(mark.Days))),
            ],
            off.ToShortlist(Limit, task => new Line(
                task.Name,
                task.Verdict.ToString(),
                Phrases.Verdict(task.Verdict),
                task.Target,
                task.Actual,
                Place(task.Target),
                Place(task.Actual)
            )),
            tasks
                .Where(task => task.Verdict == PeriodVerdict.Abandoned)
                .ToShortlist(Limit, task => new Dropped(labels.Of(task.Task), Phrases.Day(task.LastPerformed)))
        );

        string Place(int days) =>
            Phrases.Number(Margin + ((100 - (2 * Margin)) * Math.Log(days / (double)low, high / (double)low))) + "%";
    }

    internal sealed record Tick(string Name, string X);

    internal sealed record Line(
        string Name,
        string Kind,
        string Verdict,
        int Target,
        int Actual,
        string TargetX,
        string ActualX
    );

    internal sealed record Dropped(string Name, string LastDone);
}
