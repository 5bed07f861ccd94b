using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Changes;

namespace RegularlyPS.Commands.Tasks;

[Cmdlet(VerbsCommon.Remove, "RegularlyTask", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask))]
public sealed class RemoveRegularlyTaskCommand : TaskWriteCommand
{
    private protected override IEnumerable<long> Edit(Draft draft, TaskSelection selection)
    {
        var ids = selection.Choose(draft.Stored, draft.Remarks).Select(task => task.Id).ToList();
        draft.RemoveTasks(ids);
        return ids;
    }
}
