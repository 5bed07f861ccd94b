using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Finds which of one side's tasks are tasks already known, from the strongest evidence to the weakest.</summary>
internal sealed class TaskMatcher
{
    // Past this many tasks of one name, only equal tags match, so that the work stays linear.
    private const int MostNamesakesToWeigh = 100;

    private readonly int _side;
    private readonly TagMerge _tags;
    private readonly Side[] _sides;
    private readonly IReadOnlyList<Snapshot> _bases;
    private readonly List<Lineage<TaskState>> _lineages;
    private readonly List<TaskState> _unmatched;

    private TaskMatcher(
        Side[] sides,
        int side,
        IReadOnlyList<Snapshot> bases,
        List<Lineage<TaskState>> lineages,
        TagMerge tags
    ) =>
        (_sides, _side, _bases, _lineages, _tags, _unmatched) = (
            sides,
            side,
            bases,
            lineages,
            tags,
            [.. sides[side].Rows.Tasks]
        );

    private Descent Descent => _sides[_side].Descent;

    public static List<Lineage<TaskState>> Match(
        Side[] sides,
        IReadOnlyList<Snapshot> bases,
        IReadOnlyList<Past> pasts,
        TagMerge tags
    )
    {
        var lineages = Lineage<TaskState>.Start(sides, bases.Select(start => start.Tasks), pasts, task => task.Row.Id);

        // Sides whose ids are certain go first, so that the others can match what they have renamed.
        foreach (var side in Enumerable.Range(0, sides.Length).OrderByDescending(i => sides[i].Descent.FromBase))
        {
            var matcher = new TaskMatcher(sides, side, bases, lineages, tags);
            matcher.MatchByBase();
            matcher.MatchById();
            matcher.MatchByName();
            matcher.AddTheRest();
        }

        return lineages;
    }

    private static int SharedDays(Entry[] a, Entry[] b, bool underSameId)
    {
        var (tally, days) = (new Tally(a, b), 0);
        while (tally.MoveNext())
        {
            days +=
                tally[0] is [var first, ..] && tally[1] is [var second, ..] && (!underSameId || first.Id == second.Id)
                    ? 1
                    : 0;
        }

        return days;
    }

    private static int SharedDays(TaskState task, Lineage<TaskState> lineage) =>
        lineage
            .All.Select(other => other.Log)
            .Append(lineage.Past.Log)
            .Max(log => SharedDays(task.Log, log, underSameId: false));

    private static bool SameSchedule(TaskState a, TaskState b) =>
        a.Row.Period == b.Row.Period && a.Row.FirstDue.Day == b.Row.FirstDue.Day;

    private static Lineage<TaskState>? Only(IEnumerable<Lineage<TaskState>> lineages) =>
        lineages.Distinct().Take(2).ToList() is [var only] ? only : null;

    // Two phones may each add a task and log it on the same days under the same ids, and after loading one file they are likely to.
    // So one shared row needs the schedule to agree and no base to say otherwise, and after a merge only the destination can vouch for a task.
    private bool SharesHistory(TaskState task, Lineage<TaskState> lineage)
    {
        if (Descent.FromLastMerge && !lineage.Holders.Any(holder => holder.Side.IsDestination))
        {
            return false;
        }

        return lineage.All.Any(other =>
                other.Row.Id == task.Row.Id
                && SharedRows(other.Log) >= (!Descent.FromBase && SameSchedule(task, other) ? 1 : 2)
            )
            || SharedRows(lineage.Past.Log) >= 2;

        int SharedRows(Entry[] log) => SharedDays(task.Log, log, underSameId: true);
    }

    private void MatchByBase()
    {
        if (Descent.FromBase)
        {
            var byId = _lineages
                .Where(lineage => lineage.IsKnownTo(_sides[_side]))
                .ToDictionary(lineage => lineage.Base!.Row.Id);
            Pass(task => byId.GetValueOrDefault(task.Row.Id));
        }
    }

    private void MatchById()
    {
        // A side that started from the base has no old ids: what is left of it is new.
        var index = _lineages
            .Where(lineage =>
                IsFree(lineage) && !(Descent.FromBase && (lineage.Base is not null || lineage.Past.IsDeleted))
            )
            .SelectMany(
                lineage => lineage.All.Select(Alias.Of).Concat(lineage.Past.Aliases).Distinct(),
                (lineage, alias) => (Lineage: lineage, Alias: alias)
            )
            .ToLookup(known => (known.Alias.Id, known.Alias.Created));

        Pass(task => Closest(task, [.. WithSameId(task, alias => Names.Same(alias.Name, task.Row.Name))]));
        Pass(task => WithSameId(task, _ => true).FirstOrDefault(lineage => SharesHistory(task, lineage)));
        Pass(task =>
            task.Row.Id <= Descent.KnownTaskIds
                ? Only(WithSameId(task, _ => true))
                    ?? Only(WithSameId(task, _ => true).Where(lineage => SharedDays(task, lineage) > 0))
                : null
        );

        IEnumerable<Lineage<TaskState>> WithSameId(TaskState task, Func<Alias, bool> fits) =>
            index[(task.Row.Id, task.Row.Created.ToString())]
                .Where(known => fits(known.Alias))
                .Select(known => known.Lineage)
                .Where(IsFree)
                .Distinct();
    }

    private Lineage<TaskState>? Closest(TaskState task, List<Lineage<TaskState>> candidates) =>
        candidates.Count < 2
            ? candidates.FirstOrDefault()
            : candidates.MaxBy(lineage => (SharedDays(task, lineage), TagSets(lineage).Any(TagsOf(task).SetEquals)));

    private void MatchByName()
    {
        var doubled = NamesDoubledSinceBase();
        var known = _lineages
            .Where(lineage => lineage.Base is null || !doubled.Contains(lineage.Base.Row.Name))
            .SelectMany(
                lineage => lineage.All.Select(task => task.Row.Name).Distinct(Names.Comparer),
                (lineage, name) => (lineage, name)
            )
            .ToLookup(pair => pair.name, pair => pair.lineage, Names.Comparer);
        var own = _sides[_side].Rows.Tasks.CountBy(task => task.Row.Name, Names.Comparer).ToDictionary(Names.Comparer);

        Pass(task => own[task.Row.Name] == 1 && Only(known[task.Row.Name]) is { } lone && IsFree(lone) ? lone : null);
        MatchByEqualTags(known);
        Pass(task =>
            known[task.Row.Name].Count() > MostNamesakesToWeigh
                ? null
                : Only(
                    known[task.Row.Name]
                        .Where(lineage =>
                            IsFree(lineage)
                            && TagSets(lineage)
                                .Any(tags => tags.IsSubsetOf(TagsOf(task)) || tags.IsSupersetOf(TagsOf(task)))
                        )
                )
        );
    }

    // Where a side has put a new task beside the base's of that name, this side's new task is more likely that one than the old one made afresh.
    private HashSet<string> NamesDoubledSinceBase() =>
        _sides
            .Where((side, i) => i != _side && Descent.FromBase && side.Descent.FromBase)
            .SelectMany(side =>
                side.Rows.Tasks.GroupBy(
                    task => task.Row.Name,
                    task => _bases[side.Descent.Start].FindTask(task.Row.Id) is null,
                    Names.Comparer
                )
            )
            .Where(namesakes => namesakes.Distinct().Count() == 2)
            .Select(namesakes => namesakes.Key)
            .ToHashSet(Names.Comparer);

    // Namesakes with the same tags pair off in order.
    private void MatchByEqualTags(ILookup<string, Lineage<TaskState>> known)
    {
        var queues = _unmatched
            .Select(task => task.Row.Name)
            .Distinct(Names.Comparer)
            .SelectMany(name =>
                known[name]
                    .Where(IsFree)
                    .SelectMany(TagSets, (lineage, tags) => (Key: Key(name, tags), Lineage: lineage))
            )
            .GroupBy(pair => pair.Key, pair => pair.Lineage, Names.Comparer)
            .ToDictionary(group => group.Key, group => new Queue<Lineage<TaskState>>(group), Names.Comparer);

        Pass(task =>
        {
            var queue = queues.GetValueOrDefault(Key(task.Row.Name, TagsOf(task)));
            while (queue is { Count: > 0 } && !IsFree(queue.Peek()))
            {
                queue.Dequeue();
            }

            return queue?.FirstOrDefault();
        });

        static string Key(string name, HashSet<string> tags) =>
            string.Join('\0', tags.Order(Names.Comparer).Prepend(name).Select(Names.Normalize));
    }

    private void AddTheRest() =>
        Pass(_ =>
        {
            _lineages.Add(new(_sides));
            return _lineages[^1];
        });

    private void Pass(Func<TaskState, Lineage<TaskState>?> find) =>
        _unmatched.RemoveAll(task =>
        {
            var lineage = find(task);
            lineage?.Versions[_side] = task;
            return lineage is not null;
        });

    private bool IsFree(Lineage<TaskState> lineage) => lineage.Versions[_side] is null;

    private HashSet<string> TagsOf(TaskState task) => _tags.Translate(_sides[_side], task.Tags);

    private IEnumerable<HashSet<string>> TagSets(Lineage<TaskState> lineage)
    {
        var sets = lineage.Holders.Select(holder => _tags.Translate(holder.Side, holder.Version.Tags));
        return lineage.Base is null ? sets : sets.Append(_tags.TranslateBase(lineage, lineage.Newest));
    }
}
