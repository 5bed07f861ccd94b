using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Data;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Changes;

[Cmdlet(VerbsCommon.Undo, "RegularlyChange", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Last))]
[OutputType(typeof(RegularlyChange))]
public sealed class UndoRegularlyChangeCommand : PipelineCommand
{
    // A change to more rows than this is shown as counts, not row by row.
    private const int MostRowsTold = 10;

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
            HashSet<long>? pipedIds = HasInput ? [.. input.Select(item => IdOf(item, database))] : null;
            var outcome = this.Write(database, session => PlanUndo(session, pipedIds));
            foreach (var change in outcome.Results.Cast<RegularlyChange>())
            {
                Tell(Describe(change));
            }

            if (PassThru)
            {
                Emit(outcome.Results);
            }
        }
    }

    private static long IdOf(Piped item, DatabaseLocation database) =>
        item.Value is RegularlyChange change && database.IsHomeOf(change)
            ? change.Id
            : throw item.IsNot("this database's changes");

    private static string Describe(RegularlyChange change)
    {
        var heading = $"Undid change {change.Id}, by {change.Command}:";
        if (change.RowCount is 0 or > MostRowsTold)
        {
            return $"{heading} {change.Summary}.";
        }

        var lines = ChangeStep.Of(change.Edits).Select(step => $"  {step.Text}");
        return string.Join(Environment.NewLine, lines.Prepend(heading));
    }

    private Plan PlanUndo(DatabaseSession session, HashSet<long>? pipedIds)
    {
        var count = pipedIds?.Count ?? Last;
        var newestFirst = session.History.Read(count);
        if (newestFirst.Count < count)
        {
            var keptExports = new KeptExports(session.Path).ExistingFolder;
            throw Problems.NothingToUndo(session.Path, count, newestFirst.Count, keptExports).ToException();
        }

        if (pipedIds is not null && !pipedIds.SetEquals(newestFirst.Select(change => change.Id)))
        {
            throw Problems.UndoOutOfOrder(session.Path).ToException();
        }

        return Plan.ToUndo(session, newestFirst, Today) with
        {
            Results = (_, _) => newestFirst.Select(change => new RegularlyChange(session.Path, change)),
        };
    }
}
