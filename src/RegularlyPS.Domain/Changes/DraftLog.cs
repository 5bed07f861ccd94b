using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>The completions of a <see cref="Draft"/>. Every edit keeps the task's <c>LastPerformed</c> in step with its log.</summary>
internal sealed class DraftLog(Draft draft)
{
    private readonly HashSet<long> _open = [];
    private readonly HashSet<long> _edited = [];

    public DraftTable<LogRow> Rows { get; } = new(entry => entry.TaskId, () => draft.Stored.Log.HighestId(Table.Log));

    /// <summary>Reads the logs of these tasks in one pass. A stored task's log must be open before it is used.</summary>
    public void Open(IEnumerable<long> taskIds) =>
        Rows.Load(draft.Stored.Log.ReadOfTasks(taskIds.Where(_open.Add).ToHashSet()));

    public IReadOnlyList<LogRow> Of(long taskId) =>
        _open.Contains(taskId) || draft.Stored.FindTask(taskId) is null
            ? Rows.Of(taskId)
            : throw new InvalidOperationException($"The log of task {taskId} is not open.");

    public bool Has(long taskId, DateOnly day) => Of(taskId).Any(entry => entry.Date.Day == day);

    public void Add(long taskId, DateOnly day, string note = "")
    {
        // Logging the very day that only LastPerformed records is the rescue itself.
        if (day != draft.Task(taskId).LastPerformed.Day)
        {
            RescueLastPerformed(taskId);
        }

        Rows.Add(new LogRow(Rows.NextId(), taskId, day, note));

        // Once LastPerformed is in step, a long history need not be searched again for each entry that is loaded.
        SetLastPerformed(
            taskId,
            !_edited.Contains(taskId) ? Newest(taskId)
                : draft.Task(taskId).LastPerformed.Day is { } last && last > day ? last
                : day
        );
    }

    public void Update(LogRow entry) => Edit(entry.TaskId, () => Rows.Update(entry));

    public void Remove(LogRow entry) => Edit(entry.TaskId, () => Rows.Remove(entry));

    /// <summary>Makes <c>LastPerformed</c> agree with the log, losing no day.</summary>
    public void Reconcile(long taskId) => Edit(taskId, () => { });

    private void Edit(long taskId, Action edit)
    {
        var isOrphan = draft.TaskRows.Of(taskId).Count == 0;
        if (!isOrphan)
        {
            RescueLastPerformed(taskId);
        }

        edit();
        if (!isOrphan)
        {
            SetLastPerformed(taskId, Newest(taskId));
        }
    }

    // A LastPerformed that is newer than the log may be the only record of that day.
    private void RescueLastPerformed(long taskId)
    {
        if (!_edited.Contains(taskId) && draft.Task(taskId).LastPerformed.Day is { } day && !(Newest(taskId) >= day))
        {
            Rows.Add(new LogRow(Rows.NextId(), taskId, day, ""));
        }
    }

    private void SetLastPerformed(long taskId, DateOnly? newest)
    {
        if (_edited.Add(taskId) && draft.Task(taskId) is { LastPerformed.IsUnreadable: true } task)
        {
            draft.Remarks.Warn(
                $"'{task.Name}' had LastPerformed '{task.LastPerformed}', which is not a date, and now takes it from its log. If that was a completion, log it with Complete-RegularlyTask -Date."
            );
        }

        draft.TaskRows.Update(draft.Task(taskId) with { LastPerformed = newest });
    }

    private DateOnly? Newest(long taskId) => Of(taskId).Max(entry => entry.Date.Day);
}
