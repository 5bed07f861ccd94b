using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Commands.Sheets;

[Cmdlet(VerbsData.Import, "ChoreSheet", DefaultParameterSetName = nameof(Path))]
[OutputType(ImportedRows.TypeName)]
public sealed class ImportChoreSheetCommand : SheetReadCommand, IReadingParameters
{
    [Parameter, ValidateNotNull, NoCompleter]
    public object? Password { get; set; }

    [Parameter, ValidateNotNull, TagCompleter]
    public string[]? Tag { get; set; }

    private ImportedRows Rows => field ??= new(Tag is null ? null : [.. Scalars.Tags(Tag)]);

    private protected override void ProcessFile(string path)
    {
        var isPipedOn = MyInvocation.PipelinePosition < MyInvocation.PipelineLength;
        if (isPipedOn)
        {
            WarmUp.ForLoad();
            WarmUp.ForWrite();
        }

        var remarks = new Remarks();
        var file = ChoreFile.Read(path, Options, remarks);
        Rows.Rejected ??= remarks.Errors is [var first, ..] ? first : null;
        Report(remarks);
        foreach (var list in file.Lists)
        {
            WriteVerbose(list.ToString());
            Emit(Rows.Of(list));
        }
    }

    // The rows remember a file that could not be read, so that -ErrorAction Stop further down writes nothing.
    private protected override void NoteFailure(Problem problem) => Rows.Rejected ??= problem;
}
