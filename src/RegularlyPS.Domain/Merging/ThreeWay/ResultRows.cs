using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// Turns a merged revision into the rows of a file. What that file has keeps its id, what it once had gets its id back,
/// and the rest gets ids that it never used.
/// </summary>
internal sealed class ResultRows
{
    private readonly Snapshot _target;
    private readonly Revision _targetByKey;
    private readonly Dictionary<long, long> _taskKeys;
    private readonly Dictionary<long, long> _tagKeys;
    private long _lastTaskId;
    private long _lastTagId;
    private long _lastLinkId;
    private long _lastEntryId;

    private ResultRows(Snapshot target, Aliases aliases)
    {
        _target = target;
        _targetByKey = Revision.Of(target, aliases);
        var keys = aliases.Resolve(target.Keys);
        (_taskKeys, _tagKeys) = (keys.OfTasks.ToDictionary(), keys.OfTags.ToDictionary());
        (_lastTaskId, _lastTagId, _lastLinkId, _lastEntryId) = target.Counters;
    }

    public static Snapshot Of(Revision merged, Snapshot target, Aliases aliases) =>
        new ResultRows(target, aliases).Build(merged);

    // Brings LastPerformed and the putting-off into step with the log, also for a task that only one side had.
    private static TaskVersion Tidy(TaskVersion task)
    {
        task = LogMerge.FollowLog(LogMerge.Rescue(task, task.UnloggedDay));
        var doneBefore = task.Row.Extras.PutOff is null
            ? null
            : task.Log.Select(entry => entry.Date.Day).LastOrDefault(day => day < task.Row.LastPerformed.Day);
        return task with { Row = task.Row.WithoutPutOffEndedBy(doneBefore).WithPutOffPinned() };
    }

    private Snapshot Build(Revision merged)
    {
        var tags = NumberTags(merged.Tags);
        var tasks = NumberTasks(merged.Tasks);
        var links = Link(tasks, tags);
        return new Snapshot(
            [.. tasks.OrderBy(task => task.Row.Id)],
            [.. tags.Values.OrderBy(tag => tag.Id)],
            links,
            _target.Orphans,
            new Counters(_lastTaskId, _lastTagId, _lastLinkId, _lastEntryId)
        )
        {
            Keys = new Keys(_taskKeys, _tagKeys),
        };
    }

    // A tag whose position is taken moves to the next free one.
    private Dictionary<long, TagRow> NumberTags(Dictionary<long, TagRow> tags)
    {
        var numbered = new Dictionary<long, TagRow>();
        var nextPosition = int.MinValue;
        var tagsInOrder = tags.OrderBy(pair => pair.Value.Position).ThenBy(pair => pair.Value.Name, Names.Comparer);
        foreach (var (key, tag) in tagsInOrder)
        {
            var id = _targetByKey.Tags.GetValueOrDefault(key)?.Id ?? ++_lastTagId;
            numbered[key] = tag with { Id = id, Position = Math.Max(tag.Position, nextPosition) };
            nextPosition = numbered[key].Position + 1;
            _tagKeys[id] = key;
        }

        return numbered;
    }

    private List<TaskVersion> NumberTasks(Dictionary<long, TaskVersion> tasks)
    {
        var formerIds = new Dictionary<long, long>();
        foreach (var (id, key) in _taskKeys.Where(pair => _target.FindTask(pair.Key) is null))
        {
            formerIds[key] = id;
        }

        var numbered = new List<TaskVersion>(tasks.Count);
        var keysInOrder = tasks
            .Keys.OrderBy(key => tasks[key].Row.Id)
            .ThenBy(key => tasks[key].Row.Name, Names.Comparer);
        foreach (var key in keysInOrder)
        {
            var task = Tidy(tasks[key]);
            var present = _targetByKey.Tasks.GetValueOrDefault(key);
            var id = present?.Row.Id ?? (formerIds.TryGetValue(key, out var formerId) ? formerId : NewTaskId(task));
            var row = task.Row.Id == id ? task.Row : task.Row with { Id = id };
            numbered.Add(new TaskVersion(row, NumberLog(task.Log, present?.Log ?? []), task.Tags));
            _taskKeys[id] = key;
        }

        return numbered;
    }

    // A new task keeps the id that its phone gave it, where that is free.
    private long NewTaskId(TaskVersion task) => _lastTaskId = Math.Max(_lastTaskId + 1, task.Row.Id);

    private Entry[] NumberLog(Entry[] merged, Entry[] present)
    {
        if (Entry.AreSame(merged, present))
        {
            return present;
        }

        var logs = new AlignedLogs(merged, present);
        var numbered = new List<Entry>(present[..logs.CommonStart]);
        foreach (var group in logs.Remaining)
        {
            foreach (var (entry, partner) in group[0].Zip(AlignedLogs.Partners(group[0], group[1])))
            {
                numbered.Add(entry with { Id = partner?.Id ?? ++_lastEntryId });
            }
        }

        return Entry.Sort([.. numbered]);
    }

    private List<LinkRow> Link(List<TaskVersion> tasks, Dictionary<long, TagRow> tags)
    {
        var wanted = tasks.ToDictionary(task => task.Row.Id, task => Array.ConvertAll(task.Tags, key => tags[key].Id));
        var targetTags = _target.Tags.Select(tag => tag.Id).ToHashSet();

        // Links that were orphans before the merge are left for Repair-RegularlyDatabase.
        bool IsOrphan(LinkRow link) => _target.FindTask(link.TaskId) is null || !targetTags.Contains(link.TagId);
        bool IsWanted(LinkRow link) => wanted.TryGetValue(link.TaskId, out var ids) && ids.Contains(link.TagId);
        var links = _target.Links.Where(link => IsWanted(link) || IsOrphan(link)).ToList();

        var present = links.ToLookup(link => link.TaskId, link => link.TagId);
        foreach (var (taskId, tagIds) in wanted)
        {
            foreach (var tagId in tagIds.Where(tagId => !present[taskId].Contains(tagId)).Order())
            {
                links.Add(new LinkRow(++_lastLinkId, taskId, tagId));
            }
        }

        return links;
    }
}
