using RegularlyPS.Domain.Households;

namespace RegularlyPS.Files.Reports.Html;

/// <summary>Names tasks where their tags are not shown, so that "vacuum" in four rooms can be told apart.</summary>
internal sealed class TaskLabels(IEnumerable<RegularlyTask> tasks)
{
    private readonly Dictionary<string, int> _tasksByName = tasks
        .CountBy(task => task.Name, Names.Comparer)
        .ToDictionary(Names.Comparer);

    /// <summary>The task's people and room, or all its tags if it has neither.</summary>
    public static string WhoAndWhere(RegularlyTask task)
    {
        var peopleAndRoom = TagList.Of(task.TagRows.Where(tag => tag.Role != TagRole.None));
        return ReportWording.Tags(peopleAndRoom.Count > 0 ? peopleAndRoom : task.Tags);
    }

    public string Of(RegularlyTask task)
    {
        var sharesItsName = _tasksByName[task.Name] > 1;
        return sharesItsName && task.Tags.Count > 0 ? $"{task.Name} ({WhoAndWhere(task)})" : task.Name;
    }
}
