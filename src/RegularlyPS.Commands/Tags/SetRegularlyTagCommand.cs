using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Changes;

namespace RegularlyPS.Commands.Tags;

[Cmdlet(VerbsCommon.Set, "RegularlyTag", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Name))]
[OutputType(typeof(RegularlyTag))]
public sealed class SetRegularlyTagCommand : PipelineCommand
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Name)), SupportsWildcards, TagCompleter]
    public string[] Name { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject)), NoCompleter]
    public override PSObject? InputObject { get; set; }

    [Parameter, ValidateNotNullOrEmpty, NoCompleter]
    public object? NewName { get; set; }

    [Parameter, WholeNumber, ValidateRange(0, TagCommand.HighestPosition), NoCompleter]
    public int? Position { get; set; }

    [Parameter]
    public TagRole? Role { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void End()
    {
        foreach (var (database, input) in Batches())
        {
            var requests = this.TagRequests(database, Arguments.Patterns(Name), input, NewName, Role);
            this.WriteTags(database, PassThru, draft => TagEdits.Update(draft, requests, Position, mayJoin: Force));
        }
    }
}
