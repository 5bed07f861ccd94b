using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files;
using RegularlyPS.Files.Sheets.Writing;

namespace RegularlyPS.Commands.Sheets;

[Cmdlet(VerbsData.Sync, "ChoreSheet", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlySyncResult))]
public sealed class SyncChoreSheetCommand : SheetWriteCommand
{
    private WholeFile? _prepared;

    [Parameter, ValidateNotNull]
    public SyncSide? Prefer { get; set; }

    [Parameter]
    public SwitchParameter RemoveMissing { get; set; }

    /// <summary>Not a parameter here: a sync is of the whole list.</summary>
    public override PSObject? InputObject { get; set; }

    private protected override void End()
    {
        var remarks = new Remarks();
        var file = ReadFile(remarks);
        using var sheet = file.Text is null
            ? new ExistingSheet(file, forget: IgnoreId)
            : throw Problems.SyncNeedsWorkbook(FilePath).ToException();
        Report(remarks);
        try
        {
            Emit(this.Write(Location, session => Plan(sheet, session.Household)).Results);
        }
        finally
        {
            _prepared?.Dispose();
        }
    }

    // The workbook is written before the commit and put in place after it. If the process dies in between, the old
    // workbook's edits already agree with the database, and the next sync only has the sheet left to do.
    private Plan Plan(ExistingSheet sheet, Household household)
    {
        var draft = new Draft(household, Today);
        var tags = Tag is null ? null : Arguments.Patterns(Tag);

        // A tag that does not exist yet is no cause for a warning: the sheet's rows are about to get it.
        var wanted = tags is null
            ? ListScope.Wanted(sheet.List, household)
            : new TaskChooser(household, new Remarks(), forWriting: false).WithTags(household.Tasks, tags);
        var update = sheet.StartUpdate(draft.Remarks);
        var options = new SyncOptions(ListScope.Given(sheet.List, tags), Prefer, RemoveMissing);
        var results = new ListSync(update, Pair(sheet, household, draft.Remarks), draft, options).Plan(wanted);
        var steps = sheet.Steps(update);
        return new Plan(draft)
        {
            AlsoDoes = steps,
            BeforeCommit = _ => _prepared = steps.Count > 0 ? sheet.Prepare(update) : null,
            AfterCommit = () => _prepared?.Publish(),
            Results = (_, _) => results,
        };
    }
}
