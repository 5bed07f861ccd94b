using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Commands.Tasks;

[Cmdlet(VerbsCommon.Set, "RegularlyTask", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask))]
public sealed class SetRegularlyTaskCommand : TaskValuesCommand
{
    [Parameter(Position = 0), ValidateNotNullOrEmpty, SupportsWildcards, TaskCompleter, TaskName]
    public object[]? Name { get; set; }

    [Parameter, ValidateNotNullOrEmpty, WholeNumber(long.MaxValue), TaskIdCompleter]
    public long[]? Id { get; set; }

    [Parameter, ValidateNotNullOrEmpty, NoCompleter]
    public object? NewName { get; set; }

    [Parameter, ValidateNotNull, TagCompleter]
    public object? AddTag { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    [ValidateSet(
        nameof(TaskFields.Details),
        nameof(TaskFields.FirstDue),
        nameof(ChoreField.Tags),
        nameof(TaskFields.NotificationTime),
        nameof(TaskFields.NotificationPeriod),
        nameof(ChoreField.Owner),
        nameof(ChoreField.Room),
        nameof(TaskFields.Season),
        nameof(TaskFields.Minutes),
        nameof(TaskFields.Due),
        nameof(TaskFields.Holidays),
        nameof(TaskFields.On)
    )]
    public string[] Clear { get; set; } = [];

    [Parameter]
    public SwitchParameter IgnoreId { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private IdTrust Trust => IdTrusts.Of(ignoresIds: IgnoreId, forcesIds: Force);

    private protected override void End()
    {
        var arguments = ValueArguments().With(ChoreField.AddTag, nameof(AddTag), AddTag);
        if (HasInput)
        {
            arguments.With(ChoreField.Name, nameof(Name), NameOfRows());
        }

        // All input is read, and its errors reported, before the first database is written.
        var work = new List<(DatabaseLocation, IReadOnlyList<TaskRequest>)>();
        foreach (var (database, input) in Batches())
        {
            var requests = HasInput ? RequestsOf(input, database, arguments) : RequestsOfArguments(database, arguments);
            work.Add((database, [.. requests.Select(request => request with { IsPiped = HasInput })]));
        }

        foreach (var (database, requests) in work)
        {
            Write(database, arguments, requests, PassThru, (draft, columns) => Edit(draft, requests, columns));
        }
    }

    private IEnumerable<long> Edit(Draft draft, IReadOnlyList<TaskRequest> requests, ExportedColumns columns)
    {
        var withTagsApart = requests.Select(request => request.WithTagsApart(draft.Stored)).ToList();
        return TaskRequest.Set(draft, withTagsApart, columns, Trust, Clear);
    }

    // With a pipeline the input chooses, and -Name can only say what its rows are called.
    private object? NameOfRows()
    {
        var namesRows = Name is [_] && Input.All(item => item.IsRow);
        var triesToChoose = Id is not null || (Name is not null && !namesRows);
        if (triesToChoose)
        {
            const string Message =
                "Piped tasks are already chosen, so -Name and -Id have nothing to choose. To rename, use -NewName.";
            throw Problems.ConflictingArguments(Message).ToException();
        }

        return Name?[0];
    }

    private IReadOnlyList<TaskRequest> RequestsOf(
        IReadOnlyList<Piped> input,
        DatabaseLocation database,
        TaskArguments arguments
    ) =>
        new PipedRequests(this, database, arguments)
        {
            InputSelectsTasks = true,
            CreatesNamed = Force,
            NewName = NewName,
        }.Read(input);

    private IReadOnlyList<TaskRequest> RequestsOfArguments(DatabaseLocation database, TaskArguments arguments)
    {
        var names = Name?.Select(name => Arguments.Name(Piped.Evaluate(null, name, nameof(Name))!)).ToList();
        var named = TaskSelection.Named(names, Id);
        if (named.Count == 0)
        {
            throw TaskSelection.NothingChosen();
        }

        if (arguments.HasScriptBlocks || Piped.Unwrap(NewName) is ScriptBlock)
        {
            var selection = new TaskSelection(this, database, [], named, forWriting: true);
            return RequestsOf(AsInput(selection), database, arguments);
        }

        var values = arguments.For(null);
        var request = new TaskRequest(OwnersAndRoom.Without(values))
        {
            NewName = NewName is null ? null : Arguments.Name(Piped.AsTyped(NewName)!),
            Arguments = values,
            MayCreate = Force,
        };

        // One Id with one plain name is matched as a row is, which may rename its task.
        if (named is [{ Id: { } id, Name: { Wildcard: null } plainName }])
        {
            return [request with { Row = request.Row with { Id = id, Name = plainName.Text } }];
        }

        return [.. named.Select(selector => request with { Selector = selector })];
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
