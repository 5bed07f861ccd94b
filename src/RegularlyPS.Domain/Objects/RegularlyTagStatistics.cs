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

    public int Tasks => Members.Count;

    public int Completions => Members.Sum(task => task.Completions);

    public double? OnTimeRate => Intervals.OnTimeRate(Members);

    public int Overdue => Members.Count(task => task.Task.Status == DueStatus.Overdue);

    public double AskedPerWeek => Members.Where(task => task.Period > 0).Sum(task => 7.0 / task.Period);

    public double AchievedPerWeek => Members.Sum(task => task.History.PerWeek(task.Task.Row));

    internal TagRow Row { get; }

    internal IReadOnlyList<RegularlyStatistics> Members { get; }

    public override string ToString() => Tag;

    /// <summary>One for each tag that any of the tasks has, in the app's order. Tags of the same name are one.</summary>
    internal static IReadOnlyList<RegularlyTagStatistics> Of(IEnumerable<RegularlyStatistics> tasks) =>
        [
            .. tasks
                .SelectMany(task => task.Task.TagRows, (task, tag) => (Task: task, Tag: tag))
                .GroupBy(link => link.Tag.Name, Names.Comparer)
                .Select(links => new RegularlyTagStatistics(
                    links.First().Tag,
                    [.. links.Select(link => link.Task).Distinct()]
                ))
                .OrderBy(group => group.Row, Household.TagOrder),
        ];
}
