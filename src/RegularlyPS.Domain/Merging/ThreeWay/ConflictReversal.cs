using System.Globalization;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>A value that lost a conflict, kept so that -Prefer can still bring it back.</summary>
/// <param name="Field">
/// For a field of a completion, its name, a space, and the completion's id in the losing state.
/// </param>
/// <param name="Winner">
/// The winning value or completion as text. Once the field has moved on from it, the conflict is over.
/// </param>
/// <param name="Loser">The state that holds the losing value.</param>
internal sealed record LostValue(long Key, string Field, string? Winner, long Loser);

/// <summary>Decides earlier conflicts the other way.</summary>
internal static class ConflictReversal
{
    public static LostValue OfCompletion(long key, string field, Entry winner, Entry loser, long loserState) =>
        new(key, FormattableString.Invariant($"{field} {loser.Id}"), winner.WithoutCredit().ToString(), loserState);

    /// <summary>Puts the lost value into the revision, in place. Null if the conflict is over.</summary>
    public static Conflict? Reverse(LostValue lost, Revision revision, Revision loser)
    {
        if (lost.Field.Split(' ') is [var field, var id])
        {
            return ReverseInLog(lost, field, long.Parse(id, CultureInfo.InvariantCulture), revision, loser);
        }

        var winner = revision.ValueOf(lost.Key, lost.Field);
        return Fields.Text(winner) == lost.Winner && revision.TryTake(lost.Key, lost.Field, loser)
            ? new Conflict(lost.Key, lost.Field, winner, TheyLost: false, Reasons.Preferred)
            : null;
    }

    private static Conflict? ReverseInLog(LostValue lost, string field, long id, Revision revision, Revision loser)
    {
        var task = revision.Tasks.GetValueOrDefault(lost.Key);
        var winners = task?.Log.Where(entry => entry.WithoutCredit().ToString() == lost.Winner).ToList();
        var losers = loser.Tasks.GetValueOrDefault(lost.Key)?.Log.Where(entry => entry.Id == id).ToList();
        if (winners is not [var winner, ..] || losers is not [var preferred])
        {
            return null;
        }

        var note = new CompletionNote(CompletionNote.TextOf(preferred.Note), CompletionNote.Parse(winner.Note).By);
        var isOfDate = field == EditedCompletions.DateField;
        var reversed = isOfDate ? preferred.WithNote(winner.Note) : winner.WithNote(note.ToString());
        revision.Tasks[lost.Key] = LogMerge.FollowLog(
            task! with
            {
                Log = EditedCompletions.Replace(task.Log, winner, reversed),
            }
        );
        return new Conflict(
            lost.Key,
            field,
            EditedCompletions.ValueOf(field, winner),
            TheyLost: false,
            Reasons.Preferred
        )
        {
            Entries = (reversed, winner),
        };
    }
}
