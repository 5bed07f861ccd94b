using System.Collections;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Tasks;

[Cmdlet(VerbsData.Merge, "RegularlyTask", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask))]
public sealed class MergeRegularlyTaskCommand : TaskCommand
{
    [Parameter(Mandatory = true, Position = 1), TaskCompleter]
    public object? Into { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void End()
    {
        foreach (var selection in Selections(forWriting: true))
        {
            var into = SelectorOfInto(selection.Database);
            var outcome = this.Write(selection.Database, session =>
            {
                var draft = new Draft(session.Household, Today);
                var plan = DatabaseAccess.PlanForTasks(draft, Join(draft, selection, into), PassThru);

                // To approve the removal of one task and decline the additions to the other would lose a history.
                return plan with
                {
                    AsksForEachTask = false,
                };
            });
            Emit(outcome.Results);
        }
    }

    // Gives the id of the task that stays, if anything is joined to it.
    private static List<long> Join(Draft draft, TaskSelection selection, TaskSelector selectorOfInto)
    {
        var chosen = selection.Choose(draft.Stored, draft.Remarks);
        var targets = Targets(new TaskChooser(draft.Stored, draft.Remarks, forWriting: true), selectorOfInto);
        if (chosen.Count == 0 || targets is not [var into])
        {
            return [];
        }

        var formerIds = chosen.Select(task => task.Id).Where(id => id != into.Id).ToList();
        if (formerIds.Count == 0)
        {
            draft.Remarks.Error(Problems.JoinWithItself(into.Name));
            return [];
        }

        TaskJoin.Join(draft, formerIds, into.Id);
        RetirementEdits.WarnIfRetired(draft, into);
        return [into.Id];
    }

    // There is no parameter for the id of -Into, so an id that comes as text, as from a CSV file, must do too.
    private static IReadOnlyList<TaskRow> Targets(TaskChooser chooser, TaskSelector into) =>
        into.Name is { } name && !chooser.IsExact(into) && chooser.NumberedBy(name) is { } numbered
            ? [numbered]
            : chooser.Tasks(into);

    // -Into is read as a piped object is: a task, a name without wildcards, or an id.
    private TaskSelector SelectorOfInto(DatabaseLocation database)
    {
        var given = Piped.AsTyped(Into);
        var values = given is IList list ? list.Cast<object?>().ToList() : [given];
        if (values is not [{ } value])
        {
            throw Problems.InvalidJoinTarget($"holds {values.Count(one => one is not null)} values").ToException();
        }

        var item = new Piped(PSObject.AsPSObject(value is PSCustomObject ? Into : value), number: 1);
        if (database.IsForeign(item))
        {
            throw Problems.InvalidJoinTarget($"is a task of another database than '{database.Path}'").ToException();
        }

        var selector = item.Selector(database, forWriting: true);
        return selector with { Hints = [.. selector.Hints, .. Room ?? [], .. Owner ?? []], Place = null };
    }
}
