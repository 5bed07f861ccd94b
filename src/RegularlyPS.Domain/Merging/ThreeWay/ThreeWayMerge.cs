using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// Brings into our revision what theirs has changed since the base. What one side has deleted goes, unless the other
/// has used it since: then it stays whole, as a conflict.
/// </summary>
internal sealed class ThreeWayMerge
{
    private readonly MergeRules _rules;
    private readonly Aliases _aliases;
    private readonly List<Conflict> _conflicts = [];
    private readonly FieldMerge _fields;
    private Revision _ours;
    private Revision _base;
    private Revision _theirs;

    private ThreeWayMerge(Revision @base, Revision ours, Revision theirs, MergeRules rules, Aliases aliases)
    {
        (_base, _ours, _theirs, _rules, _aliases) = (@base, ours, theirs, rules, aliases);
        _fields = new FieldMerge(rules, _conflicts);
    }

    /// <param name="aliases">Gains the keys that are found to mean one task or tag.</param>
    /// <param name="throwIfCancelled">
    /// Called for each task, so that the caller can show progress or stop the work.
    /// </param>
    public static (Revision Result, List<Conflict> Conflicts) Run(
        Revision @base,
        Revision ours,
        Revision theirs,
        MergeRules rules,
        Aliases aliases,
        Action? throwIfCancelled = null
    )
    {
        var merge = new ThreeWayMerge(@base, ours, theirs, rules, aliases);
        if (Joins.JoinTags(ours, theirs, aliases))
        {
            merge.ResolveKeys();
        }

        var (joinedByUs, joinedByThem) = merge.TakeOutJoinedTasks();
        merge.JoinTasks();
        var tasks = merge.MergeTasks(throwIfCancelled);
        joinedByUs.MoveTicks(tasks, merge._theirs, aliases, rules.TheyMayDelete);
        joinedByThem.MoveTicks(tasks, merge._ours, aliases, rules.TheyMayDelete);
        var tags = merge.MergeTags(inUse: [.. tasks.Values.SelectMany(task => task.Tags)]);
        return (Joins.JoinNamesakeTags(new Revision(tasks, tags), aliases), merge._conflicts);
    }

    private void ResolveKeys() => (_base, _theirs) = (_base.Resolve(_aliases), _theirs.Resolve(_aliases));

    // One side after the other, so that two tasks which were joined in opposite directions do not both go.
    private (JoinedTasks ByUs, JoinedTasks ByThem) TakeOutJoinedTasks()
    {
        var byUs = JoinedTasks.Find(_base, joiner: _ours, behind: _theirs);
        _theirs = byUs.TakeFrom(_theirs);
        var byThem = JoinedTasks.Find(_base, joiner: _theirs, behind: _ours);
        _ours = byThem.TakeFrom(_ours);
        return (byUs, byThem);
    }

    // A task that will stay on one side and one that will come from the other may be the same chore.
    private void JoinTasks()
    {
        var ourKeys = _ours.Tasks.Keys.Where(key => !_theirs.Tasks.ContainsKey(key) && OursStays(key));
        var theirKeys = _theirs.Tasks.Keys.Where(key => !_ours.Tasks.ContainsKey(key) && TheirsComes(key));
        var matches = TaskMatcher.Match(_ours, _theirs, ourKeys, theirKeys, _rules.BaseMayLackSharedTasks);
        foreach (var (theirKey, ourKey) in matches)
        {
            var (theirsIsOld, oursIsOld) = (_base.Tasks.ContainsKey(theirKey), _base.Tasks.ContainsKey(ourKey));
            if (theirsIsOld && oursIsOld)
            {
                continue;
            }

            _aliases.Join(theirKey, ourKey);
            if ((theirsIsOld || oursIsOld) && _rules.TheyMayDelete)
            {
                KeepBothHistories(oldKey: oursIsOld ? ourKey : theirKey, theyDeleted: oursIsOld);
            }
        }

        if (matches.Count > 0)
        {
            ResolveKeys();
        }
    }

    // One side deleted the task and made it afresh, while the other went on using the old one.
    private void KeepBothHistories(long oldKey, bool theyDeleted)
    {
        var tasks = new Dictionary<long, TaskVersion>(_base.Tasks);
        tasks[oldKey] = tasks[oldKey] with { Log = [], Tags = [] };
        _base = _base with { Tasks = tasks };
        ReportKept(oldKey, theyDeleted);
    }

    private Dictionary<long, TaskVersion> MergeTasks(Action? throwIfCancelled)
    {
        var tasks = new Dictionary<long, TaskVersion>(_ours.Tasks.Count);
        foreach (var (key, ours) in _ours.Tasks)
        {
            throwIfCancelled?.Invoke();
            if (_theirs.Tasks.TryGetValue(key, out var theirs))
            {
                tasks[key] = MergeTask(key, _base.Tasks.GetValueOrDefault(key), ours, theirs);
            }
            else if (OursStays(key))
            {
                tasks[key] = ours;
                if (_base.Tasks.ContainsKey(key) && _rules.TheyMayDelete)
                {
                    ReportKept(key, theyDeleted: true);
                }
            }
        }

        foreach (var key in _theirs.Tasks.Keys.Where(key => !_ours.Tasks.ContainsKey(key) && TheirsComes(key)))
        {
            tasks[key] = _theirs.Tasks[key];
            if (_base.Tasks.TryGetValue(key, out var @base))
            {
                tasks[key] = BringBack(key, @base, _theirs.Tasks[key]);
                ReportKept(key, theyDeleted: false);
            }
        }

        return tasks;
    }

    private TaskVersion BringBack(long key, TaskVersion @base, TaskVersion theirs)
    {
        if (_rules.LastVersionOf(key) is not { } ours)
        {
            return theirs;
        }

        var merged = MergeTask(key, @base, ours, theirs);
        return merged with { Tags = Array.FindAll(merged.Tags, _ours.Tags.Keys.Union(_theirs.Tags.Keys).Contains) };
    }

    private bool OursStays(long key) =>
        !_rules.TheyMayDelete || _ours.Tasks[key].Row.IsRetired || IsNewOrUsed(_ours, key);

    private bool TheirsComes(long key) => IsNewOrUsed(_theirs, key);

    /// <summary>Whether the side has added, edited, retagged or completed the task since the base.</summary>
    private bool IsNewOrUsed(Revision side, long key)
    {
        if (!_base.Tasks.TryGetValue(key, out var before))
        {
            return true;
        }

        // A tag that was deleted altogether is no edit of each task that had it.
        var task = side.Tasks[key];
        var isRetagged = !task.Tags.SequenceEqual(before.Tags.Where(side.Tags.ContainsKey));
        return isRetagged
            || Fields.Differing(before.Row, WithRestsOf(before.Row, task.Row)).Any()
            || LogMerge.HasNews(before.Log, task.Log)
            || NewUnloggedDay(before, task) is not null;
    }

    // A household goes away as a whole, so a holiday or a suspension does not show that a task is still wanted.
    private static TaskRow WithRestsOf(TaskRow before, TaskRow task)
    {
        var (old, extras) = (before.Extras, task.Extras);
        var mayHaveMovedPutOff = !extras.Holidays.Equals(old.Holidays);
        if (mayHaveMovedPutOff && extras.PutOff is not null && old.PutOff is not null)
        {
            extras = extras with { PutOff = extras.PutOff with { Until = old.PutOff.Until } };
        }

        return task with
        {
            Extras = extras with { Holidays = old.Holidays, SuspendedFrom = old.SuspendedFrom },
        };
    }

    private static int? NewUnloggedDay(TaskVersion? @base, TaskVersion task) =>
        task.UnloggedDay == @base?.UnloggedDay ? null : UnloggedDay(@base, task);

    // If the base had logged that day, the side has deleted the completion and left LastPerformed behind, so nothing is
    // rescued.
    private static int? UnloggedDay(TaskVersion? @base, TaskVersion task) =>
        task.UnloggedDay is { } day && @base?.IsLogged(day) != true ? day : null;

    private TaskVersion MergeTask(long key, TaskVersion? @base, TaskVersion ours, TaskVersion theirs)
    {
        var row = ours.Row;
        if (theirs.Row != @base?.Row && theirs.Row != row)
        {
            var preferred = _rules.PreferredOfOurs?.Tasks.GetValueOrDefault(key)?.Row;
            var theirRow = RetiredTasks.WithLostLine(@base?.Row, theirs.Row);
            row = _fields.Run(key, TaskFields.All, @base?.Row, row, theirRow, preferred);
            if (RetiredTasks.GotPeriodMeanwhile(@base?.Row, ours.Row, theirRow))
            {
                row = SettleRetirement(key, row, prefersOurs: preferred is { IsRetired: true });
            }

            row = MergeBookkeeping(row, theirs.Row, hasBase: @base is not null);
        }

        var log = MergeLog(key, @base?.Log ?? [], ours.Log, theirs.Log);
        var merged = new TaskVersion(row, log, MergeLinks(@base?.Tags ?? [], ours.Tags, theirs.Tags));
        merged = LogMerge.Rescue(merged, UnloggedDay(@base, ours));
        merged = LogMerge.Rescue(merged, NewUnloggedDay(@base, theirs));
        return LogMerge.FollowLog(merged);
    }

    // A typed period brings the task back, but the phone did not know of the retirement, so the user is told.
    private TaskRow SettleRetirement(long key, TaskRow retired, bool prefersOurs)
    {
        var field = TaskFields.Retired;
        var weWin = prefersOurs || _rules.Trust == Trust.Doubtful;
        var reason = prefersOurs ? Reasons.Preferred : Reasons.FixedRule;
        _conflicts.Add(new Conflict(key, field.Name, weWin ? null : field.Value(retired), TheyLost: weWin, reason));
        return weWin ? retired : retired.WithRetiredOn(null);
    }

    private Entry[] MergeLog(long key, Entry[] @base, Entry[] ours, Entry[] theirs)
    {
        var preferred = _rules.PreferredOfOurs?.Tasks.GetValueOrDefault(key)?.Log;
        (@base, ours, theirs) = new EditedCompletions(key, _rules, preferred, _conflicts).Settle(@base, ours, theirs);
        return LogMerge.Run(@base, ours, theirs, _rules.TheyMayDelete, AfterUntick);

        // Two people's ticks of one day are one row. If one unticks it, the other's tick still stands.
        Entry? AfterUntick(Entry our, Entry unticked) =>
            _rules.TimesLoggedElsewhere(key, our) > 0
                ? LogMerge.WithoutCreditOf(our, unticked, _rules.TheirOwner)
                : null;
    }

    // Nobody edits the day of creation or of the last reminder, so they never conflict.
    private static TaskRow MergeBookkeeping(TaskRow ours, TaskRow theirs, bool hasBase)
    {
        var theirsIsOlder = !hasBase && theirs.Created.Day < (ours.Created.Day ?? DateOnly.MaxValue);
        var theyRemindedLater = string.CompareOrdinal(theirs.LastNotified, ours.LastNotified) > 0;
        return ours with
        {
            Created = theirsIsOlder ? theirs.Created : ours.Created,
            LastNotified = theyRemindedLater ? theirs.LastNotified : ours.LastNotified,
        };
    }

    private long[] MergeLinks(long[] @base, long[] ours, long[] theirs)
    {
        if (theirs.SequenceEqual(@base) || theirs.SequenceEqual(ours))
        {
            return ours;
        }

        var takenOff = _rules.TheyMayDelete ? @base.Except(theirs) : [];
        return Revision.TagSet(ours.Except(takenOff).Concat(theirs.Except(@base)));
    }

    private Dictionary<long, TagRow> MergeTags(HashSet<long> inUse)
    {
        var tags = new Dictionary<long, TagRow>();
        foreach (var key in _ours.Tags.Keys.Union(_theirs.Tags.Keys))
        {
            var @base = _base.Tags.GetValueOrDefault(key);
            var (ours, theirs) = (_ours.Tags.GetValueOrDefault(key), _theirs.Tags.GetValueOrDefault(key));
            if (ours is not null && theirs is not null)
            {
                tags[key] = MergeTag(key, @base, ours, theirs);
                continue;
            }

            var tag = ours ?? theirs!;
            var isDeleted = @base is not null && (ours is null || _rules.TheyMayDelete);
            if (!isDeleted)
            {
                tags[key] = tag;
            }
            else if (inUse.Contains(key) || tag.Name != @base!.Name)
            {
                tags[key] = tag;
                ReportKept(key, theyDeleted: theirs is null);
            }
        }

        return tags;
    }

    private TagRow MergeTag(long key, TagRow? @base, TagRow ours, TagRow theirs)
    {
        // If both sides added the tag, each app chose its position, so the positions do not conflict.
        if (@base is null && _rules.Trust != Trust.NoBase)
        {
            theirs = theirs with { Position = ours.Position };
        }

        return _fields.Run(key, Fields.OfTag, @base, ours, theirs, _rules.PreferredOfOurs?.Tags.GetValueOrDefault(key));
    }

    private void ReportKept(long key, bool theyDeleted)
    {
        var isRetired = (theyDeleted ? _ours : _theirs).Tasks.GetValueOrDefault(key)?.Row.IsRetired ?? false;
        var reason = isRetired ? Reasons.Retired : Reasons.StillInUse;
        _conflicts.Add(new Conflict(key, Field: null, Lost: "deleted", theyDeleted, reason));
    }
}
