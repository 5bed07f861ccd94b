using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>
/// The completions of a <see cref="Draft"/>. Every edit keeps the task's <c>LastPerformed</c> in step with its log.
/// </summary>
internal sealed class DraftLog(Draft draft)
{
    private readonly HashSet<long> _open = [];
    private readonly HashSet<long> _edited = [];

    public DraftTable<LogRow> Rows { get; } = new(entry => entry.TaskId, () => draft.Stored.Log.HighestId(Table.Log));

    /// <summary>
    /// Reads the logs of these tasks in one pass. A stored task's log must be open before it is used.
    /// </summary>
    public void Open(IEnumerable<long> taskIds) =>
        Rows.Load(draft.Stored.Log.ReadOfTasks(taskIds.Where(_open.Add).ToHashSet()));

    public IReadOnlyList<LogRow> Of(long taskId) =>
        _open.Contains(taskId) || draft.Stored.FindTask(taskId) is null
            ? Rows.Of(taskId)
            : throw new InvalidOperationException($"The log of task {taskId} is not open.");

    public bool Has(long taskId, DateOnly day) => Of(taskId).Any(entry => entry.Date.Day == day);

    /// <summary>The newer of the log's newest day and <c>LastPerformed</c>.</summary>
    public DateOnly? LastDone(long taskId) => Later(Newest(taskId), draft.Task(taskId).LastPerformed.Day);

    /// <summary>Logs a completion. From the day of the choice on, it ends a skip or a putting-off.</summary>
    public LogRow Add(long taskId, DateOnly day, string note = "")
    {
        var stated = draft.Task(taskId).LastPerformed.Day;

        // If the new entry has the day that only LastPerformed records, that day needs no second entry.
        if (day != stated)
        {
            RescueLastPerformed(taskId);
        }

        var entry = Rows.Add(new LogRow(Rows.NextId(), taskId, day, note));

        // Once LastPerformed is in step, a long history need not be searched again for each entry that is loaded.
        var newest = _edited.Contains(taskId) ? Later(stated, day) : Newest(taskId);
        var task = draft.Task(taskId).WithPutOffPinned();
        SetLastPerformed(day > stated ? task.WithoutPutOffEndedBy(stated) : task, newest);
        return entry;
    }

    /// <summary>Adds people to those who did it.</summary>
    public LogRow Credit(LogRow entry, IReadOnlyList<string> names)
    {
        var note = CompletionNote.Parse(entry.Note);
        var credited = note.CreditedTo(names);
        return credited.By.Count == note.By.Count ? entry : Rows.Update(entry with { Note = credited.ToString() });
    }

    public void Update(LogRow entry) => Edit(entry.TaskId, () => Rows.Update(entry));

    public void Remove(LogRow entry) => Edit(entry.TaskId, () => Rows.Remove(entry));

    /// <summary>Makes <c>LastPerformed</c> agree with the log, losing no day.</summary>
    public void Reconcile(long taskId) => Edit(taskId, () => { });

    private static DateOnly? Later(DateOnly? a, DateOnly? b) => a is null || a < b ? b : a;

    private void Edit(long taskId, Action edit)
    {
        var isOrphan = draft.TaskRows.Of(taskId).Count == 0;
        if (isOrphan)
        {
            edit();
            return;
        }

        RescueLastPerformed(taskId);
        edit();

        // Correcting the log is not doing the task, so a putting-off goes on.
        var newest = Newest(taskId);
        var task = draft.Task(taskId);
        SetLastPerformed(task.StandingPutOff is { } putOff ? task.WithPutOff(putOff.After(newest)) : task, newest);
    }

    // A LastPerformed that is newer than the log may be the only record of that day.
    private void RescueLastPerformed(long taskId)
    {
        if (!_edited.Contains(taskId) && LastDone(taskId) != Newest(taskId))
        {
            Rows.Add(new LogRow(Rows.NextId(), taskId, draft.Task(taskId).LastPerformed, ""));
        }
    }

    private void SetLastPerformed(TaskRow task, DateOnly? newest)
    {
        var isFirstEdit = _edited.Add(task.Id);
        if (isFirstEdit && task.LastPerformed.IsUnreadable)
        {
            draft.Remarks.Warn(
                $"'{task.Name}' had LastPerformed '{task.LastPerformed}', which is not a date, and now takes it from "
                    + "its log. If that was a completion, log it with Complete-RegularlyTask -Date."
            );
        }

        draft.TaskRows.Update(task with { LastPerformed = newest });
    }

    private DateOnly? Newest(long taskId) => Of(taskId).Max(entry => entry.Date.Day);
}
