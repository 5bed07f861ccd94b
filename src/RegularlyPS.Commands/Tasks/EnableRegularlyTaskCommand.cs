using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Tasks;

[Cmdlet(VerbsLifecycle.Enable, "RegularlyTask", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask))]
public sealed class EnableRegularlyTaskCommand : TaskWriteCommand
{
    [Parameter(Position = 0), ValidateNotNullOrEmpty, SupportsWildcards, RetiredTaskCompleter, TaskName]
    public override string[]? Name { get; set; }

    private protected override TaskScope Scope => TaskScope.Retired;

    private protected override IEnumerable<long> Edit(Draft draft, TaskSelection selection)
    {
        var tasks = selection.Choose(draft.Stored, draft.Remarks);
        foreach (var task in tasks)
        {
            RetirementEdits.BringBack(draft, task.Id);
            if (!task.IsRetired && task.Extras.IsSuspended(Today))
            {
                draft.Remarks.Warn(
                    $"'{task.Name}' is not retired but suspended. To end that: Resume-RegularlyTask -Id {task.Id}"
                );
            }
        }

        return tasks.Select(task => task.Id);
    }
}
