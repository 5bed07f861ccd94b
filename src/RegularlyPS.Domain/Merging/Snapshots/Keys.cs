namespace RegularlyPS.Domain.Merging;

/// <summary>
/// For each task id and tag id that a file has used, a key that means the same task or tag in every file. Ids cannot:
/// after a common start, each phone gives its own next task the same one. A deleted row keeps its key, for Undo.
/// </summary>
internal sealed record Keys(IReadOnlyDictionary<long, long> OfTasks, IReadOnlyDictionary<long, long> OfTags)
{
    // A key's high bits are the id of the state in which the row was first seen, and its low bits count that state's
    // new rows.
    private const int BitsForCount = 32;

    public static Keys None { get; } = new(new Dictionary<long, long>(), new Dictionary<long, long>());

    public static long StateOf(long key) => key >> BitsForCount;

    /// <summary>
    /// These keys, and a new one for each of the ids that has none, or only a spare one of <see cref="Revision"/>.
    /// </summary>
    public Keys Extend(long stateId, IEnumerable<long> taskIds, IEnumerable<long> tagIds)
    {
        var lastKey = stateId << BitsForCount;
        return new Keys(Extend(OfTasks, taskIds), Extend(OfTags, tagIds));

        IReadOnlyDictionary<long, long> Extend(IReadOnlyDictionary<long, long> known, IEnumerable<long> ids)
        {
            Dictionary<long, long>? extended = null;
            foreach (var id in ids.Where(id => known.GetValueOrDefault(id) <= 0))
            {
                extended ??= new Dictionary<long, long>(known);
                extended[id] = ++lastKey;
            }

            return extended ?? known;
        }
    }
}

/// <summary>Keys that have turned out to mean the same task or tag, each with the key that stands for it now.</summary>
internal sealed class Aliases(Dictionary<long, long> targets)
{
    public Aliases()
        : this([]) { }

    public IReadOnlyDictionary<long, long> Targets => targets;

    public long Resolve(long key)
    {
        while (targets.TryGetValue(key, out var target))
        {
            key = target;
        }

        return key;
    }

    public Keys Resolve(Keys keys) => new(Resolve(keys.OfTasks), Resolve(keys.OfTags));

    public void Join(long key, long target)
    {
        var (from, to) = (Resolve(key), Resolve(target));
        if (from != to)
        {
            targets[from] = to;
        }
    }

    private Dictionary<long, long> Resolve(IReadOnlyDictionary<long, long> keys)
    {
        var resolved = new Dictionary<long, long>(keys.Count);
        foreach (var (id, key) in keys)
        {
            resolved[id] = Resolve(key);
        }

        return resolved;
    }
}
