using RegularlyPS.Data;
using RegularlyPS.Data.Merging;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Sheets;

internal static class RecordedWork
{
    /// <summary>
    /// Past changes, newest first, including those lost when an export was copied over the database. Empty if the
    /// history is damaged.
    /// </summary>
    public static IEnumerable<ChangeSet> RecordedChanges(this DatabaseSession session)
    {
        try
        {
            // Lost changes count, since they are brought back before any sync.
            return session
                .History.ReadUpTo(long.MaxValue, last: int.MaxValue)
                .Select(change => (change.Id, change.Content.Changes))
                .Concat(new StateStore(session).ReadOverwrittenChanges())
                .OrderByDescending(change => change.Id)
                .Select(change => change.Changes);
        }
        catch (ProblemException exception) when (exception.Problem.Kind == ProblemKind.InvalidData)
        {
            return [];
        }
    }
}
