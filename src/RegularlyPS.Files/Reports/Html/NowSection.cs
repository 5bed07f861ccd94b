namespace RegularlyPS.Files.Reports.Html;

/// <summary>What needs doing now, most urgent first, or what comes next if nothing does.</summary>
internal sealed record NowSection(int Overdue, int DueToday, Shortlist<NowSection.Card> Due, NowSection.Card? Next)
{
    public static NowSection Of(IReadOnlyList<RegularlyTask> tasks) =>
        new(
            tasks.Count(task => task.Status == DueStatus.Overdue),
            tasks.Count(task => task.Status == DueStatus.DueToday),
            tasks.Where(task => task.DaysUntilDue <= 0).ToShortlist(24, Card.Of),
            tasks
                .Where(task => task.DaysUntilDue > 0)
                .OrderBy(task => task.DaysUntilDue)
                .Select(Card.Of)
                .FirstOrDefault()
        );

    internal sealed record Card(string Name, string Tags, string Every, string When, bool Late)
    {
        public static Card Of(RegularlyTask task) =>
            new(
                task.Name,
                Labels.WhoAndWhere(task),
                Phrases.Every(task.Period),
                Phrases.Due(task),
                task.Status == DueStatus.Overdue
            );
    }
}
