using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>A day and a note to log. When a completion is changed, null leaves the value as it is.</summary>
internal sealed record CompletionValues(DateOnly? Day, string? Note, string? Place = null)
{
    /// <summary>Who did it. In a change it replaces the credit, and an empty list takes that away.</summary>
    public IReadOnlyList<string>? By { get; init; }

    /// <summary>
    /// It comes from a record of completions, whose days may be in the log already without their notes.
    /// </summary>
    public bool IsFromHistory { get; init; }
}

/// <summary>Logging, changing and removing completions, with one pass over the log however many there are.</summary>
internal static class LogEdits
{
    /// <summary>
    /// Gives the ids of the tasks whose completion is now in the log. One that was there already, with whatever credit,
    /// is not logged again unless <paramref name="mayRepeat"/>, but gains the credit.
    /// </summary>
    public static IReadOnlyList<long> Log(
        Draft draft,
        IReadOnlyList<(long TaskId, CompletionValues Values)> completions,
        bool mayRepeat
    )
    {
        draft.Log.Open(completions.Select(completion => completion.TaskId));
        var logged = LoggedAlready(draft, completions.Select(asked => (asked.TaskId, asked.Values.Day ?? draft.Today)));
        if (!mayRepeat)
        {
            FillInNotes(draft, completions, logged);
        }

        var ids = new List<long>();
        foreach (var (taskId, values) in completions)
        {
            if (Reject(draft, values, isDayNew: true))
            {
                continue;
            }

            var day = values.Day ?? draft.Today;
            var given = CompletionNote.Parse(values.Note ?? "").CreditedTo(values.By ?? []);
            var note = given.CreditedOnlyTo(draft.Credits.Resolve(given.By));
            var key = (taskId, day, note.Text);
            logged[key] =
                !mayRepeat && logged.TryGetValue(key, out var entry)
                    ? draft.Log.Credit(entry, note.By)
                    : draft.Log.Add(taskId, day, note.ToString());
            ids.Add(taskId);
        }

        return ids;
    }

    /// <summary>Gives the entries as they become.</summary>
    public static IReadOnlyList<LogRow> Update(
        Draft draft,
        IReadOnlyList<(CompletionSelector Which, CompletionValues Values)> edits
    )
    {
        var entries = new List<LogRow>();
        foreach (var (entry, values) in Find(draft, edits))
        {
            var note = ChangedNote(entry.Note, draft.Credits.Resolve(values));
            var updated = entry with { Date = values.Day ?? entry.Date, Note = note };
            if (Reject(draft, values, isDayNew: updated.Date != entry.Date))
            {
                continue;
            }

            if (updated != entry)
            {
                draft.Log.Update(updated);
            }

            entries.Add(updated);
        }

        return entries;
    }

    /// <summary>Gives the entries as they were.</summary>
    public static IReadOnlyList<LogRow> Remove(
        Draft draft,
        IReadOnlyList<(CompletionSelector Which, CompletionValues Values)> edits
    )
    {
        var entries = Find(draft, edits).ConvertAll(found => found.Entry);
        entries.ForEach(draft.Log.Remove);
        return entries;
    }

    /// <summary>Credits an owner's completions to their new name, so that they stay one person.</summary>
    public static void RenameCredits(Draft draft, RenamedOwner owner)
    {
        var allTaskIds = draft.Stored.Tasks.Select(task => task.Id).ToHashSet();
        var taskIds = draft.Stored.Log.ReadCredited(allTaskIds).Select(entry => entry.TaskId).ToHashSet();
        draft.Log.Open(taskIds);
        foreach (var entry in taskIds.SelectMany(draft.Log.Of).ToList())
        {
            var note = CompletionNote.Parse(entry.Note);
            if (note.By.Contains(owner.OldName, Names.Comparer))
            {
                var renamed = note.CreditedOnlyTo(note.By.Select(owner.Rename));
                draft.Log.Rows.Update(entry with { Note = renamed.ToString() });
            }
        }
    }

    private static Dictionary<(long TaskId, DateOnly Day, string Text), LogRow> LoggedAlready(
        Draft draft,
        IEnumerable<(long TaskId, DateOnly Day)> days
    )
    {
        var asked = days.ToHashSet();
        var logged = new Dictionary<(long, DateOnly, string), LogRow>();
        foreach (var entry in asked.Select(one => one.TaskId).Distinct().SelectMany(draft.Log.Of))
        {
            if (entry.Date.Day is { } day && asked.Contains((entry.TaskId, day)))
            {
                logged.TryAdd((entry.TaskId, day, CompletionNote.TextOf(entry.Note)), entry);
            }
        }

        return logged;
    }

    // A task that is copied or loaded has its last day logged without a note. Its history then brings the same
    // completion with the note, which must not be logged beside it, unless the history has both.
    private static void FillInNotes(
        Draft draft,
        IReadOnlyList<(long TaskId, CompletionValues Values)> completions,
        Dictionary<(long TaskId, DateOnly Day, string Text), LogRow> logged
    )
    {
        var history = completions.Where(asked => asked.Values is { IsFromHistory: true, Day: not null });
        foreach (var sameDay in history.GroupBy(asked => (asked.TaskId, Day: asked.Values.Day!.Value)))
        {
            var (taskId, day) = sameDay.Key;
            var texts = sameDay.Select(asked => CompletionNote.TextOf(asked.Values.Note ?? "")).ToList();
            var newText = texts.Find(text => !logged.ContainsKey((taskId, day, text)) && !MarkerNote.IsMarker(text));
            if (newText is not null && !texts.Contains("") && logged.Remove((taskId, day, ""), out var bare))
            {
                var noted = bare with
                {
                    Note = new CompletionNote(newText, CompletionNote.Parse(bare.Note).By).ToString(),
                };
                draft.Log.Update(noted);
                logged[(taskId, day, newText)] = noted;
            }
        }
    }

    private static string ChangedNote(string stored, CompletionValues values)
    {
        var old = CompletionNote.Parse(stored);
        var names = values.By ?? old.By;
        var changed = values.Note is null
            ? old.CreditedOnlyTo(names)
            : CompletionNote.Parse(values.Note).CreditedTo(names);
        var isUnchanged = changed.Text == old.Text && changed.By.SequenceEqual(old.By);
        return isUnchanged ? stored : changed.ToString();
    }

    private static bool Reject(Draft draft, CompletionValues values, bool isDayNew)
    {
        var problem = values switch
        {
            { Day: { } day } when isDayNew && day > draft.Today => Problems.FutureCompletion(day, "Date"),
            { Note: { } note } when MarkerNote.IsMarker(note) => Problems.ReservedNote(note),
            { By: { } by } when by.FirstOrDefault(CompletionNote.CannotCredit) is { } name => Problems.InvalidCredit(
                name
            ),
            _ => null,
        };
        if (problem is not null)
        {
            draft.Remarks.Error(problem.At(values.Place));
        }

        return problem is not null;
    }

    private static List<(LogRow Entry, CompletionValues Values)> Find(
        Draft draft,
        IReadOnlyList<(CompletionSelector Which, CompletionValues Values)> edits
    )
    {
        var finder = new CompletionFinder(draft, [.. edits.Select(edit => edit.Which)]);
        var found = new List<(LogRow, CompletionValues)>();
        foreach (var (which, values) in edits)
        {
            draft.Remarks.Try(values.Place, () =>
            {
                if (finder.FindOnce(which) is { } entry)
                {
                    found.Add((entry, values));
                }
            });
        }

        return found;
    }
}
