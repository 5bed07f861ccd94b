using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Households;

/// <summary>Finds the tasks and tags that a user names, and notes an error for each that is missing or, for a writer, ambiguous.</summary>
internal sealed class TaskChooser(Household household, Remarks remarks, bool forWriting)
{
    // A suggestion compares the name with every other, so a flood of errors goes without.
    private const int MostSuggestions = 10;

    /// <summary>Each task once, in the order chosen.</summary>
    public IReadOnlyList<TaskRow> Tasks(IEnumerable<TaskSelector> selectors) =>
        [.. selectors.SelectMany(Tasks).DistinctBy(task => task.Id)];

    public IReadOnlyList<TaskRow> Tasks(TaskSelector selector) =>
        selector switch
        {
            { Id: { } id } => household.FindTask(id) is not { } task
                ? Fail<TaskRow>(Problems.TaskNotFound(id), selector.Place)
            : selector.Name?.IsMatch(task.Name) == false && selector.Created != task.Created
                ? Fail<TaskRow>(
                    Problems.IdNameMismatch(id, $"the task '{task.Name}'", $"'{selector.Name.Text}'"),
                    selector.Place
                )
            : [task],
            { Name: { } name } => Named(name, selector),
            { Tag: { } tag } => Tags(new NamePattern(tag)) is []
                ? []
                : [.. household.Tasks.Where(task => household.HasTag(task.Id, tag))],
            _ => household.Tasks,
        };

    public IReadOnlyList<TagRow> Tags(NamePattern name) =>
        name.Choose(household.Tags, tag => tag.Name) is var found && (found.Count > 0 || name.Wildcard is not null)
            ? found
            : Fail<TagRow>(MissingTag(name), null);

    /// <summary>Those of the tasks that have all of the tags. As a filter, a tag that does not exist is only a warning.</summary>
    public IReadOnlyList<TaskRow> WithTags(IReadOnlyList<TaskRow> tasks, IEnumerable<NamePattern> tags)
    {
        foreach (var name in tags)
        {
            var ids = name.Choose(household.Tags, tag => tag.Name).Select(tag => tag.Id).ToHashSet();
            if (ids.Count == 0 && name.Wildcard is null)
            {
                remarks.Warn(MissingTag(name).Message);
            }

            tasks = [.. tasks.Where(task => household.TagsOf(task.Id).Any(tag => ids.Contains(tag.Id)))];
        }

        return tasks;
    }

    private IReadOnlyList<TaskRow> Named(NamePattern name, TaskSelector selector)
    {
        var exact = household
            .TasksNamed(household.TasksNamed(name.Text).Any() ? name.Text : name.Unescaped ?? name.Text)
            .ToList();
        if (exact.Count > 1 && selector.Hints.Count > 0)
        {
            exact =
            [
                .. exact
                    .GroupBy(task => selector.Hints.Count(tag => household.HasTag(task.Id, tag)))
                    .MaxBy(alike => alike.Key)!,
            ];
        }

        return exact.Count switch
        {
            0 when name.Wildcard is not null => [.. household.Tasks.Where(task => name.IsMatch(task.Name))],
            0 => Fail<TaskRow>(
                Problems.TaskNotFound(name.Text, Nearest(name, household.Tasks.Select(task => task.Name))),
                selector.Place
            ),
            > 1 when forWriting => Fail<TaskRow>(Problems.AmbiguousTask(name.Text, exact, household), selector.Place),
            _ => exact,
        };
    }

    private Problem MissingTag(NamePattern name) =>
        Problems.TagNotFound(name.Text, Nearest(name, household.Tags.Select(tag => tag.Name)));

    private string? Nearest(NamePattern name, IEnumerable<string> names) =>
        remarks.Errors.Count < MostSuggestions ? name.Nearest(names) : null;

    private T[] Fail<T>(Problem problem, string? place)
    {
        remarks.Error(problem.At(place));
        return [];
    }
}
