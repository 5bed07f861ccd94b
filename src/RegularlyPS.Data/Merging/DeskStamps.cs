using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>Work on a destination between merges, marked so that the next merge can tell which phones have loaded it.</summary>
internal static class DeskStamps
{
    /// <summary>Call after a change is recorded and applied. A file that remembers no merge is left alone.</summary>
    public static void StampDeskWork(this DatabaseSession session)
    {
        if (
            session.History.RecordedId is { } changeId
            && session.Connection.Number("SELECT count(*) FROM history.memories WHERE name = ?1", MergeStore.MemoryName)
                > 0
        )
        {
            var lastEntryId = session.Connection.Number(
                "SELECT last_entry FROM history.changes WHERE id = ?1",
                changeId
            );
            MergeStore.SetMarks(session.Connection, ("log", lastEntryId + Descent.Stamp));
        }
    }

    /// <summary>The recorded changes since the remembered merge, oldest first.</summary>
    public static IReadOnlyList<DeskChange> ReadDeskWork(
        this DatabaseSession session,
        MergeMemory? memory,
        Remarks remarks
    )
    {
        var count = memory is null
            ? 0
            : session.Connection.Number(
                "SELECT count(*) FROM history.changes WHERE last_entry >= ?1 AND id > (SELECT coalesce(max(change), 0) FROM history.replaced_memories WHERE name = ?2)",
                memory.Result.Marks.Log,
                MergeStore.MemoryName
            );
        try
        {
            return count == 0
                ? []
                :
                [
                    .. session
                        .History.Read((int)count)
                        .Reverse()
                        .Select(change => new DeskChange(change.LastEntryId, change.Content.Changes)),
                ];
        }
        catch (ProblemException exception) when (exception.InnerException is null)
        {
            remarks.Warn(
                $"The changes to '{session.Path}' since the last merge cannot be read, so a phone that has loaded them counts as having made them itself."
            );
            return [];
        }
    }
}
