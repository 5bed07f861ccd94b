using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>The rows of one file, wholly in memory and arranged by task. Each table is in id order.</summary>
/// <param name="Orphans">Log rows of no task.</param>
internal sealed record Snapshot(
    IReadOnlyList<LoggedTask> Tasks,
    IReadOnlyList<TagRow> Tags,
    IReadOnlyList<LinkRow> Links,
    IReadOnlyList<LogRow> Orphans,
    Counters Counters
)
{
    private readonly Dictionary<long, LoggedTask> _tasksById = Tasks.ToDictionary(task => task.Row.Id);

    public static Snapshot Empty => new([], [], [], [], default);

    /// <summary>What identifies its tasks and tags across files. Empty until its ancestor is known.</summary>
    public Keys Keys { get; init; } = Keys.None;

    public int LogCount => Tasks.Sum(task => task.Log.Length);

    public IReadOnlyList<TaskRow> TaskRows => [.. Tasks.Select(task => task.Row)];

    public static Snapshot Of(Household household)
    {
        var log = household.Log.ReadAll();
        var places = new Dictionary<long, int>(household.Tasks.Count);
        foreach (var task in household.Tasks)
        {
            places[task.Id] = places.Count;
        }

        // Counting first gives each task an array of the right size, with no garbage at a million rows.
        var counts = new int[places.Count];
        var placeOfRow = new int[log.Count];
        for (var i = 0; i < placeOfRow.Length; i++)
        {
            placeOfRow[i] = places.TryGetValue(log[i].TaskId, out var place) ? place : -1;
            if (placeOfRow[i] >= 0)
            {
                counts[place]++;
            }
        }

        var logs = Array.ConvertAll(counts, count => new Entry[count]);
        var orphans = new List<LogRow>();
        for (var i = 0; i < placeOfRow.Length; i++)
        {
            if (placeOfRow[i] is >= 0 and var place)
            {
                var freeSlots = counts[place]--;
                logs[place][^freeSlots] = Entry.Of(log[i]);
            }
            else
            {
                orphans.Add(log[i]);
            }
        }

        var tasks = household.Tasks.Select((task, place) => new LoggedTask(task, Entry.Sort(logs[place]))).ToList();
        return new Snapshot(tasks, household.Tags, household.Links, orphans, Counters.Of(household.Log));
    }

    public LoggedTask? FindTask(long id) => _tasksById.GetValueOrDefault(id);

    public Entry[] LogOf(long taskId) => FindTask(taskId)?.Log ?? [];

    /// <summary>The same file with other tasks.</summary>
    public Snapshot With(IEnumerable<LoggedTask> tasks) =>
        new([.. tasks], Tags, Links, Orphans, Counters) { Keys = Keys };

    /// <summary>
    /// The same rows, using the other snapshot's array for each log that is equal. Most logs of a household's files
    /// are, and comparing an array with itself takes no time.
    /// </summary>
    public Snapshot SharingLogsWith(Snapshot other) =>
        With(
            Tasks.Select(task =>
                other.FindTask(task.Row.Id) is { } same && Entry.AreSame(task.Log, same.Log)
                    ? task with
                    {
                        Log = same.Log,
                    }
                    : task
            )
        );

    /// <summary>The same rows with their inherited keys, and new ones for the rest.</summary>
    public Snapshot WithKeys(Keys inherited, long stateId) =>
        this with
        {
            Keys = inherited.Extend(stateId, Tasks.Select(task => task.Row.Id), Tags.Select(tag => tag.Id)),
        };

    public Household ToHousehold(string? path = null) =>
        new(TaskRows, Tags, Links, new LogSource(this)) { Path = path };

    /// <summary>Whether a phone could tell the two apart. Roles never reach a phone.</summary>
    public bool HasSameRows(Snapshot other) =>
        Tasks.Count == other.Tasks.Count
        && Tasks.All(task => other.FindTask(task.Row.Id) is { } same && IsSame(task, same))
        && Tags.Select(WithoutRole).SequenceEqual(other.Tags.Select(WithoutRole))
        && Links.SequenceEqual(other.Links);

    /// <summary>Whether the id counters are the same too, so that not even a stamp tells the two apart.</summary>
    public bool IsCopyOf(Snapshot other) => Counters == other.Counters && HasSameRows(other);

    private static bool IsSame(LoggedTask a, LoggedTask b) => a.Row == b.Row && Entry.AreSame(a.Log, b.Log);

    private static TagRow WithoutRole(TagRow tag) => tag with { Role = TagRole.None };

    private sealed class LogSource(Snapshot snapshot) : ILogSource
    {
        public IReadOnlyList<LogRow> ReadAll() => InIdOrder(snapshot.Tasks, snapshot.Orphans);

        public IReadOnlyList<LogRow> ReadOfTasks(IReadOnlySet<long> taskIds) =>
            InIdOrder(
                taskIds.Select(snapshot.FindTask).OfType<LoggedTask>(),
                snapshot.Orphans.Where(row => taskIds.Contains(row.TaskId))
            );

        public IReadOnlyList<LogRow> ReadEntries(IReadOnlySet<long> entryIds) =>
            entryIds.Count == 0 ? [] : [.. ReadAll().Where(row => entryIds.Contains(row.Id))];

        public IReadOnlyList<LogRow> ReadCredited(IReadOnlySet<long> taskIds) => ReadOfTasks(taskIds);

        public void Skim(Action<LogRow> take) => Array.ForEach(InIdOrder(snapshot.Tasks, snapshot.Orphans), take);

        public long HighestId(Table table) => snapshot.Counters[table];

        private static LogRow[] InIdOrder(IEnumerable<LoggedTask> tasks, IEnumerable<LogRow> orphans)
        {
            var rows = new List<LogRow>(orphans);
            foreach (var task in tasks)
            {
                foreach (var entry in task.Log)
                {
                    rows.Add(entry.ToRow(task.Row.Id));
                }
            }

            var sorted = rows.ToArray();
            Array.Sort(Array.ConvertAll(sorted, row => row.Id), sorted);
            return sorted;
        }
    }
}
