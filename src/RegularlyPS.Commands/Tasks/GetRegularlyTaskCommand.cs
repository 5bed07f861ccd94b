using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Tasks;

[Cmdlet(VerbsCommon.Get, "RegularlyTask")]
[OutputType(typeof(RegularlyTask))]
public sealed class GetRegularlyTaskCommand : TaskCommand
{
    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, TagCompleter]
    public string[]? Tag { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public DueStatus[]? Status { get; set; }

    [Parameter, WholeNumber, ValidateRange(0, int.MaxValue)]
    public int? DueWithin { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? AsOf { get; set; }

    private protected override void End()
    {
        var asOf = this.Day(AsOf, nameof(AsOf));
        var today = asOf ?? Today;
        foreach (var selection in Selections())
        {
            this.ReadAndEmit(selection.Database, (household, remarks) =>
            {
                var then = asOf is null ? household : household.AsOf(today);
                return selection
                    .Choose(household, remarks, Tag)
                    .Select(task => asOf is null ? task : then.FindTask(task.Id)!)
                    .Where(task =>
                        task is not null
                        && Status?.Contains(task.Status(today)) != false
                        && (DueWithin is null || task.DaysUntilDue(today) <= DueWithin)
                    )
                    .MostUrgentFirst(today)
                    .Select(task => new RegularlyTask(household, task, today));
            });
        }
    }
}
