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

    private UndoPlan(Draft draft, RecordedChange change)
    {
        _draft = draft;
        _change = change;
        _inverse = change.Content.Changes.Inverse();
    }

    /// <summary>Throws, naming the rows, if any has changed since.</summary>
    public static void TakeBack(Draft draft, IReadOnlyList<RecordedChange> newestFirst)
    {
        var changes = newestFirst.Select(change => change.Content.Changes).ToList();
        var entries = changes.SelectMany(change => change.Log.Rows);

        // A removed entry's id may by now be on another task's log.
        var removedIds = changes.SelectMany(change => change.Log.Removed).Select(entry => entry.Id).ToHashSet();
        var holders = draft.Stored.Log.ReadEntries(removedIds);
        draft.Log.Open(
            entries.Concat(holders).Select(entry => entry.TaskId).Concat(changes.SelectMany(TasksWhoseLogMatters))
        );
        foreach (var change in newestFirst)
        {
            new UndoPlan(draft, change).TakeBack();
        }
    }

    private static IEnumerable<long> TasksWhoseLogMatters(ChangeSet changes)
    {
        var redated = changes.Tasks.Changed.Where(change => change.Old.LastPerformed != change.New.LastPerformed);
        return changes.Tasks.Added.Select(task => task.Id).Concat(redated.Select(change => change.New.Id));
    }

    // The phone moves LastNotified on by itself, which is no conflict and is not taken back.
    private static TaskRow WithLastNotified(TaskRow row, TaskRow now) => row with { LastNotified = now.LastNotified };

    // A tag's role is kept in the history file, not in the database, so another role is no conflict.
    private static bool IsSameInFile(TagRow row, TagRow now) => row with { Role = now.Role } == now;

    private void TakeBack()
    {
        Revert(
            _draft.TaskRows,
            _inverse.Tasks,
            Describe,
            isSame: (row, now) => WithLastNotified(row, now) == now,
            carryOver: WithLastNotified
        );
        Revert(_draft.Tags.Rows, _inverse.Tags, Describe, IsSameInFile);
        Revert(_draft.Tags.Links, _inverse.Links, Describe, isSame: (row, now) => row == now);
        Revert(_draft.Log.Rows, _inverse.Log, Describe, isSame: (row, now) => row == now);
        if (_conflicts.Count == 0)
        {
            _conflicts.AddRange(LaterLinks().Select(link => $"{Describe(link)} is new"));
            _conflicts.AddRange(LaterEntries().Select(entry => $"{Describe(entry)} is new"));
            _conflicts.AddRange(MissingParents().Select(parent => $"{parent} is gone"));
        }

        if (_conflicts.Count > 0)
        {
            throw Problems.UndoConflict(_draft.Stored.Path, _change.Command, [.. _conflicts.Distinct()]).ToException();
        }
    }

    private void Revert<T>(
        DraftTable<T> table,
        TableChanges<T> inverse,
        Func<T, string> describe,
        Func<T, T, bool> isSame,
        Func<T, T, T>? carryOver = null
    )
        where T : IStoredRow
    {
        if (inverse.Count == 0)
        {
            return;
        }

        var ids = inverse.Rows.Select(row => row.Id).ToHashSet();
        var current = table.All.Where(row => ids.Contains(row.Id)).ToDictionary(row => row.Id);
        foreach (var row in inverse.Removed.Where(IsAsLeft))
        {
            table.Remove(row);
        }

        foreach (var (left, restored) in inverse.Changed.Where(change => IsAsLeft(change.Old)))
        {
            table.Remove(left);
            table.Add(carryOver is null ? restored : carryOver(restored, current[left.Id]));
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

        bool IsAsLeft(T row)
        {
            if (!current.TryGetValue(row.Id, out var now))
            {
                _conflicts.Add($"{describe(row)} is gone");
                return false;
            }

            if (!isSame(row, now))
            {
                _conflicts.Add($"{describe(row)} differs");
                return false;
            }

            return true;
        }
    }

    // Links made since, which would be left without their task or tag, or would repeat one that is restored.
    private IEnumerable<LinkRow> LaterLinks()
    {
        var taskIds = _inverse.Tasks.Removed.Select(task => task.Id).ToHashSet();
        var tagIds = _inverse.Tags.Removed.Select(tag => tag.Id).ToHashSet();
        var orphans = _draft.Tags.Links.All.Where(link => taskIds.Contains(link.TaskId) || tagIds.Contains(link.TagId));
        var repeats = _inverse.Links.Added.SelectMany(restored =>
            _draft.Tags.Links.Of(restored.TaskId).Where(link => link.TagId == restored.TagId && link.Id > restored.Id)
        );
        return orphans.Concat(repeats.Except(_inverse.Links.Rows));
    }

    // Entries logged since, which would be left without their task, or newer than its LastPerformed.
    private IEnumerable<LogRow> LaterEntries()
    {
        var removedTaskIds = _inverse.Tasks.Removed.Select(task => task.Id).ToHashSet();
        return TasksWhoseLogMatters(_change.Content.Changes)
            .SelectMany(_draft.Log.Rows.Of)
            .Where(entry => removedTaskIds.Contains(entry.TaskId) || IsLaterAndNewest(entry));
    }

    private bool IsLaterAndNewest(LogRow entry)
    {
        var isCoveredByLastPerformed = entry.Date.Day <= _draft.Task(entry.TaskId).LastPerformed.Day;
        return entry.Id > _change.LastEntryId && !isCoveredByLastPerformed;
    }

    // A restored row needs its task and tag. The change recorded no name for those that were missing even then.
    private IEnumerable<string> MissingParents()
    {
        var (_, taskNames, tagNames) = _change.Content;
        var links = _inverse.Links.Added.Concat(_inverse.Links.Changed.Select(change => change.New)).ToList();
        var tasks = links
            .Select(link => link.TaskId)
            .Concat(_inverse.Log.Added.Select(entry => entry.TaskId))
            .Distinct()
            .Where(id => taskNames.ContainsKey(id) && _draft.TaskRows.Of(id).Count == 0)
            .Select(id => $"task {id} '{taskNames[id]}'");
        var tags = links
            .Select(link => link.TagId)
            .Where(id => tagNames.ContainsKey(id) && _draft.Tags.Rows.Of(id).Count == 0)
            .Select(id => $"tag '{tagNames[id]}'");
        return tasks.Concat(tags);
    }

    private static string Describe(TaskRow task) => $"task {task.Id} '{task.Name}'";

    private static string Describe(TagRow tag) => $"tag '{tag.Name}'";

    private string Describe(LinkRow link) => $"tag '{TagName(link.TagId)}' on {TaskName(link.TaskId)}";

    private string Describe(LogRow entry) => $"completion {entry.Date} of {TaskName(entry.TaskId)}";

    private string TagName(long id) => _draft.Stored.FindTag(id)?.Name ?? $"{id}";

    private string TaskName(long id) => _draft.Stored.FindTask(id) is { } task ? $"'{task.Name}'" : $"task {id}";
}
