using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>Says that a period such as "every Tuesday" does not keep its day, and what does.</summary>
internal static class DriftingDays
{
    /// <summary>One warning for the tasks that get such a period now. A list that is loaded again gets none.</summary>
    /// <param name="ids">For each edit the id of its task, or null if it was rejected.</param>
    public static void Warn(Draft draft, IReadOnlyList<TaskEdit?> edits, IReadOnlyList<long?> ids)
    {
        var drifting = edits
            .Zip(ids)
            .Where(pair => pair is ({ } edit, not null) && GetsWeekdays(edit))
            .Select(pair => (Task: draft.Task(pair.Second!.Value), Days: FixedDays.OfWeek(pair.First!.Row.Weekdays)))
            .Where(each => each.Task is { Period: > 1, Extras.On: null })
            .ToList();
        if (drifting is not [var (first, days), ..])
        {
            return;
        }

        var names = Wording.List([.. drifting.Select(each => $"'{each.Task.Name}'")]);
        var hasNamesake = draft.TaskRows.All.Count(task => Names.Same(task.Name, first.Name)) > 1;
        var which = hasNamesake ? $"-Id {first.Id}" : ScriptText.Literal(first.Name);
        draft.Remarks.Warn(
            $"A period counts from the last completion, so the weekday will drift for {names}. "
                + $"To keep it{(drifting.Count > 1 ? ", for example" : "")}: Set-RegularlyTask {which} -On {days}"
        );
    }

    // An argument has no place, and is typed anew each time.
    private static bool GetsWeekdays(TaskEdit edit) =>
        edit.Row.Weekdays.Count > 0 && (edit.Row.Place is null || edit.Row.Period != edit.Task?.Period);
}
