using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Changes;

namespace RegularlyPS.Commands.Resting;

[Cmdlet(VerbsCommon.Skip, "RegularlyTask", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask))]
public sealed class SkipRegularlyTaskCommand : DueDateCommand
{
    private protected override IEnumerable<long> Edit(Draft draft, TaskSelection selection)
    {
        var tasks = selection.Choose(draft.Stored, draft.Remarks);
        draft.Log.Open(tasks.Select(task => task.Id));
        return MoveEach(draft, tasks, id => ScheduleEdits.Skip(draft, id));
    }
}
