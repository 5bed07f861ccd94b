using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Resting;

[Cmdlet(VerbsLifecycle.Suspend, "RegularlyTask", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask))]
public sealed class SuspendRegularlyTaskCommand : DueDateCommand
{
    // Without its year, a day further off than this is one just before -From, and so a mistake.
    private const int MostDaysAwayWithoutYear = 305;

    private DateOnly _from;
    private DateOnly? _until;

    // The alias keeps the abbreviation that -For would make ambiguous.
    [Parameter, Alias("F"), ValidateNotNullOrEmpty, AnyDayCompleter]
    public object? From { get; set; }

    [Parameter, ValidateNotNullOrEmpty, AnyDayCompleter]
    public object? Until { get; set; }

    [Parameter, ValidateNotNullOrEmpty, LengthOfTimeCompleter]
    public object? For { get; set; }

    private protected override void End()
    {
        _from = this.Day(From, nameof(From), Looking.MostlyAhead) ?? Today;
        if (For is not null && Until is not null)
        {
            throw Problems.ConflictingArguments("-For and -Until both say when the rest ends. Give one.").ToException();
        }

        _until = For is null ? FirstDayBack() : DayWords.After(_from, Piped.Unwrap(For)!);
        if (_until <= _from)
        {
            throw Problems.UntilNotAfterFrom(_from, _until.Value).ToException();
        }

        base.End();
    }

    private protected override IEnumerable<long> Edit(Draft draft, TaskSelection selection)
    {
        var tasks = selection.Choose(draft.Stored, draft.Remarks);
        var suspended = MoveEach(draft, tasks, id => ScheduleEdits.Suspend(draft, id, _from, _until));
        if (suspended.Count > 0 && _from > Today)
        {
            draft.Remarks.Warn(
                $"A chore that is ticked on a phone before {_from.ToIso()} may fall due there during this rest. "
                    + "Make a trip with Sync-RegularlyHousehold just before leaving."
            );
        }

        foreach (var task in tasks.Where(task => IsNamed(task) && task.Extras.SuspendedFrom <= _until))
        {
            draft.Remarks.Warn(
                $"'{task.Name}' is suspended without an end too, so it rests until Resume-RegularlyTask."
            );
        }

        return suspended;
    }

    // Saturday to Saturday is a week, but '20 Jan' to '15 Jan' is not most of a year.
    private DateOnly? FirstDayBack()
    {
        var ahead = this.Day(Until, nameof(Until), Looking.Ahead, start: _from.Plus(1));
        var isSuspiciouslyFar = ahead > _from.Plus(MostDaysAwayWithoutYear);
        return isSuspiciouslyFar ? this.Day(Until, nameof(Until), Looking.Back, start: _from) : ahead;
    }
}
