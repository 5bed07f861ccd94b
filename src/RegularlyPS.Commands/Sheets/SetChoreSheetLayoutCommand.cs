using System.Collections;
using System.Management.Automation;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Commands.Sheets;

[Cmdlet(VerbsCommon.Set, "ChoreSheetLayout", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(ChoreSheetLayout))]
public sealed class SetChoreSheetLayoutCommand : SheetReadCommand
{
    [Parameter, ValidateNotNullOrEmpty, NoCompleter]
    public IDictionary? Value { get; set; }

    [Parameter, ValidateNotNullOrEmpty, NoCompleter]
    public IDictionary? Default { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ColumnCompleter]
    public string[]? FillDown { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, ColumnCompleter]
    public string[]? Exclude { get; set; }

    [Parameter]
    public SwitchParameter Clear { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        Options = Options with
        {
            Values = ReadingArguments.ToValues(ReadingParameters.EntriesOf(Value)),
            Defaults = ReadingArguments.ToDefaults(ReadingParameters.EntriesOf(Default)),
            FillDown = ReadingArguments.ToTexts("-FillDown", FillDown),
            Exclude = ReadingArguments.ToTexts("-Exclude", Exclude),
        };
    }

    private protected override void ProcessFile(string path)
    {
        var change = new CorrectionsChange(path, Options, Clear);
        if (
            change.Description is { } description
            && ShouldProcess(description, description, $"Change how '{path}' is read?")
        )
        {
            change.Store();
            Report(change.Remarks);
        }

        if (PassThru)
        {
            Emit(change.Layouts());
        }
    }
}
