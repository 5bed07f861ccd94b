using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Commands.Tasks;

[Cmdlet(VerbsCommon.New, "RegularlyTask", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Name))]
[OutputType(typeof(RegularlyTask))]
public sealed class NewRegularlyTaskCommand : TaskValuesCommand
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Name))]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(On)), NoCompleter]
    public string[] Name { get; set; } = [];

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Name))]
    [Parameter(Position = 1, ParameterSetName = nameof(On))]
    [Parameter(ParameterSetName = nameof(InputObject)), Alias("Every"), ValidateNotNull, PeriodCompleter]
    public override object? Period { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(On))]
    [Parameter(ParameterSetName = nameof(InputObject)), ValidateNotNullOrEmpty, FixedDayCompleter]
    public override object? On { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject)), NoCompleter]
    public override PSObject? InputObject { get; set; }

    private protected override void End()
    {
        // A piped task is a template for a new one, so it does not say which database.
        var arguments = ValueArguments();
        var requests = HasInput
            ? new PipedRequests(this, Location, arguments).Read(Input)
            : [.. Name.Select(name => RequestOf(name, arguments.For(null)))];
        Write(Location, arguments, requests, emits: true, (draft, columns) =>
            TaskRequest.Create(draft, requests, columns, mayRepeatName: Force)
        );
    }

    // The row holds the task's values. Arguments says which of them were given as parameters: here, all.
    private static TaskRequest RequestOf(string name, ChoreRow given) =>
        new(given with { Name = Arguments.Name(name) }) { Arguments = given };
}
