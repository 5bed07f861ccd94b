namespace RegularlyPS.Domain.Households;

/// <summary>
/// The rows of one database at one moment, each table in id order. <see cref="Log"/> can be read only while the
/// database is open, unless the household is <see cref="Detached"/>.
/// </summary>
internal sealed class Household(
    IReadOnlyList<TaskRow> tasks,
    IReadOnlyList<TagRow> tags,
    IReadOnlyList<LinkRow> links,
    ILogSource log
)
{
    private Dictionary<long, TaskRow>? _tasksById;
    private ILookup<string, TaskRow>? _tasksByName;
    private Dictionary<long, TagRow>? _tagsById;
    private Dictionary<long, List<TagRow>>? _tagsByTask;
    private (DateOnly Day, Dictionary<long, List<string>> OwnersByTask)? _turns;

    public static Household Empty => Of([], [], [], []);

    public IReadOnlyList<TaskRow> Tasks => tasks;

    public IReadOnlyList<TagRow> Tags => tags;

    public IReadOnlyList<LinkRow> Links => links;

    public ILogSource Log => log;

    /// <summary>The file that the rows came from. Objects for scripts remember it.</summary>
    public string? Path { get; init; }

    /// <summary>What was taken off the file's rows to give these.</summary>
    public StoredMarkers Markers { get; init; } = StoredMarkers.None;

    /// <summary>The room that tells each task from others of its name. Other tasks are not in it.</summary>
    public IReadOnlyDictionary<long, string> NamesakeRooms =>
        field ??= Namesakes.RoomsOf(tasks.Select(task => (task.Id, task.Name)), TagsOf);

    /// <summary>The order in which the app shows tags.</summary>
    public static Comparer<TagRow> TagOrder { get; } =
        Comparer<TagRow>.Create(
            (a, b) => a.Position != b.Position ? a.Position.CompareTo(b.Position) : a.Id.CompareTo(b.Id)
        );

    public static Household Of(
        IReadOnlyList<TaskRow> tasks,
        IReadOnlyList<TagRow> tags,
        IReadOnlyList<LinkRow> links,
        IReadOnlyList<LogRow> log
    )
    {
        var taskIds = tasks
            .Select(task => task.Id)
            .Concat(log.Select(entry => entry.TaskId))
            .Concat(links.Select(link => link.TaskId));
        var highestIds = new Dictionary<Table, long>
        {
            [Table.Tasks] = Highest(taskIds),
            [Table.Tags] = Highest(tags.Select(tag => tag.Id).Concat(links.Select(link => link.TagId))),
            [Table.Links] = Highest(links.Select(link => link.Id)),
            [Table.Log] = Highest(log.Select(entry => entry.Id)),
        };
        return new Household(tasks, tags, links, new MemoryLog(log, highestIds));
    }

    /// <summary>The same rows with the whole log in memory, for use after the database is closed.</summary>
    public Household Detached()
    {
        var highestIds = Enum.GetValues<Table>().ToDictionary(table => table, log.HighestId);
        return new Household(tasks, tags, links, new MemoryLog(log.ReadAll(), highestIds))
        {
            Path = Path,
            Markers = Markers,
        };
    }

    public TaskRow? FindTask(long id) => (_tasksById ??= tasks.ToDictionary(task => task.Id)).GetValueOrDefault(id);

    public IEnumerable<TaskRow> TasksNamed(string name) =>
        (_tasksByName ??= tasks.ToLookup(task => task.Name, Names.Comparer))[name];

    public string DisplayNameOf(long taskId) =>
        Namesakes.WithRoom(FindTask(taskId)?.Name ?? "", NamesakeRooms.GetValueOrDefault(taskId));

    /// <summary>The task that a task of this name was joined to. A room, if given, must not be another task's.</summary>
    public TaskRow? SuccessorOf(string name, string? room) =>
        JoinedByName[name].FirstOrDefault(joined => MayHaveBeenIn(room, joined.Former, joined.Into)).Into;

    public TagRow? FindTag(long id) => (_tagsById ??= tags.ToDictionary(tag => tag.Id)).GetValueOrDefault(id);

    /// <summary>The task's tags in the app's order, each once.</summary>
    public IReadOnlyList<TagRow> TagsOf(long taskId) =>
        (_tagsByTask ??= GroupTags()).TryGetValue(taskId, out var found) ? found : [];

    public bool HasTag(long taskId, string tag) => TagsOf(taskId).Any(other => Names.Same(other.Name, tag));

    /// <summary>How many tasks have each tag that is in use.</summary>
    public Dictionary<long, int> TaskCountsByTag() =>
        tasks.SelectMany(task => TagsOf(task.Id)).CountBy(tag => tag.Id).ToDictionary();

    public IReadOnlyList<TagRow> OwnersOf(long taskId) => [.. TagsOf(taskId).Where(tag => tag.Role == TagRole.Owner)];

    /// <summary>Of several rooms, the first in the app's order.</summary>
    public TagRow? RoomOf(long taskId) => TagsOf(taskId).FirstOrDefault(tag => tag.Role == TagRole.Room);

    /// <summary>
    /// A task's several owners, starting with the one who has gone longest without doing it; empty if it has one or
    /// none. The first call for such a task reads the log, for all of them.
    /// </summary>
    public IReadOnlyList<string> TurnsOf(long taskId, DateOnly today)
    {
        if (!HasSeveralOwners(taskId))
        {
            return [];
        }

        if (_turns?.Day != today)
        {
            _turns = (today, Turns.Of(this, today));
        }

        return _turns.Value.OwnersByTask[taskId];
    }

    public bool HasSeveralOwners(long taskId) => TagsOf(taskId).Count(tag => tag.Role == TagRole.Owner) > 1;

    private ILookup<string, (FormerTask Former, TaskRow Into)> JoinedByName =>
        field ??= tasks
            .SelectMany(task => task.Extras.Joined, (task, former) => (Former: former, Into: task))
            .ToLookup(joined => joined.Former.Name, Names.Comparer);

    // A task whose room is not known, and that was joined to its namesake, leaves that name free for the other rooms.
    private bool MayHaveBeenIn(string? room, FormerTask former, TaskRow into)
    {
        if (room is null || Names.Same(room, former.Room))
        {
            return true;
        }

        // It had none, or the room has been renamed since.
        var isRoomUnknown = !tags.Any(tag => Names.Same(tag.Name, former.Room));
        return isRoomUnknown && (!Names.Same(former.Name, into.Name) || HasTag(into.Id, room));
    }

    private static long Highest(IEnumerable<long> ids) => ids.DefaultIfEmpty().Max();

    private Dictionary<long, List<TagRow>> GroupTags()
    {
        var groups = new Dictionary<long, List<TagRow>>(tasks.Count);
        foreach (var link in links)
        {
            if (FindTag(link.TagId) is not { } tag)
            {
                continue;
            }

            if (!groups.TryGetValue(link.TaskId, out var group))
            {
                groups[link.TaskId] = group = [];
            }

            var index = group.BinarySearch(tag, TagOrder);
            if (index < 0)
            {
                group.Insert(~index, tag);
            }
        }

        return groups;
    }
}
