using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.OtherApps;

namespace RegularlyPS.Commands.OtherApps;

[Cmdlet(VerbsData.Import, "ChoreHistory", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask))]
public sealed class ImportChoreHistoryCommand : DatabaseCommand
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true), Alias("LiteralPath"), SupportsWildcards]
    public string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Process()
    {
        var path = Paths.One(Path);
        var remarks = new Remarks();
        var backup = new KnownApps(ThrowIfCancelled).TryRead(path, remarks)
            ?? throw Problems.NotAppBackup(path).ToException();
        Report(remarks);

        var outcome = this.Write(Location, session =>
        {
            var draft = new Draft(session.Household, Today);
            var ids = new HistoryImport(draft, backup).Load();
            return DatabaseAccess.PlanForTasks(draft, ids, PassThru) with { AsksForEachTask = false };
        });
        if (outcome.IsDone)
        {
            var changes = outcome.Plan.Changes;
            var edited = changes.Tasks.Changed.Count(task => Fields.Differing(task.Old, task.New).Any());
            Tell(
                $"{backup.App.Name}: {Wording.Count(backup.Chores.Count, "task")} "
                    + $"({changes.Tasks.Added.Count} new{(edited > 0 ? $", {edited} changed" : "")}), "
                    + $"{Wording.Count(backup.Chores.Sum(chore => chore.Completions.Count), "completion")} "
                    + $"({changes.Log.Added.Count} new)."
            );
        }

        Emit(outcome.Results);
    }
}
