using System.Management.Automation;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Commands.Sheets;

[Cmdlet(VerbsCommon.Get, "ChoreSheetLayout", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(ChoreSheetLayout))]
public sealed class GetChoreSheetLayoutCommand : SheetReadCommand, IReadingParameters
{
    [Parameter, ValidateNotNull, NoCompleter]
    public object? Password { get; set; }

    private protected override void ProcessFile(string path)
    {
        var options = new CorrectionsFile(path, ThrowIfCancelled).Under(Options);
        Emit(ChoreFile.Examine(path, options).Layouts(CorrectionsFile.AsParameters(options)));
    }
}
