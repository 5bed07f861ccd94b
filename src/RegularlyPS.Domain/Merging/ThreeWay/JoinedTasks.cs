using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// The tasks that one side of a merge has joined to others, and that the side which is behind still has. They take no
/// part in the merge. Only what has happened to their logs goes to the tasks that they were joined to.
/// </summary>
internal sealed class JoinedTasks
{
    private readonly List<Joined> _joined = [];

    private JoinedTasks() { }

    public static JoinedTasks Find(Revision @base, Revision joiner, Revision behind)
    {
        var found = new JoinedTasks();
        var known = @base.Tasks.Values.Concat(behind.Tasks.Values).SelectMany(FormerTasksOf).ToHashSet();
        var open = joiner
            .Tasks.SelectMany(task => FormerTasksOf(task.Value), (task, former) => (task.Key, former))
            .Where(joined => !known.Contains(joined.former))
            .ToList();
        if (open.Count == 0)
        {
            return found;
        }

        var gone = @base.Tasks.Keys.Union(behind.Tasks.Keys).Except(joiner.Tasks.Keys).ToList();
        var namesInUse = joiner.Tasks.Values.Select(task => task.Row.Name).ToHashSet(Names.Comparer);

        // From the strongest evidence to the weakest. The joiner may have renamed the task first, and a phone gives a
        // task of its own another id than the database does.
        Match((former, key) => VersionsOf(key).Any(task => task.Row.Id == former.Id && HasName(task, former)));
        Match((former, key) => @base.Tasks.GetValueOrDefault(key)?.Row.Id == former.Id);
        Match(
            (former, key) =>
                (@base.Tasks.ContainsKey(key) || !namesInUse.Contains(former.Name))
                && VersionsOf(key).Any(task => HasName(task, former) && MayBeInRoom(task, former.Room))
        );
        return found;

        void Match(Func<FormerTask, long, bool> isSame)
        {
            foreach (var (intoKey, former) in open.ToList())
            {
                if (gone.Where(key => isSame(former, key)).ToList() is not [var key, ..])
                {
                    continue;
                }

                open.Remove((intoKey, former));
                gone.Remove(key);
                if (behind.Tasks.TryGetValue(key, out var task))
                {
                    found._joined.Add(new(key, intoKey, @base.Tasks.GetValueOrDefault(key), task));
                }
            }
        }

        IEnumerable<TaskVersion> VersionsOf(long key) =>
            new[] { @base, behind }.Select(side => side.Tasks.GetValueOrDefault(key)).OfType<TaskVersion>();

        bool MayBeInRoom(TaskVersion task, string? room) =>
            room is null
            || task.Tags.Length == 0
            || task.Tags.Any(tag => Names.Same(behind.Tags.GetValueOrDefault(tag)?.Name, room));
    }

    public Revision TakeFrom(Revision behind)
    {
        var keys = _joined.Select(joined => joined.Key).ToHashSet();
        return keys.Count == 0
            ? behind
            : behind with
            {
                Tasks = behind.Tasks.Where(task => !keys.Contains(task.Key)).ToDictionary(),
            };
    }

    /// <summary>Gives the merged tasks what was ticked and unticked under the old names since the base.</summary>
    public void MoveTicks(Dictionary<long, TaskVersion> merged, Revision behind, Aliases aliases, bool mayDelete)
    {
        foreach (var formers in _joined.GroupBy(joined => aliases.Resolve(joined.IntoKey)))
        {
            if (merged.GetValueOrDefault(formers.Key) is not { } into)
            {
                continue;
            }

            // A day that both tasks had is logged once, and stays while either of them has it.
            var own = behind.Tasks.GetValueOrDefault(formers.Key)?.Log ?? [];
            var before = formers.Select(joined => joined.InBase).OfType<TaskVersion>().Aggregate(own, WithLogOf);
            var now = formers.Select(joined => joined.Behind).Aggregate(own, WithLogOf);
            var log = LogMerge.Run(before, into.Log, now, mayDelete);
            merged[formers.Key] = LogMerge.FollowLog(into with { Log = log });
        }
    }

    private static Entry[] WithLogOf(Entry[] log, TaskVersion task) =>
        LogMerge.Run([], log, LogMerge.Rescue(task, task.UnloggedDay).Log, theyMayDelete: false);

    private static FormerTasks FormerTasksOf(TaskVersion task) => task.Row.Extras.Joined;

    private static bool HasName(TaskVersion task, FormerTask former) => Names.Same(task.Row.Name, former.Name);

    private sealed record Joined(long Key, long IntoKey, TaskVersion? InBase, TaskVersion Behind);
}
