using System.Management.Automation;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// A cmdlet that acts on tasks chosen by -Name, -Id or the pipeline, and narrowed by -Owner and -Room.
/// </summary>
public abstract class TaskCommand : PipelineCommand
{
    private protected TaskCommand() { }

    [Parameter(Position = 0), ValidateNotNullOrEmpty, SupportsWildcards, TaskCompleter, TaskName]
    public virtual string[]? Name { get; set; }

    [Parameter, ValidateNotNullOrEmpty, WholeNumber(long.MaxValue), TaskIdCompleter]
    public long[]? Id { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, OwnerCompleter]
    public virtual string[]? Owner { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, RoomCompleter]
    public virtual string[]? Room { get; set; }

    private protected virtual Narrowing Narrowing => new(Arguments.Patterns(Owner), Arguments.Patterns(Room));

    private protected virtual TaskScope Scope => TaskScope.InUse;

    private protected bool ChoosesByArguments => Name is not null || Id is not null || !Narrowing.IsEmpty;

    /// <summary>One selection for each database in which the arguments or the input choose tasks.</summary>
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
                .Select(batch => new TaskSelection(this, batch.Database, batch.Input, named, forWriting, Narrowing)
                {
                    Scope = Scope,
                })
                .Where(selection => !selection.IsEmpty),
        ];
    }
}
