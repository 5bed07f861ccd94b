using RegularlyPS.Data;
using RegularlyPS.Data.Merging;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Syncing;

namespace RegularlyPS.Commands.Sheets;

internal static class RecordedWork
{
    /// <summary>
    /// Past changes, newest first, including those lost when an export was copied over the database. Empty if the
    /// history is damaged.
    /// </summary>
    public static IEnumerable<PastChange> RecordedChanges(this DatabaseSession session)
    {
        try
        {
            // Lost changes count, since they are brought back before any sync.
            return session
                .History.ReadUpTo(long.MaxValue, last: int.MaxValue)
                .Select(change => (change.Id, Past: new PastChange(change.Content.Changes, change.IsMerge)))
                .Concat(
                    new StateStore(session)
                        .ReadOverwrittenChanges()
                        .Select(lost => (lost.Id, Past: new PastChange(lost.Changes, IsMerge: false)))
                )
                .OrderByDescending(change => change.Id)
                .Select(change => change.Past);
        }
        catch (ProblemException exception) when (exception.Problem.Kind == ProblemKind.InvalidData)
        {
            return [];
        }
    }
}
