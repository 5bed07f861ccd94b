using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics;

namespace RegularlyPS;

/// <summary>The load that one tag carries. A task counts in full under each of its tags.</summary>
public sealed class RegularlyTagStatistics : RegularlyObject
{
    private RegularlyTagStatistics(TagRow tag, IReadOnlyList<RegularlyStatistics> members)
        : base(members[0].DatabasePath)
    {
        Row = tag;
        Members = members;
    }

    public string Tag => Row.Name;

    public int Tasks => Members.Count(task => !task.Task.Row.IsRetired);

    public int Completions => Members.Sum(task => task.Completions);

    public double? OnTimeRate => RegularlyStatistics.OnTimeRateOf(Members);

    public int Overdue => Members.Count(task => task.Task.Status == DueStatus.Overdue);

    public double AskedPerWeek =>
        Members.Sum(task => Effort.TimesAskedPerWeek(task.Task.Row, task.History.Window.Today));

    public double AchievedPerWeek => Members.Sum(task => task.History.PerWeek(task.Task.Row));

    internal TagRow Row { get; }

    internal IReadOnlyList<RegularlyStatistics> Members { get; }

    public override string ToString() => Tag;

    /// <summary>One for each tag that the tasks have, in the app's order. Tags of the same name are one.</summary>
    internal static IReadOnlyList<RegularlyTagStatistics> Of(IEnumerable<RegularlyStatistics> tasks)
    {
        var links = tasks.SelectMany(task => task.Task.TagRows, (task, tag) => (Task: task, Tag: tag));
        var groups = new List<RegularlyTagStatistics>();
        foreach (var linksOfTag in links.GroupBy(link => link.Tag.Name, Names.Comparer))
        {
            var members = linksOfTag.Select(link => link.Task).Distinct().ToList();
            groups.Add(new RegularlyTagStatistics(linksOfTag.First().Tag, members));
        }

        return [.. groups.OrderBy(group => group.Row, Household.TagOrder)];
    }
}
