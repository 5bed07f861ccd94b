using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Completions;

/// <summary>A cmdlet that edits the completions chosen by -Id or the pipeline.</summary>
public abstract class CompletionWriteCommand : PipelineCommand
{
    private protected CompletionWriteCommand() { }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Id)), WholeNumber(long.MaxValue), NoCompleter]
    public long[] Id { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject)), NoCompleter]
    public override PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected virtual CompletionArguments Values => CompletionArguments.None;

    /// <summary>Edits the draft, and gives the entries that -PassThru emits.</summary>
    private protected abstract IReadOnlyList<LogRow> Edit(
        Draft draft,
        IReadOnlyList<(CompletionSelector, CompletionValues)> edits
    );

    private protected sealed override void End()
    {
        foreach (var (database, input) in Batches())
        {
            var remarks = new Remarks();
            var reader = new CompletionReader(this, new Batch(database, input), Values, remarks);
            var edits = Id.Select(id => (new CompletionSelector(id), reader.Read(null))).ToList();
            foreach (var item in input)
            {
                remarks.Try(item.Place, () => edits.Add((SelectorOf(item, database, reader), reader.Read(item))));
            }

            Report(remarks);
            var outcome = this.Write(database, session => MakePlan(session.Household, edits));
            Emit(outcome.Results);
        }
    }

    private Plan MakePlan(Household stored, IReadOnlyList<(CompletionSelector, CompletionValues)> edits)
    {
        var draft = new Draft(stored, Today);
        var entries = Edit(draft, edits);

        IEnumerable<object> Completions(Household after, IReadOnlySet<long> declined) =>
            entries
                .Where(entry => !declined.Contains(entry.TaskId))
                .Select(entry => new RegularlyCompletion(after, entry));

        return new Plan(draft) { AsksForEachTask = true, Results = PassThru ? Completions : null };
    }

    private static CompletionSelector SelectorOf(Piped item, DatabaseLocation database, CompletionReader reader) =>
        item.Value switch
        {
            RegularlyCompletion own when database.IsHomeOf(own) => new(own.Id, own.TaskId, own.Name),
            RegularlyCompletion own => new(null, Name: own.Name, Day: reader.DayOf(item), Note: own.Note),
            _ when Scalars.Number(item.Value) is not null => new(Scalars.Id(item.Value)),
            _ when MayBeCompletion(item) => SelectorOfRow(item, reader),
            _ => throw item.IsNot("completions"),
        };

    // The Id of a task or a tag must never be taken for a completion's.
    private static bool MayBeCompletion(Piped item)
    {
        var isOtherType = item.OwnType is not (null or nameof(RegularlyCompletion));
        if (!item.IsRow || isOtherType || item.IsTag)
        {
            return false;
        }

        var looksLikeTask = item.Has(nameof(RegularlyTask.Period)) || item.Has(nameof(RegularlyTask.Tags));
        return !looksLikeTask;
    }

    private static CompletionSelector SelectorOfRow(Piped row, CompletionReader reader)
    {
        var name = row.GetText("Name");
        if (row.Get("Id") is { } id)
        {
            return new(Scalars.Id(id), row.Get("TaskId") is { } taskId ? Scalars.Id(taskId) : null, name);
        }

        if (name is null || reader.DayOf(row) is not { } day)
        {
            throw row.IsNot("completions, or rows with an Id");
        }

        return new(null, Name: name, Day: day, Note: reader.NoteOf(row));
    }
}
