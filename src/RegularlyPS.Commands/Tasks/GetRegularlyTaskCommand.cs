using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Tasks;

[Cmdlet(VerbsCommon.Get, "RegularlyTask")]
[OutputType(typeof(RegularlyTask))]
public sealed class GetRegularlyTaskCommand : TaskCommand
{
    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, TagCompleter]
    public string[]? Tag { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public DueStatus[]? Status { get; set; }

    [Parameter, WholeNumber, ValidateRange(0, int.MaxValue), NoCompleter]
    public int? DueWithin { get; set; }

    [Parameter, ValidateNotNullOrEmpty, AnyDayCompleter]
    public object? AsOf { get; set; }

    private protected override void End()
    {
        var asOf = this.Day(AsOf, nameof(AsOf), Looking.MostlyAhead);
        foreach (var selection in Selections())
        {
            this.ReadAndEmit(
                selection.Database,
                (household, remarks) => Wanted(household, selection.Choose(household, remarks, Tag), asOf),
                looksBack: asOf is not null
            );
        }
    }

    private IEnumerable<RegularlyTask> Wanted(Household household, IReadOnlyList<TaskRow> chosen, DateOnly? asOf)
    {
        var today = asOf ?? Today;
        var tasks = asOf is null ? chosen : AsTheyStood(chosen, household.AsOf(today));
        return tasks
            .Where(task => HasWantedStatus(task, today) && IsDueSoonEnough(task, today))
            .MostUrgentFirst(today)
            .Select(task => new RegularlyTask(household, task, today));
    }

    // A task that did not exist yet is left out.
    private static IEnumerable<TaskRow> AsTheyStood(IEnumerable<TaskRow> tasks, Household then) =>
        tasks.Select(task => then.FindTask(task.Id)).OfType<TaskRow>();

    private bool HasWantedStatus(TaskRow task, DateOnly today) => Status is null || Status.Contains(task.Status(today));

    private bool IsDueSoonEnough(TaskRow task, DateOnly today) =>
        DueWithin is null || task.DaysUntilDue(today) <= DueWithin;
}
