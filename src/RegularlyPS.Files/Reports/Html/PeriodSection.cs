namespace RegularlyPS.Files.Reports.Html;

/// <summary>Target against actual for the periods that are furthest off, on a logarithmic scale of days.</summary>
/// <param name="Judged">How many tasks have a period, and enough history to judge it.</param>
internal sealed record PeriodSection(
    int Judged,
    PeriodSection.AxisMark[] Ticks,
    TruncatedList<PeriodSection.Line> Lines,
    TruncatedList<PeriodSection.Dropped> Abandoned
)
{
    private const int MostListed = 20;

    public static PeriodSection Of(IReadOnlyList<RegularlyStatistics> tasks, TaskLabels labels)
    {
        var unrealistic = tasks
            .Where(task => task.Verdict is PeriodVerdict.TooAmbitious or PeriodVerdict.TooRelaxed)
            .OrderBy(task => task.Verdict)
            .ThenByDescending(task => Math.Abs(Math.Log(Actual(task) / (double)task.Period)))
            .ToList();
        var scale = Scale.Covering(unrealistic.Take(MostListed));
        var abandoned = tasks.Where(task => task.Verdict == PeriodVerdict.Abandoned);

        return new PeriodSection(
            tasks.Count(IsJudged),
            scale.Ticks(),
            unrealistic.Truncate(MostListed, LineOf),
            abandoned.Truncate(MostListed, task => new Dropped(
                labels.Of(task.Task),
                ReportWording.Day(task.LastPerformed)
            ))
        );

        Line LineOf(RegularlyStatistics task) =>
            new(
                labels.Of(task.Task),
                Kind: task.Verdict.ToString(),
                ReportWording.Verdict(task.Verdict),
                Target: task.Period,
                Actual(task),
                TargetX: scale.Place(task.Period),
                ActualX: scale.Place(Actual(task))
            );
    }

    private static bool IsJudged(RegularlyStatistics task) =>
        task.Period > 0 && task.Verdict is not (PeriodVerdict.TooFewData or PeriodVerdict.Abandoned);

    private static int Actual(RegularlyStatistics task) => task.SuggestedPeriod!.Value;

    internal sealed record AxisMark(string Name, string X);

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

    private sealed record Scale(int FewestDays, int MostDays)
    {
        private const int Week = 7;
        private const int Month = 30;

        // Room at both ends, in percent, for the numbers beside the marks.
        private const double Margin = 13;

        /// <summary>The scale always shows a week and a month, so that there are two landmarks to go by.</summary>
        public static Scale Covering(IEnumerable<RegularlyStatistics> tasks)
        {
            List<int> days = [Week, Month];
            foreach (var task in tasks)
            {
                days.Add(task.Period);
                days.Add(Actual(task));
            }

            return new Scale(days.Min(), days.Max());
        }

        public AxisMark[] Ticks()
        {
            (int Days, string Name)[] landmarks =
            [
                (1, "day"),
                (Week, "week"),
                (Month, "month"),
                (90, "quarter"),
                (365, "year"),
            ];
            var shown = landmarks.Where(mark => mark.Days >= FewestDays && mark.Days <= MostDays);
            return [.. shown.Select(mark => new AxisMark(mark.Name, Place(mark.Days)))];
        }

        public string Place(int days)
        {
            var share = Math.Log(days / (double)FewestDays, MostDays / (double)FewestDays);
            var percent = Margin + ((100 - (2 * Margin)) * share);
            return $"{ReportWording.Number(percent)}%";
        }
    }
}
