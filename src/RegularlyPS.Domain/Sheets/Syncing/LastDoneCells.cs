using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>A log entry without its note.</summary>
internal readonly record struct LoggedEntry(long EntryId, long TaskId, DateOnly? Day)
{
    public static LoggedEntry Of(LogRow entry) => new(entry.Id, entry.TaskId, entry.Date.Day);
}

/// <summary>
/// What the Last done cells of a sync do to the log. A typed day is logged, or corrects the completion that the cell
/// logged before. A cell that is cleared or untouched does nothing, and is brought up to the database afterwards.
/// </summary>
internal sealed class LastDoneCells
{
    private readonly Draft _draft;
    private readonly DatabasePast _past;

    // What the database now has under the ids of the entries that cells have logged.
    private readonly Dictionary<long, LogRow> _entries;
    private readonly Dictionary<long, LoggedEntry> _correctedByTask = [];

    public LastDoneCells(IReadOnlyList<RowPair> rows, Draft draft, DatabasePast past)
    {
        _draft = draft;
        _past = past;
        var ids = rows.Where(HasParted).Select(pair => pair.Logged!.Value.EntryId).ToHashSet();
        _entries = ids.Count == 0 ? [] : draft.Stored.Log.ReadEntries(ids).ToDictionary(entry => entry.Id);
    }

    private Dictionary<long, LogRow> NewEntriesByTask =>
        field ??= _draft
            .Log.Rows.Changes()
            .Added.GroupBy(entry => entry.TaskId)
            .ToDictionary(entries => entries.Key, entries => entries.Last());

    /// <summary>Moves each completion whose own cell now has an earlier day. One that would stand twice goes.</summary>
    public void Correct(IReadOnlyList<RowPair> rows)
    {
        var corrections = rows.Where(HasEarlierDay).ToList();
        _draft.Log.Open(corrections.Select(pair => pair.Task!.Id));
        foreach (var pair in corrections)
        {
            Correct(pair.Logged!.Value, pair.Chore.LastPerformed!.Value);
        }
    }

    /// <summary>The day that the log must have after the sync, if the cell gives one.</summary>
    public DateOnly? DayToLog(RowPair pair) =>
        pair.IsUntouched(ChoreField.LastPerformed) && !IsLost(pair) ? null : pair.Chore.LastPerformed;

    /// <summary>The day of the completion that the row has corrected in this sync, if it has.</summary>
    public DateOnly? CorrectedDay(long taskId) => _correctedByTask.GetValueOrDefault(taskId).Day;

    /// <summary>The entry that this sync has added for the row's cell. Ask once all rows are in the draft.</summary>
    public long? AddedEntry(RowPair pair, long taskId)
    {
        var isAdded = NewEntriesByTask.TryGetValue(taskId, out var entry) && entry.Date.Day == pair.Chore.LastPerformed;
        return isAdded ? entry.Id : null;
    }

    /// <summary>The entry that the cell itself has logged, as long as the cell goes on showing its day.</summary>
    public long? OwnEntry(RowPair pair, long taskId, FieldValues agreed)
    {
        if (agreed[ChoreField.LastPerformed] != pair.Sheet[ChoreField.LastPerformed])
        {
            return pair.KeptEntry(agreed);
        }

        if (_correctedByTask.TryGetValue(taskId, out var corrected))
        {
            var wasMoved = _draft.Log.Of(taskId).Any(entry => entry.Id == corrected.EntryId);
            return wasMoved ? corrected.EntryId : null;
        }

        return AddedEntry(pair, taskId) ?? pair.KeptEntry(agreed);
    }

    // The cell still shows the day that it logged, and the task has another.
    private static bool HasParted(RowPair pair) =>
        pair is { SoundTask: { } task, Logged.Day: var day }
        && day == pair.Chore.LastPerformed
        && day != task.LastPerformed.Day;

    private static bool HasEarlierDay(RowPair pair) =>
        pair is { IsUnsound: false, Logged: { } logged } && pair.Chore.LastPerformed < logged.Day;

    private void Correct(LoggedEntry logged, DateOnly day)
    {
        // A merge may have given the entry another id. If it is gone, the typed day is simply logged. So it is if a
        // tick from a phone has joined the entry: that tick is not the cell's to move.
        var ofThatDay = _draft
            .Log.Of(logged.TaskId)
            .Where(entry => entry.Date.Day == logged.Day && !_past.HasCreditFromPhone(entry))
            .ToList();
        if (ofThatDay.Count == 0)
        {
            return;
        }

        var entry = ofThatDay.FirstOrDefault(entry => entry.Id == logged.EntryId, ofThatDay[0]);
        _correctedByTask[entry.TaskId] = LoggedEntry.Of(entry);
        var note = CompletionNote.Parse(entry.Note);
        if (note.Text == "" && _draft.Log.Has(entry.TaskId, day))
        {
            _draft.Log.Credit(_draft.Log.Of(entry.TaskId).First(other => other.Date.Day == day), note.By);
            _draft.Log.Remove(entry);
        }
        else
        {
            _draft.Log.Update(entry with { Date = day });
        }
    }

    private bool IsStillLogged(LoggedEntry logged) =>
        _entries.TryGetValue(logged.EntryId, out var entry) && LoggedEntry.Of(entry) == logged;

    // The day that the cell logged is missing, though nobody has removed or corrected it.
    private bool IsLost(RowPair pair)
    {
        if (!HasParted(pair) || pair.Logged is not { } logged || IsStillLogged(logged))
        {
            return false;
        }

        // A task that was deleted and made again has another id, and none of the old task's completions.
        var wentWithOldTask = _past.OfDay(pair.Remembered!.Id, logged.Day) == AbsenceCause.Edited;
        return !wentWithOldTask
            && _past.OfDay(logged.TaskId, logged.Day) switch
            {
                AbsenceCause.Edited => false,
                AbsenceCause.Undone => true,
                _ => NeverArrived(logged),
            };
    }

    // A database gives no id out twice. So one that has not reached the entry's id, or has given it to another task's
    // completion, never had the entry.
    private bool NeverArrived(LoggedEntry logged) =>
        _entries.TryGetValue(logged.EntryId, out var entry)
            ? entry.TaskId != logged.TaskId
            : _draft.Stored.Log.HighestId(Table.Log) < logged.EntryId;
}
