using System.Globalization;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Households;

/// <summary>
/// Finds the tasks and tags that a user names, and notes an error for each that is missing or, for a writer, ambiguous.
/// </summary>
internal sealed class TaskChooser(Household household, Remarks remarks, bool forWriting)
{
    // A suggestion compares the name with every other, so a flood of errors goes without.
    private const int MostSuggestions = 10;

    public TaskScope Scope { get; init; } = TaskScope.InUse;

    /// <summary>The task whose id the name is, if it is a number.</summary>
    public TaskRow? NumberedBy(NamePattern name) =>
        long.TryParse(name.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var id)
            ? household.FindTask(id)
            : null;

    /// <summary>Whether the selector picks its tasks by their id or their own name, rather than sweeps them up.</summary>
    public bool IsExact(TaskSelector selector) =>
        selector.Id is not null || (selector.Name is { } name && NamedExactly(name).Count > 0);

    /// <summary>Each task once, in the order chosen.</summary>
    public IReadOnlyList<TaskRow> Tasks(IEnumerable<TaskSelector> selectors) =>
        [.. selectors.SelectMany(Tasks).DistinctBy(task => task.Id)];

    public IReadOnlyList<TaskRow> Tasks(TaskSelector selector) =>
        selector switch
        {
            { Id: { } id } => WithId(id, selector),
            { Name: { } name } => Named(name, selector),
            { Tag: { } tag } => Scope.Of(Tagged(tag)),
            _ => Scope.Of(household.Tasks),
        };

    /// <summary>A wildcard may match nothing; a plain name must exist.</summary>
    public IReadOnlyList<TagRow> Tags(NamePattern name)
    {
        var found = name.Choose(household.Tags, tag => tag.Name);
        return found.Count == 0 && name.Wildcard is null ? Fail<TagRow>(MissingTag(name), null) : found;
    }

    /// <summary>
    /// Those of the tasks that have all of the tags. As a filter, a tag that does not exist is only a warning.
    /// </summary>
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

    private TaskRow[] WithId(long id, TaskSelector selector)
    {
        if (household.FindTask(id) is not { } task)
        {
            return Fail<TaskRow>(MissingTask(id), selector.Place);
        }

        var mayBeRenamed = selector.Created == task.Created;
        if (selector.Name is { } name && !name.IsMatch(task.Name) && !mayBeRenamed)
        {
            var mismatch = Problems.IdNameMismatch(id, $"the task '{task.Name}'", $"'{name.Text}'");
            return Fail<TaskRow>(mismatch, selector.Place);
        }

        return [task];
    }

    private IReadOnlyList<TaskRow> Tagged(string tag) =>
        Tags(new NamePattern(tag)).Count == 0 ? [] : [.. household.Tasks.Where(task => household.HasTag(task.Id, tag))];

    private IReadOnlyList<TaskRow> Named(NamePattern name, TaskSelector selector)
    {
        var exact = Scope.OfNamesakes(WithMostHints(NamedExactly(name), selector.Hints));
        if (exact.Count == 0 && name.Wildcard is not null)
        {
            return Scope.Of(household.Tasks.Where(task => name.IsMatch(task.Name)));
        }

        if (exact.Count == 0)
        {
            return Fail<TaskRow>(MissingTask(name), selector.Place);
        }

        return exact.Count > 1 && forWriting
            ? Fail<TaskRow>(Problems.AmbiguousTask(name.Text, household.Describe(exact)), selector.Place)
            : exact;
    }

    private List<TaskRow> NamedExactly(NamePattern name)
    {
        var asTyped = household.TasksNamed(name.Text).ToList();
        return asTyped.Count > 0 || name.Unescaped is null ? asTyped : [.. household.TasksNamed(name.Unescaped)];
    }

    private List<TaskRow> WithMostHints(List<TaskRow> namesakes, IReadOnlyList<string> hints)
    {
        if (namesakes.Count < 2 || hints.Count == 0)
        {
            return namesakes;
        }

        var byHintsMet = namesakes.GroupBy(task => hints.Count(tag => household.HasTag(task.Id, tag)));
        return [.. byHintsMet.MaxBy(alike => alike.Key)!];
    }

    private Problem MissingTask(long id)
    {
        var joined =
            from task in household.Tasks
            from former in task.Extras.Joined
            where former.Id == id
            select Problems.TaskNotFound(former.Name, joinedTo: task.Name, task.Id);
        return joined.FirstOrDefault() ?? Problems.TaskNotFound(id);
    }

    private Problem MissingTask(NamePattern name)
    {
        if ((NumberedBy(name) ?? ShownAs(name)) is { } meant)
        {
            return Problems.TaskNotFound(name.Text, idOfTask: meant.Id, meant.Name);
        }

        return household.SuccessorOf(name.Text, room: null) is { } successor
            ? Problems.TaskNotFound(name.Text, joinedTo: successor.Name, successor.Id)
            : Problems.TaskNotFound(name.Text, Nearest(name, household.Tasks.Select(task => task.Name)));
    }

    // Views show a namesake as "Vacuum (Kitchen)", and people type what they see.
    private TaskRow? ShownAs(NamePattern name)
    {
        if (!name.Text.EndsWith(')'))
        {
            return null;
        }

        var shownSo = household.Tasks.Where(task =>
            Names.Same(Namesakes.WithRoom(task.Name, household.NamesakeRooms.GetValueOrDefault(task.Id)), name.Text)
        );
        return shownSo.ToList() is [var only] ? only : null;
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
