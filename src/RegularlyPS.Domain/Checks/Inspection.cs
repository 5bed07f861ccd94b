using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Checks;

/// <summary>What is wrong with a household's rows, and the mending of all that takes no guess. The app's tables have no constraints of their own.</summary>
internal sealed class Inspection
{
    private readonly Household _household;
    private readonly List<RegularlyFinding> _findings = [];
    private readonly List<Action<Draft>> _mends = [];
    private readonly List<long> _logsToMend = [];

    public Inspection(Household household)
    {
        _household = household;
        var log = household.Log.ReadAll();
        FindOrphanEntries(log);
        FindBadLinks();
        FindDuplicateTags();
        FindClashingPositions();
        FindStaleTasks(log);
        FindUnreadableValues(log);
    }

    public IReadOnlyList<RegularlyFinding> Findings => _findings;

    public void Mend(Draft draft)
    {
        draft.Log.Open(_logsToMend);
        _mends.ForEach(mend => mend(draft));
    }

    private void Add(
        FindingKind kind,
        string table,
        long? rowId,
        string message,
        string? repair = null,
        Action<Draft>? mend = null
    )
    {
        _findings.Add(new RegularlyFinding(_household.Path, kind, table, rowId, message, repair));
        if (mend is not null)
        {
            _mends.Add(mend);
        }
    }

    private void FindOrphanEntries(IReadOnlyList<LogRow> log)
    {
        foreach (
            var orphans in log.Where(entry => _household.FindTask(entry.TaskId) is null).GroupBy(entry => entry.TaskId)
        )
        {
            _logsToMend.Add(orphans.Key);
            Add(
                FindingKind.OrphanCompletion,
                "log",
                orphans.First().Id,
                $"Task {orphans.Key} does not exist, but the log has {Wording.Count(orphans.Count(), "completion")} of it.",
                "Remove the completions.",
                draft => draft.Log.Rows.RemoveAll(orphans.Key)
            );
        }
    }

    private void FindBadLinks()
    {
        var seen = new HashSet<(long, long)>();
        foreach (var link in _household.Links)
        {
            var (task, tag) = (_household.FindTask(link.TaskId), _household.FindTag(link.TagId));
            var (kind, message) =
                task is null ? (FindingKind.OrphanLink, $"A tag is linked to task {link.TaskId}, which does not exist.")
                : tag is null
                    ? (FindingKind.OrphanLink, $"'{task.Name}' is linked to tag {link.TagId}, which does not exist.")
                : (
                    FindingKind.RepeatedLink,
                    seen.Add((task.Id, tag.Id)) ? null : $"'{task.Name}' has the tag '{tag.Name}' more than once."
                );
            if (message is not null)
            {
                Add(kind, "tasktags", link.Id, message, "Remove the link.", draft => draft.Tags.Links.Remove(link));
            }
        }
    }

    private void FindDuplicateTags()
    {
        foreach (var alike in _household.Tags.GroupBy(tag => tag.Name, Names.Comparer))
        {
            var oldest = alike.First();
            foreach (var tag in alike.Skip(1))
            {
                Add(
                    FindingKind.DuplicateTag,
                    "tags",
                    tag.Id,
                    $"The tags '{oldest.Name}' and '{tag.Name}' have the same name but for case, spaces or Unicode form.",
                    $"Join them as '{oldest.Name}'.",
                    draft => draft.Tags.Join(tag.Id, oldest.Id)
                );
            }
        }
    }

    private void FindClashingPositions()
    {
        foreach (var clash in _household.Tags.GroupBy(tag => tag.Position).Where(tags => tags.Count() > 1))
        {
            Add(
                FindingKind.TagPosition,
                "tags",
                clash.Last().Id,
                $"The tags {Wording.List([.. clash.Select(tag => $"'{tag.Name}'")])} share position {clash.Key}.",
                "Move the later tags along.",
                SpreadTags
            );
        }
    }

    private static void SpreadTags(Draft draft)
    {
        var next = int.MinValue;
        foreach (var tag in draft.Tags.Rows.All.Order(Household.TagOrder).ToList())
        {
            next = draft.Tags.Rows.Update(tag with { Position = Math.Max(tag.Position, next) }).Position + 1;
        }
    }

    private void FindStaleTasks(IReadOnlyList<LogRow> log)
    {
        var newest = log.NewestDays(upTo: DateOnly.MaxValue);
        foreach (var task in _household.Tasks.Where(task => !task.LastPerformed.IsUnreadable))
        {
            var (stated, logged) = (
                task.LastPerformed.Day,
                newest.TryGetValue(task.Id, out var day) ? day : (DateOnly?)null
            );
            if (stated != logged)
            {
                _logsToMend.Add(task.Id);
                Add(
                    FindingKind.StaleLastPerformed,
                    "tasks",
                    task.Id,
                    $"'{task.Name}' has LastPerformed {stated?.ToIso() ?? "(none)"}, but its newest completion is {logged?.ToIso() ?? "(none)"}.",
                    "Log that day if it is not logged, and take the newest.",
                    draft => Reconcile(draft, task)
                );
            }
        }
    }

    private static void Reconcile(Draft draft, TaskRow task)
    {
        if (task.LastPerformed.Day is { } day && !draft.Log.Has(task.Id, day))
        {
            draft.Log.Add(task.Id, day);
        }

        draft.Log.Reconcile(task.Id);
    }

    private void FindUnreadableValues(IReadOnlyList<LogRow> log)
    {
        foreach (var task in _household.Tasks)
        {
            foreach (
                var (property, date) in new[]
                {
                    ("LastPerformed", task.LastPerformed),
                    ("FirstDue", task.FirstDue),
                    ("Created", task.Created),
                }
            )
            {
                if (date.IsUnreadable)
                {
                    Add(
                        FindingKind.UnreadableDate,
                        "tasks",
                        task.Id,
                        $"'{task.Name}' has {property} '{date}', which is not a date as yyyy-MM-dd."
                    );
                }
            }

            if (task.Period < 0)
            {
                Add(
                    FindingKind.InvalidPeriod,
                    "tasks",
                    task.Id,
                    $"'{task.Name}' has a negative period. Give it one with Set-RegularlyTask."
                );
            }
        }

        foreach (var entry in log.Where(entry => entry.Date.IsUnreadable))
        {
            if (_household.FindTask(entry.TaskId) is { } task)
            {
                Add(
                    FindingKind.UnreadableDate,
                    "log",
                    entry.Id,
                    $"Completion {entry.Id} of '{task.Name}' has the date '{entry.Date}', which is not yyyy-MM-dd. Correct it with Set-RegularlyCompletion."
                );
            }
        }
    }
}
