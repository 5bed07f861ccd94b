using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>Warns of values that were surely meant to move a due date, and do not.</summary>
internal static class IneffectiveValues
{
    public static void Warn(Draft draft, IReadOnlyList<TaskEdit> edits)
    {
        Warn(draft.Remarks, edits.Where(HasIneffectiveFirstDue), names =>
            $"FirstDue has no effect on a task that has been done: {names}. To put one off, use -Due."
        );
        Warn(draft.Remarks, edits.Where(edit => HasOnlyDue(edit, draft.Today)), names =>
            $"Due in a piped row has no effect on a task that exists: {names}. To put one off, use -Due {{ $_.Due }}."
        );
    }

    private static void Warn(Remarks remarks, IEnumerable<TaskEdit> edits, Func<string, string> message)
    {
        var names = edits.Select(edit => $"'{edit.Task?.Name ?? edit.Row.Name}'").ToList();
        if (names.Count > 0)
        {
            remarks.Warn(message(Wording.List(names)));
        }
    }

    // A whole task that is copied or loaded again brings its FirstDue along, and means nothing by it.
    private static bool HasIneffectiveFirstDue(TaskEdit edit)
    {
        var row = edit.Row;
        var wasDone = edit.Task?.LastPerformed.Day is not null;
        if (edit.HasFirstDueByArgument)
        {
            return wasDone || row.LastPerformed is not null;
        }

        var isEdited = row.FirstDue is not null && row.FirstDue != edit.Task?.FirstDue.Day;
        return wasDone && isEdited && edit.DayToLog is null;
    }

    // Beside a period or a last day, a Due only repeats what follows from them.
    private static bool HasOnlyDue(TaskEdit edit, DateOnly today) =>
        edit is { Task: { } task, Row: { Due: { } due, Period: null, LastPerformed: null } } && due != task.Due(today);
}
