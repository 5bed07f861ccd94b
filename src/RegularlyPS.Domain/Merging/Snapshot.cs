using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>A task with the names of its tags, and its log in <see cref="Entry.Compare"/> order.</summary>
internal sealed record TaskState(TaskRow Row, string[] Tags, Entry[] Log)
{
    /// <summary>A <c>LastPerformed</c> that the log lacks, and so the only record of its day.</summary>
    public int? UnloggedDay => Row.LastPerformed.Day?.DayNumber is { } day && !IsLogged(day) ? day : null;

    /// <summary>Whether <c>LastPerformed</c> is the newest day of the log, or empty if there is none.</summary>
    public bool FollowsLog =>
        !Row.LastPerformed.IsUnreadable
        && (Row.LastPerformed.Day?.DayNumber ?? Entry.NoDay) == (Log is [.., var newest] ? newest.Day : Entry.NoDay);

    private bool IsLogged(int day) => Array.FindLastIndex(Log, entry => entry.Day == day) >= 0;
}

/// <summary>The highest id that each table has given out. The app never uses an id twice, so these only rise.</summary>
internal readonly record struct Marks(long Tasks, long Tags, long Links, long Log)
{
    public bool Reach(Marks other) =>
        Tasks >= other.Tasks && Tags >= other.Tags && Links >= other.Links && Log >= other.Log;
}

/// <summary>A household wholly in memory, arranged by task. Each table is in id order.</summary>
/// <param name="Orphans">Log rows of no task.</param>
internal sealed record Snapshot(
    IReadOnlyList<TaskState> Tasks,
    IReadOnlyList<TagRow> Tags,
    IReadOnlyList<LinkRow> Links,
    IReadOnlyList<LogRow> Orphans,
    Marks Marks
)
{
    private readonly Dictionary<long, TaskState> _tasksById = Tasks.ToDictionary(task => task.Row.Id);

    public int LogCount { get; } = Tasks.Sum(task => task.Log.Length);

    /// <summary>The row that was logged last, or one with id 0.</summary>
    public LogRow LastLogged { get; } = FindLastLogged(Tasks);

    /// <summary>Takes the log as a stream, and before it the task id of each row: counting first leaves no garbage.</summary>
    public static Snapshot Of(Household household, IEnumerable<long> taskIdsOfRows, IEnumerable<LogRow> rows)
    {
        var log = household.Log;
        var (logs, orphans) = GroupByTask(household.Tasks, taskIdsOfRows, rows);
        var marks = new Marks(
            log.HighestId(Table.Tasks),
            log.HighestId(Table.Tags),
            log.HighestId(Table.Links),
            log.HighestId(Table.Log)
        );
        return Of(household, logs, orphans, marks);
    }

    /// <summary>The household's tasks, tags and links, with a sorted log for each task.</summary>
    public static Snapshot Of(
        Household household,
        IReadOnlyList<Entry[]> logs,
        IReadOnlyList<LogRow> orphans,
        Marks marks
    ) =>
        new(
            [
                .. household.Tasks.Select(
                    (task, i) => new TaskState(task, [.. household.TagsOf(task.Id).Select(tag => tag.Name)], logs[i])
                ),
            ],
            household.Tags,
            household.Links,
            orphans,
            marks
        );

    public TaskState? FindTask(long id) => _tasksById.GetValueOrDefault(id);

    public Entry[] LogOf(long taskId) => FindTask(taskId)?.Log ?? [];

    public Household ToHousehold()
    {
        var log = new List<LogRow>(LogCount + Orphans.Count);
        log.AddRange(Tasks.SelectMany(task => task.Log.Select(entry => entry.ToRow(task.Row.Id))).Concat(Orphans));
        log.Sort((a, b) => a.Id.CompareTo(b.Id));
        var marks = new Dictionary<Table, long>
        {
            [Table.Tasks] = Marks.Tasks,
            [Table.Tags] = Marks.Tags,
            [Table.Links] = Marks.Links,
            [Table.Log] = Marks.Log,
        };
        return new([.. Tasks.Select(task => task.Row)], Tags, Links, new MemoryLog(log, marks));
    }

    /// <summary>Whether a phone could tell the two apart. Roles never reach a phone.</summary>
    public bool HasSameRows(Snapshot other) =>
        Tasks.Count == other.Tasks.Count
        && Tasks
            .Zip(other.Tasks)
            .All(pair => pair.First.Row == pair.Second.Row && pair.First.Log.AsSpan().SequenceEqual(pair.Second.Log))
        && Tags.Select(WithoutRole).SequenceEqual(other.Tags.Select(WithoutRole))
        && Links.SequenceEqual(other.Links);

    private static TagRow WithoutRole(TagRow tag) => tag with { Role = TagRole.None };

    private static LogRow FindLastLogged(IReadOnlyList<TaskState> tasks)
    {
        var last = new LogRow(0, 0, StoredDate.Empty, "");
        foreach (var task in tasks)
        {
            foreach (var entry in task.Log)
            {
                last = entry.Id > last.Id ? entry.ToRow(task.Row.Id) : last;
            }
        }

        return last;
    }

    private static (Entry[][] Logs, List<LogRow> Orphans) GroupByTask(
        IReadOnlyList<TaskRow> tasks,
        IEnumerable<long> taskIdsOfRows,
        IEnumerable<LogRow> rows
    )
    {
        var places = tasks.Index().ToDictionary(task => task.Item.Id, task => task.Index);
        var counts = new int[tasks.Count];
        foreach (var taskId in taskIdsOfRows)
        {
            if (places.TryGetValue(taskId, out var place))
            {
                counts[place]++;
            }
        }

        var (logs, orphans) = (Array.ConvertAll(counts, count => new Entry[count]), new List<LogRow>());
        foreach (var row in rows)
        {
            if (places.TryGetValue(row.TaskId, out var place))
            {
                logs[place][^counts[place]--] = Entry.Of(row);
            }
            else
            {
                orphans.Add(row);
            }
        }

        Array.ForEach(logs, log => Array.Sort(log, Entry.Compare));
        return (logs, orphans);
    }
}
