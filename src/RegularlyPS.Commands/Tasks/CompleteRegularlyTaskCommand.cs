using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completions;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Tasks;

[Cmdlet(VerbsLifecycle.Complete, "RegularlyTask", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask))]
public sealed class CompleteRegularlyTaskCommand : TaskCommand
{
    [Parameter, ValidateNotNullOrEmpty]
    public object? Date { get; set; }

    [Parameter, ValidateNotNull]
    public object? Note { get; set; }

    [Parameter, ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void End()
    {
        foreach (var selection in Selections(forWriting: true))
        {
            // Script blocks and bad rows are dealt with before the database is locked.
            var (remarks, values) = (new Remarks(), new Dictionary<Piped, CompletionValues>());
            var reader = new CompletionReader(this, selection.Database, selection.Input, remarks, Date, Note, Culture);
            var ofArguments = HasInput ? null : reader.ReadNew(null);
            foreach (var item in selection.Input)
            {
                remarks.Try(item.Place, () => values[item] = reader.ReadNew(item));
            }

            Report(remarks);
            this.WriteTasks(selection.Database, PassThru, draft =>
                CompletionEdits.Log(
                    draft,
                    [
                        .. selection
                            .ChooseEach(draft.Stored, draft.Remarks)
                            .Where(choice => choice.Input is null || values.ContainsKey(choice.Input))
                            .Select(choice => (choice.Task.Id, ofArguments ?? values[choice.Input!])),
                    ],
                    mayRepeat: Force
                )
            );
        }
    }
}
