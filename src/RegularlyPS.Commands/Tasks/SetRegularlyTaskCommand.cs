using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Commands.Tasks;

[Cmdlet(VerbsCommon.Set, "RegularlyTask", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask))]
public sealed class SetRegularlyTaskCommand : TaskValuesCommand
{
    [Parameter(Position = 0), ValidateNotNullOrEmpty, SupportsWildcards, TaskCompleter, TaskName]
    public object[]? Name { get; set; }

    [Parameter, ValidateNotNullOrEmpty, WholeNumber]
    public long[]? Id { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? NewName { get; set; }

    [Parameter, ValidateNotNull, TagCompleter]
    public object? AddTag { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    [ValidateSet(
        nameof(Erasable.Details),
        nameof(Erasable.FirstDue),
        nameof(Erasable.Tags),
        nameof(Erasable.NotificationTime),
        nameof(Erasable.NotificationPeriod)
    )]
    public string[] Clear { get; set; } = [];

    [Parameter]
    public SwitchParameter IgnoreId { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void End()
    {
        var arguments = ValueArguments().With(ChoreField.AddTag, nameof(AddTag), AddTag);
        var clear = Clear.Aggregate(Erasable.None, (all, name) => all | Enum.Parse<Erasable>(name, ignoreCase: true));
        var trust =
            IgnoreId ? IdTrust.Foreign
            : Force ? IdTrust.Ours
            : IdTrust.Judge;
        if (HasInput)
        {
            arguments.With(ChoreField.Name, nameof(Name), NameOfRows());
        }

        // All input is read, and its errors reported, before the first database is written.
        var batches = Batches()
            .Select(batch =>
                (
                    batch.Database,
                    HasInput
                        ? RequestsOf(batch.Input, batch.Database, arguments)
                        : RequestsOfArguments(batch.Database, arguments)
                )
            );
        foreach (var (database, requests) in batches.ToList())
        {
            Write(database, arguments, requests, PassThru, draft => TaskRequest.Set(draft, requests, trust, clear));
        }
    }

    // With a pipeline the input chooses, and -Name can only say what its rows are called.
    private object? NameOfRows() =>
        Id is null && (Name is null || (Name.Length == 1 && Input.All(item => item.IsRow)))
            ? Name?[0]
            : throw Problems
                .ConflictingArguments(
                    "Piped tasks are already chosen, so -Name and -Id have nothing to choose. To rename, use -NewName."
                )
                .ToException();

    private IReadOnlyList<TaskRequest> RequestsOf(
        IReadOnlyList<Piped> input,
        DatabaseLocation database,
        TaskArguments arguments
    ) =>
        new PipedRequests(this, database, arguments)
        {
            Chooses = true,
            CreatesNamed = Force,
            NewName = NewName,
        }.Read(input);

    private IReadOnlyList<TaskRequest> RequestsOfArguments(DatabaseLocation database, TaskArguments arguments)
    {
        var named = TaskSelection.Named(
            Name?.Select(name => Arguments.Name(Piped.Evaluate(null, name, nameof(Name))!)).ToList(),
            Id
        );
        if (arguments.HasScriptBlocks || Piped.Unwrap(NewName) is ScriptBlock)
        {
            return RequestsOf(
                AsInput(new TaskSelection(this, database, [], named, forWriting: true)),
                database,
                arguments
            );
        }

        var values = arguments.For(null);
        var request = new TaskRequest(values)
        {
            NewName = NewName is null ? null : Arguments.Name(Piped.AsTyped(NewName)!),
            ReplacesTags = values.Tags is not null,
            MayCreate = Force,
        };
        return named switch
        {
            [] => throw TaskSelection.NothingChosen(),
            [{ Id: { } id, Name: { Wildcard: null } name }] =>
            [
                request with
                {
                    Row = values with { Id = id, Name = name.Text },
                },
            ],
            _ => [.. named.Select(selector => request with { Chooses = selector })],
        };
    }

    // Script blocks get the named tasks as $_, as if they had been piped.
    private List<Piped> AsInput(TaskSelection selection)
    {
        var remarks = new Remarks();
        var tasks = this.Read(selection.Database, session =>
            selection
                .Choose(session.Household, remarks)
                .Select(task => new RegularlyTask(session.Household, task, Today))
                .ToList()
        );
        Report(remarks);
        return [.. tasks.Select((task, index) => new Piped(new PSObject(task), index + 1))];
    }
}
