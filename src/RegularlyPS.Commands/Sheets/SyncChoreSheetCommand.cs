using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Data;
using RegularlyPS.Data.Merging;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Merging;
using RegularlyPS.Domain.Sheets.Syncing;

namespace RegularlyPS.Commands.Sheets;

[Cmdlet(VerbsData.Sync, "ChoreSheet", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlySyncResult))]
public sealed class SyncChoreSheetCommand : SheetWriteCommand
{
    [Parameter, ValidateNotNull]
    public SyncSide? Prefer { get; set; }

    [Parameter]
    public SwitchParameter RemoveMissing { get; set; }

    /// <summary>Not a parameter here: a sync is of the whole list.</summary>
    public override PSObject? InputObject { get; set; }

    private protected override void End()
    {
        var options = new SyncOptions
        {
            Prefer = Prefer,
            RemoveMissing = RemoveMissing,
            Tags = Tag is null ? null : Arguments.Patterns(Tag),
            Trust = Trust,
        };
        using var workbook = WorkbookSync.Open(this, FilePath, Reading, forget: IgnoreId);
        var outcome = this.Write(Location, session =>
            session.DetectLostWork()
                ? PlanAfterBringingBack(session, workbook, options)
                : PlanSync(session, workbook, options)
        );
        Emit(outcome.Results);
    }

    private Plan PlanSync(DatabaseSession session, WorkbookSync workbook, SyncOptions options)
    {
        var past = DatabasePast.Of(
            session.RecordedChanges,
            containedEveryRecordedChange: new StateTable(session).Exists()
        );
        var sync = workbook.Plan(session.Household, Today, options with { Past = past });
        return new Plan(sync.Plan.Edits)
        {
            AlsoDoes = sync.Steps,
            BeforeCommit = _ => workbook.Prepare(sync, Force),
            AfterCommit = workbook.Publish,
            Results = (_, _) => sync.Results,
        };
    }

    // Synced with the file as it is, the workbook would lose that work too.
    private Plan PlanAfterBringingBack(DatabaseSession session, WorkbookSync workbook, SyncOptions options)
    {
        var merge = session.PlanMerge(
            new MergeRequest(session.ReadSide(), Inputs: []) { ThrowIfCancelled = ThrowIfCancelled }
        );
        var both = MergeWithSheet.Of(merge, session.Path, session, workbook, options, Today);
        var plan = both.ToPlan(Force) with { Results = (_, _) => both.Sync.Results };
        var changes = merge.Lines.Select(line => $"{line} ({line.Summary})").ToList();
        plan.Remarks.Warn(
            $"'{session.Path}' lacks work that its history holds, as if an export had been copied over it. "
                + $"That work is brought back before the sync: {Wording.List(changes, "; ")}."
        );
        return plan;
    }
}
