using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>A task as one revision has it. Its ids are those of the file that it came from.</summary>
/// <param name="Tags">The keys of its tags, in rising order.</param>
internal sealed record TaskVersion(TaskRow Row, Entry[] Log, long[] Tags) : LoggedTask(Row, Log)
{
    public string Describe() => FormattableString.Invariant($"period {Row.Period}, {Log.Length} done");
}

/// <summary>A household's tasks and tags by key: the form in which files with different ids can be compared.</summary>
internal sealed record Revision(Dictionary<long, TaskVersion> Tasks, Dictionary<long, TagRow> Tags)
{
    public static Revision Empty => new([], []);

    public static Revision Of(Snapshot snapshot, Aliases aliases)
    {
        // Two tags of one name in a file are one tag.
        var tags = new Dictionary<long, TagRow>();
        var keysByName = new Dictionary<string, long>(Names.Comparer);
        var keysById = new Dictionary<long, long>();
        foreach (var tag in snapshot.Tags)
        {
            keysByName.TryAdd(tag.Name, aliases.Resolve(snapshot.Keys.OfTags[tag.Id]));
            keysById[tag.Id] = keysByName[tag.Name];
            tags.TryAdd(keysById[tag.Id], tag);
        }

        var tagsOfTasks = new Dictionary<long, List<long>>(snapshot.Tasks.Count);
        foreach (var link in snapshot.Links)
        {
            if (keysById.TryGetValue(link.TagId, out var tagKey))
            {
                tagsOfTasks.TryAdd(link.TaskId, []);
                tagsOfTasks[link.TaskId].Add(tagKey);
            }
        }

        var tasks = new Dictionary<long, TaskVersion>(snapshot.Tasks.Count);
        foreach (var (row, log) in snapshot.Tasks)
        {
            var version = new TaskVersion(row, log, TagSet(tagsOfTasks.GetValueOrDefault(row.Id) ?? []));
            Add(tasks, snapshot.Keys.OfTasks[row.Id], version, aliases);
        }

        return new Revision(tasks, tags);
    }

    /// <summary>By key, the room that tells each task from others of its name.</summary>
    public Dictionary<long, string> NamesakeRooms() =>
        Namesakes.RoomsOf(Tasks.Select(task => (task.Key, task.Value.Row.Name)), key =>
            [.. Tasks[key].Tags.Select(Tags.GetValueOrDefault).OfType<TagRow>().Order(Household.TagOrder)]
        );

    public static long[] TagSet(IEnumerable<long> keys)
    {
        var set = keys.ToArray();
        Array.Sort(set);
        return set.Length < 2 ? set : [.. set.Distinct()];
    }

    /// <summary>The same revision, after more keys have been joined.</summary>
    public Revision Resolve(Aliases aliases)
    {
        var tags = new Dictionary<long, TagRow>();
        foreach (var (key, tag) in Tags)
        {
            tags.TryAdd(aliases.Resolve(key), tag);
        }

        var tasks = new Dictionary<long, TaskVersion>(Tasks.Count);
        foreach (var (key, task) in Tasks)
        {
            var isResolved = Array.TrueForAll(task.Tags, tag => aliases.Resolve(tag) == tag);
            Add(
                tasks,
                key,
                isResolved ? task : task with { Tags = TagSet(task.Tags.Select(aliases.Resolve)) },
                aliases
            );
        }

        return new Revision(tasks, tags);
    }

    // A file may hold two tasks whose keys have been joined since. The second gets a spare, negative key, so both stay.
    private static void Add(Dictionary<long, TaskVersion> tasks, long key, TaskVersion task, Aliases aliases)
    {
        if (!tasks.TryAdd(aliases.Resolve(key), task))
        {
            var spare = -Math.Abs(key);
            while (!tasks.TryAdd(spare, task))
            {
                spare--;
            }
        }
    }
}
