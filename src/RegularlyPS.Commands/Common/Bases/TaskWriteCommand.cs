using System.Management.Automation;
using RegularlyPS.Domain.Changes;

namespace RegularlyPS.Commands.Common;

/// <summary>A cmdlet that edits the chosen tasks.</summary>
public abstract class TaskWriteCommand : TaskCommand
{
    private protected TaskWriteCommand() { }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <summary>Edits the draft, and gives the ids of the tasks that -PassThru emits.</summary>
    private protected abstract IEnumerable<long> Edit(Draft draft, TaskSelection selection);

    private protected override void End()
    {
        foreach (var selection in Selections(forWriting: true))
        {
            this.WriteTasks(selection.Database, PassThru, draft => Edit(draft, selection));
        }
    }
}
