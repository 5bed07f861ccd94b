using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Completions;

/// <summary>A cmdlet that edits the completions chosen by -Id or the pipeline.</summary>
public abstract class CompletionWriteCommand : PipelineCommand
{
    private protected CompletionWriteCommand() { }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Id)), WholeNumber]
    public long[] Id { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    public override PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected abstract CompletionReader ReaderFor(
        DatabaseLocation database,
        IReadOnlyList<Piped> input,
        Remarks remarks
    );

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
            var reader = ReaderFor(database, input, remarks);
            var edits = Id.Select(id => (new CompletionSelector(id), reader.Read(null))).ToList();
            foreach (var item in input)
            {
                remarks.Try(item.Place, () => edits.Add((SelectorOf(item, database, reader), reader.Read(item))));
            }

            Report(remarks);
            Emit(this.Write(database, session =>
                {
                    var draft = new Draft(session.Household, Today);
                    var entries = Edit(draft, edits);
                    return new Plan(draft)
                    {
                        AsksForEachTask = true,
                        Results = PassThru
                            ? (after, declined) =>
                                entries
                                    .Where(entry => !declined.Contains(entry.TaskId))
                                    .Select(entry => new RegularlyCompletion(after, entry))
                            : null,
                    };
                }).Results);
        }
    }

    private static CompletionSelector SelectorOf(Piped item, DatabaseLocation database, CompletionReader reader) =>
        item.Value switch
        {
            RegularlyCompletion own when database.IsHomeOf(own) => new(own.Id, own.TaskId, own.Name),
            RegularlyCompletion own => new(null, Name: own.Name, Day: reader.DayOf(item), Note: own.Note),
            _ when Scalars.Number(item.Value) is not null => new(Scalars.Id(item.Value)),
            _ when !item.IsRow
                    || item.OwnType is not (null or nameof(RegularlyCompletion))
                    || item.IsTag
                    || item.Has("Period")
                    || item.Has("Tags") => throw item.IsNot("completions"),
            _ when item.Get("Id") is { } id => new(
                Scalars.Id(id),
                item.Get("TaskId") is { } taskId ? Scalars.Id(taskId) : null,
                item.GetText("Name")
            ),
            _ when item.GetText("Name") is { } name && reader.DayOf(item) is { } day => new(
                null,
                Name: name,
                Day: day,
                Note: item.Has("Note") ? item.GetText("Note") ?? "" : null
            ),
            _ => throw item.IsNot("completions, or rows with an Id"),
        };
}
