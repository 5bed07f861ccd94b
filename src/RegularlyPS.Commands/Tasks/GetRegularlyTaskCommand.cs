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
    private DateOnly? _asOf;

    // The one-letter aliases keep the abbreviations that -Overdue and -Retired would make ambiguous.
    [Parameter, Alias("O"), ValidateNotNullOrEmpty, SupportsWildcards, OwnerCompleter]
    public override string[]? Owner { get; set; }

    [Parameter, Alias("R"), ValidateNotNullOrEmpty, SupportsWildcards, RoomCompleter]
    public override string[]? Room { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, TagCompleter]
    public string[]? Tag { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public DueStatus[]? Status { get; set; }

    [Parameter, WholeNumber, ValidateRange(0, int.MaxValue), NoCompleter]
    public int? DueWithin { get; set; }

    [Parameter, ValidateNotNullOrEmpty, AnyDayCompleter]
    public object? AsOf { get; set; }

    [Parameter]
    public SwitchParameter Overdue { get; set; }

    [Parameter]
    public SwitchParameter Retired { get; set; }

    [Parameter, WholeNumber, ValidateRange(0, int.MaxValue), NoCompleter]
    public int? First { get; set; }

    // Where retired tasks are asked for, all tasks are chosen, and their status on the day filters them.
    private protected override TaskScope Scope =>
        Retired || Status?.Contains(DueStatus.Retired) == true
            ? TaskScope.All
            : TaskScope.InUseOn(_asOf ?? DateOnly.MaxValue);

    private protected override void End()
    {
        _asOf = this.Day(AsOf, nameof(AsOf), Looking.MostlyAhead);
        var left = First ?? int.MaxValue;
        foreach (var selection in Selections())
        {
            this.ReadAndEmit(
                selection.Database,
                (household, remarks) =>
                {
                    var tasks = Wanted(household, selection.Choose(household, remarks, Tag)).Take(left).ToList();
                    left -= tasks.Count;
                    return tasks;
                },
                looksBack: _asOf is not null
            );
        }
    }

    private IEnumerable<RegularlyTask> Wanted(Household household, IReadOnlyList<TaskRow> chosen)
    {
        var today = _asOf ?? Today;
        var tasks = _asOf is null ? chosen : AsTheyStood(chosen, household.AsOf(today));
        return tasks
            .Where(task => IsWanted(task.Status(today)) && IsDueSoonEnough(task, today))
            .MostUrgentFirst(today)
            .Select(task => new RegularlyTask(household, task, today));
    }

    // A task that did not exist yet is left out.
    private static IEnumerable<TaskRow> AsTheyStood(IEnumerable<TaskRow> tasks, Household then) =>
        tasks.Select(task => then.FindTask(task.Id)).OfType<TaskRow>();

    private bool IsWanted(DueStatus status) =>
        (Status is null || Status.Contains(status))
        && (!Overdue || status == DueStatus.Overdue)
        && (!Retired || status == DueStatus.Retired);

    private bool IsDueSoonEnough(TaskRow task, DateOnly today) =>
        DueWithin is null || task.DaysUntilDue(today) <= DueWithin;
}
