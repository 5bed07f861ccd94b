using RegularlyPS.Commands.Common;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Loading;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files.Sheets.Reading;
using RegularlyPS.Files.Sheets.Writing;
using RegularlyPS.Files.Sheets.Writing.Workbooks;

namespace RegularlyPS.Commands.Sheets;

/// <summary>The workbook's half of a sync that has been planned.</summary>
/// <param name="Steps">What saving the workbook would do, in words. None if it stays as it is.</param>
internal sealed record PlannedSync(
    ListUpdate Update,
    IReadOnlyList<RegularlySyncResult> Results,
    IReadOnlyList<string> Steps
);

/// <summary>
/// Syncs a workbook as part of a write to the database. The new workbook is prepared before the commit, and published
/// after it. If the process dies in between, the old workbook's edits already agree with the database, and the next
/// sync only has the sheet left to do.
/// </summary>
internal sealed class WorkbookSync : IDisposable
{
    private readonly ExistingSheet _sheet;
    private readonly IdTrust _trust;
    private readonly IReadOnlyList<NamePattern>? _tags;
    private TemporaryFile? _prepared;

    private WorkbookSync(ExistingSheet sheet, IdTrust trust, IReadOnlyList<NamePattern>? tags)
    {
        _sheet = sheet;
        _trust = trust;
        _tags = tags;
    }

    /// <summary>Reads the workbook, and reports what there is to say of its rows.</summary>
    /// <param name="tags">The tags of the tasks that belong in the list, if the user has named them.</param>
    /// <param name="report">Reports the remarks in place of the command.</param>
    public static WorkbookSync Open(
        RegularlyCommand command,
        string path,
        ReadingOptions? reading = null,
        IdTrust trust = IdTrust.Judge,
        IReadOnlyList<NamePattern>? tags = null,
        Action<Remarks>? report = null
    )
    {
        if (!Path.Exists(path))
        {
            var advice = $"Check the path, or start a workbook with: Export-ChoreSheet {ScriptText.Literal(path)}";
            throw Problems.FileNotFound(path, advice).ToException();
        }

        OpenXmlWarmUp.Start(path);
        var remarks = new Remarks();
        var file = ChoreFile.Read(
            path,
            reading ?? new ReadingOptions { ThrowIfCancelled = command.ThrowIfCancelled },
            remarks
        );
        if (file.Text is not null)
        {
            // The advice below, to use Export-ChoreSheet, is no help with a list that can only be read.
            WritableLists.In(file);
            throw Problems.SyncNeedsWorkbook(path).ToException();
        }

        var sheet = new ExistingSheet(file, forget: trust == IdTrust.Foreign);
        try
        {
            (report ?? command.Report)(remarks);
            return new(sheet, trust, tags);
        }
        catch
        {
            sheet.Dispose();
            throw;
        }
    }

    /// <summary>Puts the sheet's edits into the draft. It touches no file, and may be called again.</summary>
    public PlannedSync Plan(Draft draft, SyncOptions options)
    {
        var update = _sheet.StartUpdate(draft.Remarks);
        var pairing = Pairing.Of(_sheet.List, _sheet.Memory, draft.Stored, _trust, draft.Remarks);
        var sync = new ListSync(update, pairing, draft, options with { AddTags = ListScope.Given(_sheet.List, _tags) });
        var results = sync.Plan(TasksThatBelong(draft.Stored));
        if (_tags is null)
        {
            update.WarnOfLeftOut(pairing.Unlisted(ListScope.LeftOut(_sheet.List, draft.Stored)));
        }

        return new(update, results, _sheet.Steps(update));
    }

    /// <summary>Writes the new workbook beside the old one.</summary>
    public void Prepare(PlannedSync sync, bool force = false) =>
        _prepared = sync.Steps.Count > 0 ? _sheet.Prepare(sync.Update, force) : null;

    /// <summary>Puts the new workbook in place, if there is one.</summary>
    public void Publish() => _prepared?.PublishAsNewVersion();

    public void Dispose()
    {
        _prepared?.Dispose();
        _sheet.Dispose();
    }

    private IReadOnlyList<TaskRow> TasksThatBelong(Household household)
    {
        if (_tags is null)
        {
            return ListScope.Wanted(_sheet.List, household);
        }

        // A tag that does not exist yet is no cause for a warning: the sheet's rows are about to get it.
        var unheard = new Remarks();
        return new TaskChooser(household, unheard, forWriting: false).WithTags(household.Tasks, _tags);
    }
}
