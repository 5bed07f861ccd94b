using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>Takes recorded changes back in a draft, provided that their rows are as those changes left them.</summary>
internal sealed class UndoPlan
{
    private readonly Draft _draft;
    private readonly RecordedChange _change;
    private readonly ChangeSet _inverse;
    private readonly List<string> _conflicts = [];

    private UndoPlan(Draft draft, RecordedChange change) =>
        (_draft, _change, _inverse) = (draft, change, change.Content.Changes.Inverse());

    /// <summary>Throws, naming the rows, if any has changed since.</summary>
    public static void TakeBack(Draft draft, IReadOnlyList<RecordedChange> newestFirst)
    {
        var changes = newestFirst.Select(change => change.Content.Changes).ToList();
        var entries = changes.SelectMany(change => change.Log.Rows).ToList();

        // A removed entry's id may by now be on another task's log.
        var holders = draft.Stored.Log.ReadEntries(
            changes.SelectMany(change => change.Log.Removed).Select(entry => entry.Id).ToHashSet()
        );
        draft.Log.Open(
            entries.Concat(holders).Select(entry => entry.TaskId).Concat(changes.SelectMany(TasksWhoseLogMatters))
        );
        foreach (var change in newestFirst)
        {
            new UndoPlan(draft, change).TakeBack();
        }
    }

    private static IEnumerable<long> TasksWhoseLogMatters(ChangeSet changes) =>
        changes
            .Tasks.Added.Select(task => task.Id)
            .Concat(
                changes
                    .Tasks.Changed.Where(change => change.Old.LastPerformed != change.New.LastPerformed)
                    .Select(change => change.New.Id)
            );

    private void TakeBack()
    {
        // The phone moves LastNotified on by itself, and roles are not the file's.
        Revert(
            _draft.TaskRows,
            _inverse.Tasks,
            (row, now) => row with { LastNotified = now.LastNotified },
            task => $"task {task.Id} '{task.Name}'"
        );
        Revert(
            _draft.Tags.Rows,
            _inverse.Tags,
            (row, _) => row,
            tag => $"tag '{tag.Name}'",
            (a, b) => a with { Role = b.Role } == b
        );
        Revert(_draft.Tags.Links, _inverse.Links, (row, _) => row, Describe);
        Revert(_draft.Log.Rows, _inverse.Log, (row, _) => row, Describe);
        if (_conflicts.Count == 0)
        {
            FindLaterDependants();
            FindMissingParents();
        }

        if (_conflicts.Count > 0)
        {
            throw Problems.UndoConflict(_draft.Stored.Path, _change.Command, [.. _conflicts.Distinct()]).ToException();
        }
    }

    private void Revert<T>(
        DraftTable<T> table,
        TableChanges<T> inverse,
        Func<T, T, T> carryOver,
        Func<T, string> describe,
        Func<T, T, bool>? isSame = null
    )
        where T : IStoredRow
    {
        var ids = inverse.Rows.Select(row => row.Id).ToHashSet();
        var current = ids.Count == 0 ? [] : table.All.Where(row => ids.Contains(row.Id)).ToDictionary(row => row.Id);
        bool IsAsLeft(T row)
        {
            var isAsLeft =
                current.TryGetValue(row.Id, out var now)
                && (isSame ?? EqualityComparer<T>.Default.Equals)(carryOver(row, now), now);
            if (!isAsLeft)
            {
                _conflicts.Add($"{describe(row)} {(current.ContainsKey(row.Id) ? "differs" : "is gone")}");
            }

            return isAsLeft;
        }

        foreach (var row in inverse.Removed.Where(IsAsLeft))
        {
            table.Remove(row);
        }

        foreach (var change in inverse.Changed.Where(change => IsAsLeft(change.Old)))
        {
            table.Remove(change.Old);
            table.Add(carryOver(change.New, current[change.Old.Id]));
        }

        foreach (var row in inverse.Added)
        {
            if (current.TryGetValue(row.Id, out var holder))
            {
                _conflicts.Add($"{describe(holder)} has the id to be restored");
            }
            else
            {
                table.Add(row);
            }
        }
    }

    // Rows that came later would be left without their task or tag, repeated, or out of step with LastPerformed.
    private void FindLaterDependants()
    {
        var tasks = _inverse.Tasks.Removed.Select(task => task.Id).ToHashSet();
        var tags = _inverse.Tags.Removed.Select(tag => tag.Id).ToHashSet();
        var repeats = _inverse.Links.Added.SelectMany(restored =>
            _draft.Tags.Links.Of(restored.TaskId).Where(link => link.TagId == restored.TagId && link.Id > restored.Id)
        );
        var links = _draft
            .Tags.Links.All.Where(link => tasks.Contains(link.TaskId) || tags.Contains(link.TagId))
            .Concat(repeats.Except(_inverse.Links.Rows));
        var entries = TasksWhoseLogMatters(_change.Content.Changes)
            .SelectMany(_draft.Log.Rows.Of)
            .Where(entry =>
                tasks.Contains(entry.TaskId)
                || (entry.Id > _change.LastEntryId && !(entry.Date.Day <= _draft.Task(entry.TaskId).LastPerformed.Day))
            );
        _conflicts.AddRange(links.Select(Describe).Concat(entries.Select(Describe)).Select(row => $"{row} is new"));
    }

    // A row that was an orphan then may be one again; others need their task and tag.
    private void FindMissingParents()
    {
        var (links, labels) = (
            _inverse.Links.Added.Concat(_inverse.Links.Changed.Select(change => change.New)).ToList(),
            _change.Content
        );
        var taskIds = links
            .Select(link => link.TaskId)
            .Concat(_inverse.Log.Added.Select(entry => entry.TaskId))
            .Distinct();
        _conflicts.AddRange(
            taskIds
                .Where(id => labels.TaskNames.ContainsKey(id) && _draft.TaskRows.Of(id) is [])
                .Select(id => $"task {id} '{labels.TaskNames[id]}' is gone")
        );
        _conflicts.AddRange(
            links
                .Select(link => link.TagId)
                .Where(id => labels.TagNames.ContainsKey(id) && _draft.Tags.Rows.Of(id) is [])
                .Select(id => $"tag '{labels.TagNames[id]}' is gone")
        );
    }

    private string Describe(LinkRow link) =>
        $"tag '{_draft.Stored.FindTag(link.TagId)?.Name ?? $"{link.TagId}"}' on {TaskName(link.TaskId)}";

    private string Describe(LogRow entry) => $"completion {entry.Date} of {TaskName(entry.TaskId)}";

    private string TaskName(long id) => _draft.Stored.FindTask(id) is { } task ? $"'{task.Name}'" : $"task {id}";
}
