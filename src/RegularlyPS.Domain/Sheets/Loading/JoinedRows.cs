using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>
/// The row of a task that was joined to another. It does not make its task again, and of its values only the days on
/// which the chore was done go to the task that stayed.
/// </summary>
internal static class JoinedRows
{
    /// <summary>For a row that has found no task, the task that its own was joined to.</summary>
    public static TaskRow? SuccessorOf(ChoreRow row, Household household) =>
        row is { IsRejected: false, Name: { } name } ? household.SuccessorOf(name, row.Room) : null;

    public static TaskEdit DaysFor(TaskRow successor, ChoreRow row) =>
        new(
            successor,
            new ChoreRow
            {
                Place = row.Place,
                LastPerformed = row.LastPerformed,
                Completions = row.Completions,
            }
        );

    public static void Warn(Draft draft, ChoreRow row, TaskRow successor) =>
        draft.Remarks.Warn(
            row.At(
                $"{Wording.Quote(row.Name!)} was joined to {Wording.Quote(successor.Name)}, so this row makes no task. "
                    + "Delete the row, or give it that name."
            )
        );
}
