namespace RegularlyPS.Domain.Households;

/// <summary>
/// What a file holds only for the phone's sake, which knows no due date but the last log entry's plus the period. It
/// is taken off on reading, so that all else sees real completions and the dates that the user gave.
/// </summary>
/// <param name="Entries">The log entries that are no completions, by task.</param>
/// <param name="Tasks">The rows as the file has them, of the tasks that have anything taken off.</param>
internal sealed record StoredMarkers(ILookup<long, LogRow> Entries, IReadOnlyDictionary<long, TaskRow> Tasks)
{
    public static StoredMarkers None =>
        field ??= new(Array.Empty<LogRow>().ToLookup(entry => entry.TaskId), new Dictionary<long, TaskRow>());

    /// <summary>The marker moves the phone's date, unlike that of a holiday which is past.</summary>
    public static bool IsLive(LogRow marker) => MarkerNote.PastHoliday(marker.Note) is null;

    /// <summary>The due date that the app would show for the task, as the file stands.</summary>
    public DateOnly? DueOnPhone(TaskRow task) =>
        Tasks.GetValueOrDefault(task.Id, task).WithRetiredOn(null).DueByPeriod();

    /// <summary>Puts each task as it was meant in the place of the stored row.</summary>
    /// <param name="newestCompletions">Reads the day of the newest real completion of some tasks.</param>
    public static StoredMarkers TakeOff(
        List<TaskRow> tasks,
        IReadOnlyList<LogRow> markers,
        Func<IReadOnlySet<long>, IReadOnlyDictionary<long, DateOnly>> newestCompletions
    )
    {
        if (markers.Count == 0 && !tasks.Exists(HasValuesForPhone))
        {
            return None;
        }

        var entries = markers.ToLookup(entry => entry.TaskId);
        var lastDoneIsHidden = tasks
            .Where(task => entries[task.Id].Any(marker => marker.Date == task.LastPerformed))
            .Select(task => task.Id)
            .ToHashSet();
        var lastDone = newestCompletions(lastDoneIsHidden);
        var storedRows = new Dictionary<long, TaskRow>();
        for (var i = 0; i < tasks.Count; i++)
        {
            var stored = tasks[i];
            if (entries.Contains(stored.Id) || HasValuesForPhone(stored))
            {
                var meant = WithPastHolidays(WithGivenFirstDue(Retirement.FromStored(stored)), entries[stored.Id]);
                meant = WithTypedWords(meant, entries[stored.Id]);
                storedRows[stored.Id] = stored;
                tasks[i] = lastDoneIsHidden.Contains(stored.Id)
                    ? meant with
                    {
                        LastPerformed = lastDone.DayOf(stored.Id),
                    }
                    : meant;
            }
        }

        return new StoredMarkers(entries, storedRows);
    }

    private static bool HasValuesForPhone(TaskRow task) =>
        task.Extras.MovedFirstDue is not null || task.Extras.BeforeRetiring is not null;

    private static TaskRow WithGivenFirstDue(TaskRow task)
    {
        if (task.Extras.MovedFirstDue is not { } moved)
        {
            return task;
        }

        var wasChangedOnPhone = task.FirstDue.Day != moved.To;
        var extras = task.Extras with { MovedFirstDue = null };
        return wasChangedOnPhone
            ? (task with { Extras = extras }).WithFirstDueChosen()
            : task with
            {
                FirstDue = moved.From,
                Extras = extras,
            };
    }

    // Markers come and go, so words that were typed in one live on in the task's details.
    private static TaskRow WithTypedWords(TaskRow task, IEnumerable<LogRow> markers)
    {
        foreach (var words in markers.Select(marker => MarkerNote.TypedBeside(marker.Note)))
        {
            if (words.Length > 0 && !task.Details.Split('\n').Contains(words))
            {
                task = task with { Details = task.Details.Length == 0 ? words : $"{task.Details}\n{words}" };
            }
        }

        return task;
    }

    private static TaskRow WithPastHolidays(TaskRow task, IEnumerable<LogRow> markers)
    {
        var past = markers.Select(marker => MarkerNote.PastHoliday(marker.Note)).OfType<Holiday>().ToList();
        return past.Count == 0 ? task : task.WithHolidays(Holidays.Of(task.Extras.Holidays.Concat(past)));
    }
}
