using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>Retiring tasks and bringing them back. <see cref="Retirement"/> has what the phone gets.</summary>
internal static class RetirementEdits
{
    /// <summary>A task that is retired already keeps its day.</summary>
    public static void Retire(Draft draft, long taskId)
    {
        var task = draft.Task(taskId);
        draft.TaskRows.Update(task.WithRetiredOn(task.Extras.RetiredOn ?? draft.Today));
    }

    public static void BringBack(Draft draft, long taskId) =>
        draft.TaskRows.Update(draft.Task(taskId).WithRetiredOn(null));

    /// <summary>For a command that leaves the task retired, where the user may expect it back.</summary>
    public static void WarnIfRetired(Draft draft, TaskRow task)
    {
        if (task.IsRetired)
        {
            draft.Remarks.Warn(
                $"{Wording.Quote(task.Name)} stays retired. To bring it back: Enable-RegularlyTask -Id {task.Id}"
            );
        }
    }
}
