namespace RegularlyPS.Files.Reports.Html;

/// <summary>What needs doing now, most urgent first, or what comes next if nothing does.</summary>
internal sealed record NowSection(int Overdue, int DueToday, TruncatedList<NowSection.Card> Due, NowSection.Card? Next)
{
    private const int MostCards = 24;

    public static NowSection Of(IReadOnlyList<RegularlyTask> tasks)
    {
        var next = tasks
            .Where(task => task.Status == DueStatus.Upcoming && task.Rest != TaskRest.Suspended)
            .MinBy(task => task.DaysUntilDue);
        return new NowSection(
            Overdue: tasks.Count(task => task.Status == DueStatus.Overdue),
            DueToday: tasks.Count(task => task.Status == DueStatus.DueToday),
            Due: tasks.Where(task => task.DaysUntilDue <= 0).Truncate(MostCards, Card.Of),
            Next: next is null ? null : Card.Of(next)
        );
    }

    internal sealed record Card(string Name, string Tags, string Every, string When, bool Late)
    {
        public static Card Of(RegularlyTask task) =>
            new(
                task.Name,
                TaskLabels.WhoAndWhere(task),
                ReportWording.Every(task.Period),
                ReportWording.Due(task),
                task.Status == DueStatus.Overdue
            );
    }
}
