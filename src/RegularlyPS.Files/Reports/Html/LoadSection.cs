namespace RegularlyPS.Files.Reports.Html;

/// <summary>The tags of one role, heaviest first, on a scale of their own.</summary>
internal sealed record LoadSection(string Title, Shortlist<LoadSection.Bar> Bars)
{
    private const int MostBars = 15;

    private static readonly (TagRole Role, string Title)[] Roles =
    [
        (TagRole.Owner, "People"),
        (TagRole.Room, "Rooms"),
        (TagRole.None, "Tags"),
    ];

    public static LoadSection[] Of(IReadOnlyList<RegularlyStatistics> tasks)
    {
        var byRole = RegularlyTagStatistics
            .Of(tasks)
            .OrderByDescending(tag => tag.AchievedPerWeek)
            .ToLookup(tag => tag.Row.Role);
        return [.. Roles.Where(role => byRole.Contains(role.Role)).Select(role => Of(role.Title, byRole[role.Role]))];
    }

    private static LoadSection Of(string title, IEnumerable<RegularlyTagStatistics> tags)
    {
        var heaviest = tags.Max(tag => Math.Max(tag.AskedPerWeek, tag.AchievedPerWeek));
        return new LoadSection(title, tags.ToShortlist(MostBars, BarOf));

        Bar BarOf(RegularlyTagStatistics tag) =>
            new(
                tag.Tag,
                tag.Tasks,
                tag.Overdue,
                OnTime: tag.OnTimeRate is null ? null : Phrases.Percent(tag.OnTimeRate),
                Asked: Rate(tag.AskedPerWeek),
                Achieved: Rate(tag.AchievedPerWeek),
                AskedX: Place(tag.AskedPerWeek),
                AchievedX: Place(tag.AchievedPerWeek)
            );

        string Place(double perWeek) => Phrases.Number(heaviest > 0 ? perWeek / heaviest : 0, "0.#%");
    }

    private static string Rate(double perWeek)
    {
        var needsSecondDecimal = perWeek is > 0 and < 0.1;
        return Phrases.Number(perWeek, needsSecondDecimal ? "0.00" : "N1");
    }

    internal sealed record Bar(
        string Name,
        int Tasks,
        int Overdue,
        string? OnTime,
        string Asked,
        string Achieved,
        string AskedX,
        string AchievedX
    );
}
