using System.Management.Automation;
using RegularlyPS.Commands.Common;

namespace RegularlyPS.Commands.Tags;

[Cmdlet(VerbsCommon.New, "RegularlyTag", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Name))]
[OutputType(typeof(RegularlyTag))]
public sealed class NewRegularlyTagCommand : PipelineCommand
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Name))]
    public string[] Name { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    public override PSObject? InputObject { get; set; }

    [Parameter, WholeNumber, ValidateRange(0, TagCommand.HighestPosition)]
    public int? Position { get; set; }

    [Parameter]
    public TagRole? Role { get; set; }

    private protected override void End()
    {
        foreach (var (database, input) in Batches())
        {
            var names = Name.Select(Arguments.Name).Concat(this.TagNames(input).Select(pair => pair.Name.Text)).ToList();
            this.WriteTags(database, emits: true, draft => Domain.Tasks.TagEdits.Create(draft, names, Position, Role));
        }
    }
}
