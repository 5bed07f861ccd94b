using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Tags;

[Cmdlet(VerbsCommon.New, "RegularlyTag", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Name))]
[OutputType(typeof(RegularlyTag))]
public sealed class NewRegularlyTagCommand : PipelineCommand
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Name)), NoCompleter]
    public string[] Name { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject)), NoCompleter]
    public override PSObject? InputObject { get; set; }

    [Parameter, WholeNumber, ValidateRange(0, TagCommand.HighestPosition), NoCompleter]
    public int? Position { get; set; }

    [Parameter]
    public TagRole? Role { get; set; }

    private protected override void End()
    {
        foreach (var (database, input) in Batches())
        {
            var names = Name.Select(name => new NamePattern(Arguments.Name(name)));
            var requests = this.TagRequests(database, names, input, role: Role);
            this.WriteTags(database, emits: true, draft => TagEdits.Create(draft, requests, Position));
        }
    }
}
