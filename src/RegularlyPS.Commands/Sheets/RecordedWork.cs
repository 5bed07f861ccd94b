using RegularlyPS.Data;
using RegularlyPS.Data.Merging;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Sheets;

internal static class RecordedWork
{
    /// <summary>The history as evidence for a sync, newest first. One that cannot be read is no evidence.</summary>
    public static IEnumerable<ChangeSet> RecordedChanges(this DatabaseSession session)
    {
        try
        {
            // Work that was overwritten counts too, since it is brought back before any sync.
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
