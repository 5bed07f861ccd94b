using System.Management.Automation;
using RegularlyPS.Commands.Completers;

namespace RegularlyPS.Commands.Common;

/// <summary>A cmdlet that acts on tasks chosen by -Name, -Id or the pipeline.</summary>
public abstract class TaskCommand : PipelineCommand
{
    private protected TaskCommand() { }

    [Parameter(Position = 0), ValidateNotNullOrEmpty, SupportsWildcards, TaskCompleter, TaskName]
    public virtual string[]? Name { get; set; }

    [Parameter, ValidateNotNullOrEmpty, WholeNumber]
    public long[]? Id { get; set; }

    /// <summary>One for each database that has something asked of it.</summary>
    private protected IReadOnlyList<TaskSelection> Selections(bool forWriting = false)
    {
        if (forWriting)
        {
            RequireWholeInput();
        }

        var named = TaskSelection.Named(Name, Id);
        return
        [
            .. Batches()
                .Select(batch => new TaskSelection(this, batch.Database, batch.Input, named, forWriting))
                .Where(selection => !selection.IsEmpty),
        ];
    }
}
