using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Changes;

namespace RegularlyPS.Commands.Resting;

[Cmdlet(VerbsLifecycle.Resume, "RegularlyTask", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask))]
public sealed class ResumeRegularlyTaskCommand : DueDateCommand
{
    private DateOnly _firstDayBack;

    [Parameter(Position = 0), ValidateNotNullOrEmpty, SupportsWildcards, ResumableTaskCompleter, TaskName]
    public override string[]? Name { get; set; }

    [Parameter, ValidateNotNullOrEmpty, PastDayCompleter]
    public object? Date { get; set; }

    private protected override void End()
    {
        _firstDayBack = this.Day(Date, nameof(Date)) ?? Today;
        base.End();
    }

    private protected override IEnumerable<long> Edit(Draft draft, TaskSelection selection)
    {
        var tasks = selection.Choose(draft.Stored, draft.Remarks);
        var resumed = ScheduleEdits.Resume(draft, [.. tasks.Select(task => task.Id)], _firstDayBack);
        foreach (var task in tasks.Where(task => IsNamed(task) && !resumed.Contains(task.Id)))
        {
            draft.Remarks.Warn($"'{task.Name}' is neither suspended nor on holiday, so there is nothing to resume.");
        }

        var doneAhead = tasks.Where(task => task.LastPerformed.Day > Today).Select(task => task.Id).ToHashSet();
        var datedAhead = MarkerEdits.DatedAhead(draft.Stored, draft.Stored.Log.ReadOfTasks(doneAhead), Today);
        foreach (var (_, message) in datedAhead)
        {
            draft.Remarks.Warn(message);
        }

        return resumed;
    }
}
