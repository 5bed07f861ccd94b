namespace RegularlyPS.Files.Reports.Html;

/// <summary>People and rooms by their minutes a week, and other tags by their chores a week.</summary>
/// <param name="Caveat">How many minutes were guessed, if any.</param>
internal sealed record LoadSection(LoadSection.Group[] Groups, string? Caveat, int TasksWithoutOwner)
{
    private const int MostBars = 15;

    public static LoadSection Of(IReadOnlyList<RegularlyStatistics> tasks)
    {
        var people = RegularlyLoad.ByOwner(tasks);
        var rooms = RegularlyLoad.ByRoom(tasks);
        var tags = RegularlyTagStatistics.Of(tasks).Where(tag => tag.Row.Role == TagRole.None);
        var effort = tasks.Count > 0 ? tasks[0].Effort : null;
        Group[] groups =
        [
            Group.Of("People", effort?.Unit, people.Select(Figures.Of)),
            Group.Of("Rooms", effort?.Unit, rooms.Select(Figures.Of)),
            Group.Of("Tags", "chores", tags.Select(Figures.Of)),
        ];

        var showsMinutes = people.Count + rooms.Count > 0;
        return new LoadSection(
            [.. groups.Where(group => group.Bars.Total > 0)],
            Caveat: showsMinutes ? effort?.Caveat([.. tasks.Select(task => task.Task.Row)]) : null,
            TasksWithoutOwner: people.Count > 0 ? tasks.Count(task => task.Task.Owner.Count == 0) : 0
        );
    }

    private static string Rate(double perWeek) =>
        perWeek switch
        {
            > 0 and < 0.1 => ReportWording.Number(perWeek, "0.00"),
            < 100 => ReportWording.Number(perWeek, "N1"),
            _ => ReportWording.Number(perWeek, "N0"),
        };

    /// <summary>Bars on a scale of their own, heaviest first.</summary>
    internal sealed record Group(string Title, string? Unit, TruncatedList<Bar> Bars)
    {
        public static Group Of(string title, string? unit, IEnumerable<Figures> figures)
        {
            var sorted = figures.OrderByDescending(one => one.Achieved).ToList();
            var heaviest = sorted.Select(one => Math.Max(one.Asked, one.Achieved)).DefaultIfEmpty().Max();
            return new Group(title, unit, sorted.Truncate(MostBars, BarOf));

            Bar BarOf(Figures one) =>
                new(
                    one.Name,
                    one.Tasks,
                    one.Overdue,
                    OnTime: one.OnTimeRate is null ? null : ReportWording.Percent(one.OnTimeRate),
                    Known: one.ShareKnown > 0 ? ReportWording.Percent(one.ShareKnown) : null,
                    Asked: Rate(one.Asked),
                    Achieved: Rate(one.Achieved),
                    AskedX: Place(one.Asked),
                    AchievedX: Place(one.Achieved),
                    KnownX: Place(one.Achieved * (one.ShareKnown ?? 1))
                );

            string Place(double perWeek) => ReportWording.Number(heaviest > 0 ? perWeek / heaviest : 0, "0.#%");
        }
    }

    /// <param name="ShareKnown">For a person, how much of what they achieved has their name on it.</param>
    internal sealed record Figures(
        string Name,
        int Tasks,
        int Overdue,
        double? OnTimeRate,
        double Asked,
        double Achieved,
        double? ShareKnown = null
    )
    {
        public static Figures Of(RegularlyTagStatistics tag) =>
            new(tag.Tag, tag.Tasks, tag.Overdue, tag.OnTimeRate, tag.AskedPerWeek, tag.AchievedPerWeek);

        public static Figures Of(RegularlyLoad load) =>
            new(
                load.Name,
                load.Tasks,
                load.Overdue,
                load.OnTimeRate,
                load.MinutesAskedPerWeek,
                load.MinutesDonePerWeek,
                ShareKnown: load.MinutesDone > 0 ? load.MinutesKnown / load.MinutesDone : null
            );
    }

    internal sealed record Bar(
        string Name,
        int Tasks,
        int Overdue,
        string? OnTime,
        string? Known,
        string Asked,
        string Achieved,
        string AskedX,
        string AchievedX,
        string KnownX
    );
}
