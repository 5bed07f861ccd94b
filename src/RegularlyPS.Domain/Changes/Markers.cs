using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Changes;

/// <summary>
/// The last step of every write: it makes the app, which adds the period to a task's newest log entry, arrive at our
/// due dates. <see cref="StoredMarkers"/> is the way back.
/// </summary>
internal sealed class Markers
{
    private readonly Household _household;
    private readonly ChangeSet _changes;
    private readonly DateOnly _today;
    private readonly List<LogRow> _added = [];
    private readonly List<RowChange<LogRow>> _changed = [];
    private readonly HashSet<long> _keptIds = [];
    private long? _lastId;

    private Markers(Household household, ChangeSet changes, DateOnly today)
    {
        _household = household;
        _changes = changes;
        _today = today;
    }

    // A merge may give one of its rows the id that a marker has.
    private HashSet<long> TakenIds => field ??= [.. _changes.Log.Added.Select(entry => entry.Id)];

    /// <summary>
    /// The changes as the file must have them. They put right the markers of all tasks, changed or not.
    /// </summary>
    public static ChangeSet ToStore(Household household, ChangeSet changes, DateOnly today)
    {
        var hasNoMarkers = household.Markers.Entries.Count == 0 && household.Markers.Tasks.Count == 0;
        var needsNone = !household.Tasks.Concat(changes.Tasks.Rows).Any(task => MovesDueDate(task) || task.IsRetired);
        return hasNoMarkers && needsNone ? changes : new Markers(household, changes, today).ToStore();
    }

    /// <summary>The tasks whose markers are not those of today: time has passed, or the phone has been used.</summary>
    public static IReadOnlyList<long> Stale(Household household, DateOnly today)
    {
        var changes = ToStore(household, ChangeSet.None, today);
        var taskIds = changes.Tasks.Rows.Select(task => task.Id).Concat(changes.Log.Rows.Select(entry => entry.TaskId));
        return [.. taskIds.Distinct()];
    }

    private static bool MovesDueDate(TaskRow task) => task.Extras.MovesDueDate;

    private ChangeSet ToStore()
    {
        var tasks = _changes.Tasks.AppliedTo(_household.Tasks).ToList();
        var toCheck = tasks.Where(GainsMarker).Select(task => task.Id).ToHashSet();
        var newestLogged = NewestLogged(toCheck);
        var added = new List<TaskRow>();
        var changed = new List<RowChange<TaskRow>>();
        foreach (var task in tasks)
        {
            var marked = Mark(toCheck.Contains(task.Id) ? InStepWithLog(task, newestLogged.DayOf(task.Id)) : task);
            marked = Retirement.ToStore(marked);
            var stored = StoredRow(task.Id);
            if (stored is null)
            {
                added.Add(marked);
            }
            else if (stored != marked)
            {
                changed.Add(new(stored, marked));
            }
        }

        var needless = _household.Markers.Entries.SelectMany(ofTask => ofTask).Where(old => !_keptIds.Contains(old.Id));
        var log = _changes.Log;
        return _changes with
        {
            Tasks = new(added, changed, _changes.Tasks.Removed),
            Log = new([.. log.Added, .. _added], [.. log.Changed, .. _changed], [.. log.Removed, .. needless]),
        };
    }

    private TaskRow? StoredRow(long id) => _household.Markers.Tasks.GetValueOrDefault(id) ?? _household.FindTask(id);

    // A task that has its markers already was brought in step with its log when it got them.
    private bool GainsMarker(TaskRow task)
    {
        if (!MovesDueDate(task) || task.LastPerformed.Day is null)
        {
            return false;
        }

        var markers = _household.Markers.Entries[task.Id];
        var gainsLiveMarker = task.DueOnPhone(_today) != task.DueByPeriod() && !markers.Any(StoredMarkers.IsLive);
        return gainsLiveMarker || (PastHolidays(task).Any() && !markers.Any());
    }

    private Dictionary<long, DateOnly> NewestLogged(HashSet<long> taskIds) =>
        taskIds.Count == 0
            ? []
            : _changes.Log.AppliedTo(_household.Log.ReadOfTasks(taskIds)).NewestDays(upTo: DateOnly.MaxValue);

    // Under a marker only the log tells when a task was last done, and LastPerformed may be the only record of its day.
    private TaskRow InStepWithLog(TaskRow task, DateOnly? newestLogged)
    {
        if (newestLogged >= task.LastPerformed.Day)
        {
            return task with { LastPerformed = newestLogged };
        }

        _added.Add(new LogRow(NextId(), task.Id, task.LastPerformed, ""));
        return task;
    }

    private TaskRow Mark(TaskRow task)
    {
        if (!MovesDueDate(task))
        {
            return task;
        }

        var past = Holidays.Of(PastHolidays(task));
        foreach (var holiday in past)
        {
            Keep(task.Id, holiday.From, MarkerNote.Of(holiday), old => MarkerNote.PastHoliday(old.Note) == holiday);
        }

        var marked = task.WithHolidays(task.Extras.Holidays.Without(past));
        if (task.NextDue(_today) is not { } due || task.DueOnPhone(_today) == task.DueByPeriod())
        {
            return marked;
        }

        if (MovesByFirstDue(task, due))
        {
            var moved = new MovedFirstDue(task.FirstDue.Day, due.Day);
            return marked with { FirstDue = due.Day, Extras = marked.Extras with { MovedFirstDue = moved } };
        }

        var day = due.Day.Plus(-task.Period);
        Keep(task.Id, day, MarkerNote.Of(due.MovedBy), StoredMarkers.IsLive);
        return marked with { LastPerformed = day };
    }

    // Should the line be deleted on the phone, a first due date passes for the user's, while a marker is known by its
    // note. So only a day that the user chose, or a fixed day, may stand there.
    private bool MovesByFirstDue(TaskRow task, NextDue due)
    {
        var isUsersDay = due.MovedBy is null or TaskRest.Skipped or TaskRest.PutOff;
        var isRightAsItStands = _changes.IsEmpty && StoredRow(task.Id)?.Extras.MovedFirstDue?.To == due.Day;

        // The line can remember a first due date, or that there was none, but no other text.
        var canBeRemembered = task.FirstDue.Day is not null || task.FirstDue.Text is null;
        return task.LastPerformed.Day is null && canBeRemembered && (isUsersDay || isRightAsItStands);
    }

    // Once the task has been done since, a holiday can lie in the log: that completion keeps it from moving a date.
    private static IEnumerable<Holiday> PastHolidays(TaskRow task) =>
        task.Extras.Holidays.Where(holiday => holiday.Until <= task.LastPerformed.Day);

    private void Keep(long taskId, DateOnly day, string note, Func<LogRow, bool> isSameMarker)
    {
        var usable = _household.Markers.Entries[taskId].Where(old => isSameMarker(old) && !TakenIds.Contains(old.Id));
        if (usable.ToList() is not [var marker, ..])
        {
            _added.Add(new LogRow(NextId(), taskId, day, note));
            return;
        }

        _keptIds.Add(marker.Id);
        var wanted = marker with { Date = day, Note = note };
        if (wanted != marker)
        {
            _changed.Add(new(marker, wanted));
        }
    }

    private long NextId()
    {
        _lastId ??= Math.Max(_household.Log.HighestId(Table.Log), TakenIds.DefaultIfEmpty().Max());
        _lastId++;
        return _lastId.Value;
    }
}
