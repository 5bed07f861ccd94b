using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Changes;

[Cmdlet(VerbsCommon.Undo, "RegularlyChange", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Last))]
[OutputType(typeof(RegularlyChange))]
public sealed class UndoRegularlyChangeCommand : PipelineCommand
{
    [Parameter(Position = 0, ParameterSetName = nameof(Last)), WholeNumber, ValidateRange(1, int.MaxValue), NoCompleter]
    public int Last { get; set; } = 1;

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject)), NoCompleter]
    public override PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void End()
    {
        foreach (var (database, input) in Batches())
        {
            var ids = input
                .Select(item =>
                    item.Value is RegularlyChange change && database.IsHomeOf(change)
                        ? change.Id
                        : throw item.IsNot("this database's changes")
                )
                .ToHashSet();
            Emit(this.Write(database, session =>
                {
                    var count = HasInput ? ids.Count : Last;
                    var changes = session.History.Read(count);
                    var problem =
                        changes.Count < count ? Problems.NothingToUndo(database.Path, count, changes.Count)
                        : HasInput && !ids.SetEquals(changes.Select(change => change.Id))
                            ? Problems.UndoOutOfOrder(database.Path)
                        : null;
                    return problem is not null
                        ? throw problem.ToException()
                        : Plan.ToUndo(session, changes, Today) with
                        {
                            Results = PassThru
                                ? (_, _) => changes.Select(change => new RegularlyChange(database.Path, change))
                                : null,
                        };
                }).Results);
        }
    }
}
