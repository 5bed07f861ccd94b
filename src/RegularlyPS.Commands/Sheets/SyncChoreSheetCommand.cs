using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Changes;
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
        var tags = Tag is null ? null : Arguments.Patterns(Tag);
        using var workbook = WorkbookSync.Open(this, FilePath, Reading, Trust, tags);
        var outcome = this.Write(Location, session =>
        {
            var draft = new Draft(session.Household, Today);
            var options = new SyncOptions
            {
                Prefer = Prefer,
                RemoveMissing = RemoveMissing,
                Past = DatabasePast.Of(session.RecordedChanges),
            };
            var sync = workbook.Plan(draft, options);
            return new Plan(draft)
            {
                AlsoDoes = sync.Steps,
                BeforeCommit = _ => workbook.Prepare(sync, Force),
                AfterCommit = workbook.Publish,
                Results = (_, _) => sync.Results,
            };
        });
        Emit(outcome.Results);
    }
}
