using RegularlyPS.Domain.Households;

namespace RegularlyPS.Files.Reports.Html;

/// <summary>Names tasks where their tags are not shown, so that "vacuum" in four rooms can be told apart.</summary>
internal sealed class Labels(IEnumerable<RegularlyTask> tasks)
{
    private readonly Dictionary<string, int> _uses = tasks
        .CountBy(task => task.Name, Names.Comparer)
        .ToDictionary(Names.Comparer);

    /// <summary>The task's people and room, or all its tags if it has neither.</summary>
    public static string WhoAndWhere(RegularlyTask task) =>
        Phrases.Tags(
            task.TagRows.Where(tag => tag.Role != TagRole.None).ToList() is [_, ..] placed
                ? TagList.Of(placed)
                : task.Tags
        );

    public string Of(RegularlyTask task) =>
        _uses[task.Name] > 1 && task.Tags.Count > 0 ? $"{task.Name} ({WhoAndWhere(task)})" : task.Name;
}
