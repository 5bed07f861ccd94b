using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>A row that makes a new task, and the task without a row that it may be under another name.</summary>
internal sealed record LikelyRename(ChoreRow Row, TaskRow Task)
{
    // The old task is the one to stay, since it has the settings that no column of the list holds.
    public string Warning(long newId) =>
        Row.At(
            $"'{Row.Name}' is a new task, but may be '{Task.Name}' under a new name. "
                + $"If so, join them: {TaskJoin.Command(newId, Task.Id)}; "
                + $"Set-RegularlyTask -Id {Task.Id} -NewName {ScriptText.Literal(Row.Name!)}"
        );
}

/// <summary>Without an id, a renamed row is a new task. This finds the old one, so that the user can be told.</summary>
internal static class LikelyRenames
{
    // Each new row is compared with each task that has no row. A long list only has its first new rows looked at.
    private const int MostComparisons = 100_000;

    /// <param name="rowless">The tasks that no row stands for.</param>
    public static IEnumerable<LikelyRename> Among(
        IReadOnlyList<ChoreRow> newRows,
        IEnumerable<TaskRow> rowless,
        Household household
    )
    {
        if (newRows.Count == 0)
        {
            yield break;
        }

        var candidates = TaskScope
            .InUse.Of(rowless)
            .Select(task => (Task: task, Words: Words.WithNumbersIn(task.Name)))
            .ToList();
        var rowsToCompare = candidates.Count == 0 ? 0 : Math.Max(1, MostComparisons / candidates.Count);
        foreach (var row in newRows.Take(rowsToCompare))
        {
            var words = Words.WithNumbersIn(row.Name!);
            var alike = candidates
                .Where(old => Likeness.IsReworded(words, old.Words) || HasSameValues(row, old.Task))
                .Where(old => !Names.Same(row.Name, old.Task.Name) && !IsInOtherRoom(row, old.Task, household))
                .OrderByDescending(old => old.Words.Intersect(words).Count())
                .ThenBy(old => old.Words.Length);
            if (alike.FirstOrDefault().Task is { } task)
            {
                candidates.RemoveAll(old => old.Task.Id == task.Id);
                yield return new(row, task);
            }
        }
    }

    /// <summary>Warns of new tasks that may be old ones renamed, with the commands that make them one.</summary>
    public static void Warn(Draft draft, List<TaskEdit> edits, IReadOnlyList<long?> ids, Func<TaskRow, bool> hasRow)
    {
        var stored = draft.Stored;
        if (stored.Tasks.Count == 0)
        {
            return;
        }

        var newIds = new Dictionary<ChoreRow, long>(ReferenceEqualityComparer.Instance);
        for (var index = 0; index < edits.Count; index++)
        {
            // A name that was typed as an argument is meant as it stands.
            if (edits[index] is { Task: null, Row.Place: not null } && ids[index] is { } id)
            {
                newIds[edits[index].Row] = id;
            }
        }

        if (newIds.Count == 0)
        {
            return;
        }

        foreach (var rename in Among([.. newIds.Keys], stored.Tasks.Where(task => !hasRow(task)), stored))
        {
            draft.Remarks.Warn(rename.Warning(newIds[rename.Row]));
        }
    }

    // "Hoover" has nothing in common with "Vacuum", but the rest of its row has. Many chores share a period alone.
    private static bool HasSameValues(ChoreRow row, TaskRow task)
    {
        var hasItsDay = row.LastPerformed is not null && row.LastPerformed == task.LastPerformed.Day;
        return row.Period == task.Period && (hasItsDay || (task.Details != "" && row.Details == task.Details));
    }

    private static bool IsInOtherRoom(ChoreRow row, TaskRow task, Household household) =>
        row.Room is not null && household.RoomOf(task.Id) is not null && !household.HasTag(task.Id, row.Room);
}
