using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// Finds which of their tasks are tasks of ours under another key, from the strongest evidence to the weakest. Tags
/// must have been joined first.
/// </summary>
internal sealed class TaskMatcher
{
    // Past this many tasks of one name, only equal tags match, so that the work stays linear.
    private const int MostNamesakesToWeigh = 100;

    // Two phones number their rows alike, so different chores can share a row or two by chance, but hardly this many.
    private const int SharedRowsBeyondChance = 5;

    // A single shared row may be chance, even if it is all that both tasks have.
    private const int LeastSharedRows = 2;

    private readonly Revision _ours;
    private readonly Revision _theirs;
    private readonly HashSet<long> _free;
    private readonly List<long> _unmatched;
    private readonly Dictionary<long, long> _matches = [];

    private TaskMatcher(Revision ours, Revision theirs, IEnumerable<long> ourKeys, IEnumerable<long> theirKeys)
    {
        (_ours, _theirs) = (ours, theirs);
        _free = [.. ourKeys];
        _unmatched = [.. theirKeys];
    }

    /// <summary>For each of their keys that has a match among the given keys of ours, that key.</summary>
    /// <param name="mayBeRenamed">False if the tasks are known to be new since the sides parted.</param>
    public static Dictionary<long, long> Match(
        Revision ours,
        Revision theirs,
        IEnumerable<long> ourKeys,
        IEnumerable<long> theirKeys,
        bool mayBeRenamed
    )
    {
        var matcher = new TaskMatcher(ours, theirs, ourKeys, theirKeys);
        if (matcher._free.Count > 0 && matcher._unmatched.Count > 0)
        {
            matcher.MatchById(mayBeRenamed);
            matcher.MatchByName();
        }

        return matcher._matches;
    }

    // Without enough shared history the tasks stay two: a double is easily deleted, but two mixed histories cannot be
    // parted.
    private static bool ShareHistory(TaskVersion a, TaskVersion b)
    {
        var sharedRows = a.Log.Length - Entry.OnlyIn(a.Log, b.Log).Count;
        var isMostOfBoth = 2 * sharedRows > Math.Max(a.Log.Length, b.Log.Length);
        return sharedRows >= (isMostOfBoth ? LeastSharedRows : SharedRowsBeyondChance);
    }

    private static bool OneIncludesOther(long[] a, long[] b) => !a.Except(b).Any() || !b.Except(a).Any();

    private static string NameAndTags(TaskVersion task) =>
        $"{string.Join(',', task.Tags)} {Names.Normalize(task.Row.Name)}";

    private void MatchById(bool mayBeRenamed)
    {
        var byId = _free.ToLookup(key => _ours.Tasks[key].Row.Id);
        Pass(task => WithSameId(task).Where(key => Names.Same(_ours.Tasks[key].Row.Name, task.Row.Name)).Take(1));
        if (mayBeRenamed)
        {
            Pass(task => WithSameId(task).Where(key => ShareHistory(task, _ours.Tasks[key])).Take(1));
        }

        IEnumerable<long> WithSameId(TaskVersion task) =>
            byId[task.Row.Id].Where(key => _free.Contains(key) && _ours.Tasks[key].Row.Created == task.Row.Created);
    }

    // Where a name repeats on either side, the tags tell its tasks apart.
    private void MatchByName()
    {
        var ourNamesakes = _ours
            .Tasks.Keys.Where(key => _free.Contains(key) || _theirs.Tasks.ContainsKey(key))
            .Concat(_matches.Values)
            .ToLookup(key => _ours.Tasks[key].Row.Name, Names.Comparer);
        var theirNamesakes = _theirs.Tasks.Values.ToLookup(task => task.Row.Name, Names.Comparer);

        Pass(task => IsOnlyOfItsName(task) ? FreeNamesakes(task) : []);
        MatchByEqualTags();
        Pass(task => FreeNamesakes(task).Where(key => OneIncludesOther(task.Tags, _ours.Tasks[key].Tags)));

        bool IsOnlyOfItsName(TaskVersion task) =>
            theirNamesakes[task.Row.Name].Count() == 1 && ourNamesakes[task.Row.Name].Count() == 1;

        IEnumerable<long> FreeNamesakes(TaskVersion task) =>
            ourNamesakes[task.Row.Name].Count() > MostNamesakesToWeigh
                ? []
                : ourNamesakes[task.Row.Name].Where(_free.Contains);
    }

    // Namesakes with the same tags pair off in order.
    private void MatchByEqualTags()
    {
        var queues = _ours
            .Tasks.Keys.Where(_free.Contains)
            .GroupBy(key => NameAndTags(_ours.Tasks[key]), Names.Comparer)
            .ToDictionary(twins => twins.Key, twins => new Queue<long>(twins), Names.Comparer);
        Pass(task => queues.TryGetValue(NameAndTags(task), out var queue) && queue.Count > 0 ? [queue.Dequeue()] : []);
    }

    /// <summary>Matches each task that has exactly one candidate.</summary>
    private void Pass(Func<TaskVersion, IEnumerable<long>> candidates)
    {
        foreach (var key in _unmatched)
        {
            if (candidates(_theirs.Tasks[key]).Take(2).ToList() is [var only])
            {
                _matches[key] = only;
                _free.Remove(only);
            }
        }

        _unmatched.RemoveAll(_matches.ContainsKey);
    }
}
