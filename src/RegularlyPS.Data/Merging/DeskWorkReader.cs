using Dapper;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>Work on a destination between merges.</summary>
internal static class DeskWorkReader
{
    /// <summary>The recorded changes since the remembered merge, oldest first.</summary>
    public static IReadOnlyList<DeskChange> ReadDeskWork(
        this DatabaseSession session,
        MergeMemory? memory,
        Remarks remarks
    )
    {
        if (memory is null)
        {
            return [];
        }

        var count = session.Connection.ExecuteScalar<int>(
            """
            SELECT count(*) FROM history.changes
            WHERE last_entry >= @mark
                AND id > (SELECT ifnull(max(change), 0) FROM history.replaced_memories WHERE name = @name)
            """,
            new { mark = memory.Result.Marks.Log, name = MergeStore.MemoryName }
        );
        try
        {
            var oldestFirst = session.History.Read(count).Reverse();
            return [.. oldestFirst.Select(change => new DeskChange(change.LastEntryId, change.Content.Changes))];
        }
        catch (ProblemException exception) when (exception.Problem.Id == nameof(Problems.HistoryDamaged))
        {
            remarks.Warn(
                $"The changes to '{session.Path}' since the last merge cannot be read, "
                    + "so a phone that has loaded them counts as having made them itself."
            );
            return [];
        }
    }
}
