using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Completions;

[Cmdlet(VerbsCommon.Set, "RegularlyCompletion", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Id))]
[OutputType(typeof(RegularlyCompletion))]
public sealed class SetRegularlyCompletionCommand : CompletionWriteCommand
{
    [Parameter, ValidateNotNullOrEmpty, PastDayCompleter]
    public object? Date { get; set; }

    [Parameter, ValidateNotNull, NoCompleter]
    public object? Note { get; set; }

    [Parameter, ValidateNotNull, OwnerCompleter]
    public object? By { get; set; }

    [Parameter, ValidateNotNull, KnownCulture, CultureCompleter]
    public CultureInfo? Culture { get; set; }

    private protected override CompletionArguments Values => new(Date, Note, By, Culture);

    private protected override IReadOnlyList<LogRow> Edit(
        Draft draft,
        IReadOnlyList<(CompletionSelector, CompletionValues)> edits
    ) => LogEdits.Update(draft, edits);
}
