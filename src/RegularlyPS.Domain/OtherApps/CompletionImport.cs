using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.OtherApps;

/// <summary>
/// Adds a backup's completions to the log. For each task and day it adds only the backup's surplus, so a
/// note that was edited in the app, or two that it joined, make no second completion.
/// </summary>
internal static class CompletionImport
{
    public static void Load(
        Draft draft,
        IReadOnlyList<(long TaskId, IReadOnlyList<AppCompletion> Completions)> histories
    )
    {
        draft.Log.Open(histories.Select(history => history.TaskId));
        var datedAhead = 0;
        foreach (var (taskId, completions) in histories)
        {
            datedAhead += completions.Count(done => done.Day > draft.Today);
            var logged = draft.Log.Of(taskId).ToLookup(entry => entry.Date.Day);
            var days = completions
                .Where(done => done.Day <= draft.Today)
                .GroupBy(done => done.Day, done => Storable(done.Note));
            foreach (var day in days.OrderBy(day => day.Key))
            {
                LoadDay(draft, taskId, day.Key, [.. day], [.. logged[day.Key]]);
            }
        }

        if (datedAhead > 0)
        {
            draft.Remarks.Warn(
                $"Left out for being dated after today: {Wording.Count(datedAhead, "completion")}. "
                    + "Check this computer's date, or import the backup again later."
            );
        }
    }

    // Square brackets become round where the log would take a note for a marker, or could not read a name back.
    private static CompletionNote Storable(CompletionNote note)
    {
        var text = MarkerNote.IsMarker(note.Text) ? note.Text.Replace('[', '(').Replace(']', ')') : note.Text;
        var names = note.By.Select(name =>
            CompletionNote.CannotCredit(name) ? name.Replace('[', '(').Replace(']', ')') : name
        );
        return new CompletionNote(text, [.. names.Where(name => !CompletionNote.CannotCredit(name))]);
    }

    private static void LoadDay(
        Draft draft,
        long taskId,
        DateOnly day,
        List<CompletionNote> notes,
        List<LogRow> unpaired
    )
    {
        var storedLines = unpaired.SelectMany(entry => LinesOf(CompletionNote.TextOf(entry.Note))).ToHashSet();
        var storedNames = unpaired.SelectMany(entry => CompletionNote.Parse(entry.Note).By).ToHashSet(Names.Comparer);
        var others = new List<CompletionNote>();
        foreach (var note in notes)
        {
            if (unpaired.FindIndex(entry => CompletionNote.TextOf(entry.Note) == note.Text) is >= 0 and var same)
            {
                Pair(same, note);
            }
            else
            {
                others.Add(note);
            }
        }

        foreach (var note in others)
        {
            if (unpaired.Count > 0)
            {
                Pair(0, note);
            }
            else
            {
                draft.Log.Add(taskId, day, note.ToString());
            }
        }

        void Pair(int index, CompletionNote note)
        {
            var entry = unpaired[index];
            unpaired.RemoveAt(index);
            var stored = CompletionNote.Parse(entry.Note);
            var hasNewText = !LinesOf(note.Text).All(storedLines.Contains);
            if (hasNewText || !note.By.All(storedNames.Contains))
            {
                var text = hasNewText ? Joined(stored.Text, note.Text) : stored.Text;
                var names = note.By.Where(name => !storedNames.Contains(name));
                draft.Log.Update(
                    entry with
                    {
                        Note = new CompletionNote(text, stored.By).CreditedTo(names).ToString(),
                    }
                );
            }
        }
    }

    private static string Joined(string stored, string incoming) =>
        incoming.Contains(stored, StringComparison.Ordinal) ? incoming : $"{stored}\n{incoming}";

    private static string[] LinesOf(string text) =>
        text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}
