using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Changes;

namespace RegularlyPS.Commands.Tasks;

[Cmdlet(VerbsLifecycle.Disable, "RegularlyTask", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask))]
public sealed class DisableRegularlyTaskCommand : TaskWriteCommand
{
    private protected override IEnumerable<long> Edit(Draft draft, TaskSelection selection)
    {
        var ids = selection.Choose(draft.Stored, draft.Remarks).Select(task => task.Id).ToList();
        ids.ForEach(id => RetirementEdits.Retire(draft, id));
        return ids;
    }
}
