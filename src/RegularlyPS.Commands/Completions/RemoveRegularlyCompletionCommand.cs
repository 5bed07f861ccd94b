using System.Management.Automation;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Completions;

[Cmdlet(VerbsCommon.Remove, "RegularlyCompletion", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Id))]
[OutputType(typeof(RegularlyCompletion))]
public sealed class RemoveRegularlyCompletionCommand : CompletionWriteCommand
{
    private protected override IReadOnlyList<LogRow> Edit(
        Draft draft,
        IReadOnlyList<(CompletionSelector, CompletionValues)> edits
    ) => LogEdits.Remove(draft, edits);
}
