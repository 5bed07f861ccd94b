using System.Collections;
using System.Management.Automation;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// A cmdlet that collects its input, and works once on each database when the pipeline ends. Input is bound whole and
/// converted by us: binding by property name rounds, drops and carries over values without a word.
/// </summary>
public abstract class PipelineCommand : DatabaseCommand
{
    private readonly List<Piped> _input = [];
    private int _count;

    private protected PipelineCommand() { }

    [Parameter(ValueFromPipeline = true), AllowNull, NoCompleter]
    public virtual PSObject? InputObject { get; set; }

    /// <summary>True in a pipeline, even an empty one: empty input chooses no task, not every task.</summary>
    private protected bool HasInput => MyInvocation.ExpectingInput || IsBound(nameof(InputObject));

    private protected IReadOnlyList<Piped> Input => _input;

    private protected sealed override void Process()
    {
        if (!HasInput)
        {
            return;
        }

        if (InputObject?.BaseObject is IList list)
        {
            foreach (var item in list)
            {
                Collect(item is null ? null : PSObject.AsPSObject(item));
            }
        }
        else
        {
            Collect(InputObject);
        }
    }

    /// <summary>
    /// The input by the database it is meant for. Without a pipeline, the database in use with no input.
    /// </summary>
    private protected IReadOnlyList<Batch> Batches()
    {
        if (!HasInput)
        {
            return [new Batch(Location, [])];
        }

        var groups = _input.GroupBy(item => LocationOf(item).Path, Paths.Comparer);
        return [.. groups.Select(group => new Batch(LocationOf(group.First()), [.. group]))];
    }

    /// <summary>
    /// For writers: under -ErrorAction Stop, a row that Import-ChoreSheet rejected stops this command too.
    /// </summary>
    private protected void RequireWholeInput()
    {
        if (_input.Count == 0 || !StopsOnError)
        {
            return;
        }

        if (PipedChoreRows.RejectedUpstream(_input) is { } problem)
        {
            Report(problem);
        }
    }

    private DatabaseLocation LocationOf(Piped item) => Database is null ? item.Database ?? Location : Location;

    private void Collect(PSObject? item)
    {
        _count++;
        if (item is null)
        {
            Report(Problems.WrongInput(null, "$null", "only objects that stand for something"));
        }
        else
        {
            _input.Add(new Piped(item, _count));
        }
    }
}

/// <summary>The piped objects that are meant for one database.</summary>
internal sealed record Batch(DatabaseLocation Database, IReadOnlyList<Piped> Input);
