using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>
/// Makes several tasks one. The task that stays keeps its name, owners, room and settings, and remembers the others.
/// </summary>
internal static class TaskJoin
{
    /// <summary>The command that messages advise for two tasks that may be one chore.</summary>
    public static string Command(long formerId, long intoId) => $"Merge-RegularlyTask -Id {formerId} -Into {intoId}";

    public static void Join(Draft draft, IReadOnlyList<long> formerIds, long intoId)
    {
        draft.Log.Open([.. formerIds, intoId]);
        foreach (var formerId in formerIds)
        {
            var former = draft.Task(formerId);
            MoveCompletions(draft, formerId, intoId);
            AddDetailsAndTags(draft, intoId, former.Details, draft.Tags.Of(formerId).Select(tag => tag.Name));

            var into = draft.Task(intoId);
            var remembered = new FormerTask(formerId, former.Name, draft.Stored.RoomOf(formerId)?.Name);
            var joined = new FormerTasks([.. into.Extras.Joined, .. former.Extras.Joined, remembered]);
            draft.TaskRows.Update(into with { Extras = into.Extras with { Joined = joined } });
        }

        draft.RemoveTasks(formerIds);
    }

    /// <summary>Adds the details unless the task has them already, and those of the tags that are no owner or room.</summary>
    public static void AddDetailsAndTags(Draft draft, long intoId, string details, IEnumerable<string> tags)
    {
        var into = draft.Task(intoId);
        draft.TaskRows.Update(into with { Details = JoinedDetails(into.Details, details) });
        foreach (var tag in tags.Where(tag => draft.Tags.Find(tag) is null or { Role: TagRole.None }))
        {
            draft.Tags.Attach(intoId, tag);
        }
    }

    // The entries get new ids: a merge takes a file with an old id on another task for a stranger's.
    private static void MoveCompletions(Draft draft, long formerId, long intoId)
    {
        // Either LastPerformed may be the only record of its day.
        draft.Log.Reconcile(formerId);
        draft.Log.Reconcile(intoId);
        var unpaired = draft
            .Log.Of(intoId)
            .GroupBy(DayAndText)
            .ToDictionary(alike => alike.Key, alike => new Queue<LogRow>(alike));
        foreach (var entry in draft.Log.Of(formerId))
        {
            if (unpaired.TryGetValue(DayAndText(entry), out var alike) && alike.TryDequeue(out var twin))
            {
                draft.Log.Credit(twin, CompletionNote.Parse(entry.Note).By);
            }
            else
            {
                draft.Log.Rows.Add(entry with { Id = draft.Log.Rows.NextId(), TaskId = intoId });
            }
        }

        draft.Log.Reconcile(intoId);
    }

    private static (StoredDate Day, string Text) DayAndText(LogRow entry) =>
        (entry.Date.Day is { } day ? day : entry.Date, CompletionNote.TextOf(entry.Note));

    private static string JoinedDetails(string kept, string moved)
    {
        var addsNothing = Lines(moved).All(Lines(kept).Contains);
        if (addsNothing)
        {
            return kept;
        }

        return string.IsNullOrWhiteSpace(kept) ? moved : $"{kept.TrimEnd()}\n{moved}";

        static string[] Lines(string text) =>
            text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
    }
}
