namespace RegularlyPS.Domain.Merging;

/// <summary>What all the inputs have. A first merge into a new file, with no base, is reported against that.</summary>
internal static class CommonPart
{
    /// <summary>Fields that differ are conflicts, which have lines of their own, so any input's will do.</summary>
    public static Revision Of(IEnumerable<Revision> revisions) => revisions.Aggregate(Of);

    private static Revision Of(Revision a, Revision b)
    {
        var tasks = new Dictionary<long, TaskVersion>();
        foreach (var (key, task) in a.Tasks)
        {
            if (b.Tasks.TryGetValue(key, out var other))
            {
                tasks[key] = task with { Log = Of(task.Log, other.Log), Tags = [.. task.Tags.Intersect(other.Tags)] };
            }
        }

        return new Revision(tasks, a.Tags.Where(tag => b.Tags.ContainsKey(tag.Key)).ToDictionary());
    }

    private static Entry[] Of(Entry[] a, Entry[] b)
    {
        if (Entry.AreSame(a, b))
        {
            return a;
        }

        var logs = new AlignedLogs(a, b);
        return Entry.Sort([
            .. a[..logs.CommonStart],
            .. logs.Remaining.SelectMany(group => group.MinBy(log => log.Count)!),
        ]);
    }
}
