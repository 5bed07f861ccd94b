using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>What it takes for two tasks with one id and creation date, but different names, to be one task.</summary>
internal enum RenameEvidence
{
    /// <summary>Nothing will do: both are known to be new since the sides parted.</summary>
    None,

    /// <summary>Two log rows with the same id, day and note.</summary>
    TwoSharedRows,

    /// <summary>That, or one such row if the period and the first due date agree too.</summary>
    OneSharedRow,
}

/// <summary>
/// Finds which of their tasks are tasks of ours under another key, from the strongest evidence to the weakest. Tags must
/// have been joined first.
/// </summary>
internal sealed class TaskMatcher
{
    // Past this many tasks of one name, only equal tags match, so that the work stays linear.
    private const int MostNamesakesToWeigh = 100;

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
    public static Dictionary<long, long> Match(
        Revision ours,
        Revision theirs,
        IEnumerable<long> ourKeys,
        IEnumerable<long> theirKeys,
        RenameEvidence evidence
    )
    {
        var matcher = new TaskMatcher(ours, theirs, ourKeys, theirKeys);
        if (matcher._free.Count > 0 && matcher._unmatched.Count > 0)
        {
            matcher.MatchById(evidence);
            matcher.MatchByName();
        }

        return matcher._matches;
    }

    private static bool ShowsRename(TaskVersion a, TaskVersion b, RenameEvidence evidence)
    {
        var sharedRows = a.Log.Length - Entry.OnlyIn(a.Log, b.Log).Count;
        var hasSameSchedule = a.Row.Period == b.Row.Period && a.Row.FirstDue.Day == b.Row.FirstDue.Day;
        return evidence switch
        {
            RenameEvidence.None => false,
            RenameEvidence.OneSharedRow when hasSameSchedule => sharedRows >= 1,
            _ => sharedRows >= 2,
        };
    }

    private static bool OneIncludesOther(long[] a, long[] b) => !a.Except(b).Any() || !b.Except(a).Any();

    private static string NameAndTags(TaskVersion task) =>
        $"{string.Join(',', task.Tags)} {Names.Normalize(task.Row.Name)}";

    private void MatchById(RenameEvidence evidence)
    {
        var byId = _free.ToLookup(key => _ours.Tasks[key].Row.Id);
        Pass(task => WithSameId(task).Where(key => Names.Same(_ours.Tasks[key].Row.Name, task.Row.Name)).Take(1));
        Pass(task => WithSameId(task).Where(key => ShowsRename(task, _ours.Tasks[key], evidence)).Take(1));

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
