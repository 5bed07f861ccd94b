using System.Collections;
using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Commands.Completions;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Tasks;

[Cmdlet(VerbsLifecycle.Complete, "RegularlyTask", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask))]
public sealed class CompleteRegularlyTaskCommand : TaskCommand
{
    [Parameter, ValidateNotNullOrEmpty, PastDayCompleter]
    public object? Date { get; set; }

    [Parameter, ValidateNotNull, NoCompleter]
    public object? Note { get; set; }

    [Parameter, ValidateNotNull, OwnerCompleter]
    public object? By { get; set; }

    [Parameter, ValidateNotNull, KnownCulture, CultureCompleter]
    public CultureInfo? Culture { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void End()
    {
        foreach (var selection in Selections(forWriting: true))
        {
            Complete(selection);
        }
    }

    private void Complete(TaskSelection selection)
    {
        // Script blocks and bad rows are dealt with before the database is locked.
        var remarks = new Remarks();
        var batch = new Batch(selection.Database, selection.Input);
        var readers = Dates()
            .ConvertAll(date => new CompletionReader(this, batch, new(date, Note, By, Culture), remarks));
        var ofArguments = HasInput ? [] : readers.ConvertAll(reader => reader.ReadNew(null));
        var ofInput = new Dictionary<Piped, List<CompletionValues>>();
        foreach (var item in selection.Input)
        {
            remarks.Try(item.Place, () => ofInput[item] = [.. readers.SelectMany(reader => reader.ReadAllNew(item))]);
        }

        Report(remarks);
        this.WriteTasks(selection.Database, PassThru, draft =>
        {
            var completions = new List<(long, CompletionValues)>();
            foreach (var (item, task) in selection.ChooseEach(draft.Stored, draft.Remarks))
            {
                var days = item is null ? ofArguments : ofInput.GetValueOrDefault(item, []);
                completions.AddRange(days.Select(values => (task.Id, values)));
                if (item is null)
                {
                    RetirementEdits.WarnIfRetired(draft, task);
                }
            }

            return LogEdits.Log(draft, completions, mayRepeat: Force);
        });
    }

    // Each value of -Date, or one null if it is not given.
    private List<object?> Dates() => Piped.Unwrap(Date) is IList dates ? [.. dates.Cast<object?>()] : [Date];
}
