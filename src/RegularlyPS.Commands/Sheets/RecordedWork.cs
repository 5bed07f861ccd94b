using RegularlyPS.Data;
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
            return session.History.Read(last: int.MaxValue).Select(change => change.Content.Changes);
        }
        catch (ProblemException exception) when (exception.Problem.Kind == ProblemKind.InvalidData)
        {
            return [];
        }
    }
}
