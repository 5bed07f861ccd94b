using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Changes;

/// <summary>A day and a note to log. When a completion is changed, null leaves the value as it is.</summary>
internal sealed record CompletionValues(DateOnly? Day, string? Note, string? Place = null);

/// <summary>One log entry: by its id, which the task's id and name must agree with, or with no id by name, day and note.</summary>
internal sealed record CompletionSelector(
    long? Id,
    long? TaskId = null,
    string? Name = null,
    DateOnly? Day = null,
    string? Note = null
);

/// <summary>Logging, changing and removing completions, with one pass over the log however many there are.</summary>
internal static class CompletionEdits
{
    /// <summary>Gives the ids of the tasks whose completion is now in the log, be it from before.</summary>
    public static IReadOnlyList<long> Log(
        Draft draft,
        IReadOnlyList<(long TaskId, CompletionValues Values)> completions,
        bool mayRepeat
    )
    {
        draft.Log.Open(completions.Select(completion => completion.TaskId));
        var ids = new List<long>();

        // The entries that are asked for and not yet in the log.
        var missing = completions
            .Select(completion =>
                (completion.TaskId, (DateOnly?)(completion.Values.Day ?? draft.Today), completion.Values.Note ?? "")
            )
            .ToHashSet();
        missing.ExceptWith(
            completions
                .Select(completion => completion.TaskId)
                .Distinct()
                .SelectMany(draft.Log.Of)
                .Select(entry => (entry.TaskId, entry.Date.Day, entry.Note))
        );
        foreach (var (taskId, values) in completions.Where(completion => IsPast(draft, completion.Values)))
        {
            var (day, note) = (values.Day ?? draft.Today, values.Note ?? "");
            if (missing.Remove((taskId, day, note)) || mayRepeat)
            {
                draft.Log.Add(taskId, day, note);
            }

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
            var updated = entry with
            {
                Date = values.Day is null ? entry.Date : values.Day,
                Note = values.Note ?? entry.Note,
            };
            if (updated.Date != entry.Date && !IsPast(draft, values))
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

    private static bool IsPast(Draft draft, CompletionValues values)
    {
        if (values.Day is { } day && day > draft.Today)
        {
            draft.Remarks.Error(Problems.FutureCompletion(day, "Date").At(values.Place));
            return false;
        }

        return true;
    }

    // Each entry once, with its task's log open.
    private static List<(LogRow Entry, CompletionValues Values)> Find(
        Draft draft,
        IReadOnlyList<(CompletionSelector Which, CompletionValues Values)> edits
    )
    {
        var byId = draft
            .Stored.Log.ReadEntries(edits.Select(edit => edit.Which.Id).OfType<long>().ToHashSet())
            .ToDictionary(entry => entry.Id);
        IEnumerable<long> TasksOf(CompletionSelector which) =>
            which.Id is null ? draft.Stored.TasksNamed(which.Name!).Select(task => task.Id) : [];
        draft.Log.Open(byId.Values.Select(entry => entry.TaskId).Concat(edits.SelectMany(edit => TasksOf(edit.Which))));

        var (found, taken) = (new List<(LogRow, CompletionValues)>(), new HashSet<long>());
        foreach (var (which, values) in edits)
        {
            draft.Remarks.Try(values.Place, () =>
            {
                var entry = which.Id is { } id
                    ? Checked(
                        byId.TryGetValue(id, out var stored)
                            ? stored
                            : throw Problems.CompletionNotFound($"with Id {id}").ToException(),
                        which,
                        draft.Stored
                    )
                    : Alike(
                        TasksOf(which).SelectMany(draft.Log.Of).Where(entry => !taken.Contains(entry.Id)),
                        which,
                        draft.Stored
                    );
                if (taken.Add(entry.Id))
                {
                    found.Add((entry, values));
                }
            });
        }

        return found;
    }

    private static LogRow Checked(LogRow entry, CompletionSelector which, Household household)
    {
        var name = household.FindTask(entry.TaskId)?.Name ?? "";
        return (which.TaskId ?? entry.TaskId) == entry.TaskId && Names.Same(which.Name ?? name, name)
            ? entry
            : throw Problems
                .IdNameMismatch(
                    entry.Id,
                    $"a completion of '{name}'",
                    which.Name is null ? $"of task {which.TaskId}" : $"of '{which.Name}'"
                )
                .ToException();
    }

    private static LogRow Alike(IEnumerable<LogRow> entries, CompletionSelector which, Household household)
    {
        var alike = entries
            .Where(entry => entry.Date.Day == which.Day && entry.Note == (which.Note ?? entry.Note))
            .ToList();
        return alike.Select(entry => household.FindTask(entry.TaskId)!).Distinct().ToList() switch
        {
            [] => throw Problems.CompletionNotFound($"of '{which.Name}' on {which.Day?.ToIso()}").ToException(),
            [_] when alike.Exists(entry => entry.Note != alike[0].Note) => throw Problems
                .AmbiguousCompletion(which.Name!, alike)
                .ToException(),
            [_] => alike[0],
            var tasks => throw Problems.AmbiguousTask(which.Name!, tasks, household).ToException(),
        };
    }
}
