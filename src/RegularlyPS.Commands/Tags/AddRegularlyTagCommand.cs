using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Changes;

namespace RegularlyPS.Commands.Tags;

[Cmdlet(VerbsCommon.Add, "RegularlyTag", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask))]
public sealed class AddRegularlyTagCommand : TaskWriteCommand
{
    [Parameter(Mandatory = true, Position = 0), TagCompleter]
    public string[] Tag { get; set; } = [];

    [Parameter(Position = 1), ValidateNotNullOrEmpty, SupportsWildcards, TaskCompleter, TaskName]
    public override string[]? Name { get; set; }

    [Parameter, WholeNumber, ValidateRange(0, TagCommand.HighestPosition), NoCompleter]
    public int? Position { get; set; }

    private protected override IEnumerable<long> Edit(Draft draft, TaskSelection selection)
    {
        var tags = Tag.Select(Arguments.Name).ToList();
        var ids = selection.Choose(draft.Stored, draft.Remarks).Select(task => task.Id).ToList();
        foreach (var id in ids)
        {
            tags.ForEach(tag => draft.Tags.Attach(id, tag));
        }

        if (ids.Count > 0)
        {
            draft.Tags.Place(tags.Select(tag => draft.Tags.Ensure(tag).Id), Position);
        }

        return ids;
    }
}
