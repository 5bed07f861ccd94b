using RegularlyPS.Commands.Common;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files.Sheets.Reading;
using RegularlyPS.Files.Sheets.Writing;

namespace RegularlyPS.Commands.Sheets;

/// <summary>A sync that has been planned.</summary>
/// <param name="Steps">What saving the workbook would do, in words. None if it stays as it is.</param>
internal sealed record PlannedSync(SyncPlan Plan, IReadOnlyList<string> Steps)
{
    public IReadOnlyList<RegularlySyncResult> Results => Plan.Results;
}

/// <summary>
/// Syncs a workbook as part of a write to the database. The new workbook is prepared before the commit, and published
/// after it. If the process dies in between, the old workbook's edits already agree with the database, and the next
/// sync only has the sheet left to do.
/// </summary>
internal sealed class WorkbookSync : IDisposable
{
    private readonly ExistingSheet _sheet;
    private TemporaryFile? _prepared;

    private WorkbookSync(ExistingSheet sheet) => _sheet = sheet;

    /// <summary>Reads the workbook, and reports what there is to say of its rows.</summary>
    /// <param name="forget">Start afresh, as if the workbook had no memory.</param>
    /// <param name="report">Reports the remarks in place of the command.</param>
    public static WorkbookSync Open(
        RegularlyCommand command,
        string path,
        ReadingOptions? reading = null,
        bool forget = false,
        Action<Remarks>? report = null
    )
    {
        if (!Path.Exists(path))
        {
            var advice = $"Check the path, or start a workbook with: Export-ChoreSheet {ScriptText.Literal(path)}";
            throw Problems.FileNotFound(path, advice).ToException();
        }

        WarmUp.ForWorkbook(path);
        WarmUp.ForLoad();
        WarmUp.ForWrite();
        var remarks = new Remarks();
        var options = reading ?? new ReadingOptions { ThrowIfCancelled = command.ThrowIfCancelled };
        var file = ChoreFile.Read(path, options with { MayBeEmpty = true }, remarks);
        if (file.Text is not null)
        {
            // The advice below, to use Export-ChoreSheet, is no help with a list that can only be read.
            WritableLists.In(file);
            throw Problems.SyncNeedsWorkbook(path).ToException();
        }

        var sheet = new ExistingSheet(file, forget);
        try
        {
            (report ?? command.Report)(remarks);
            return new(sheet);
        }
        catch
        {
            sheet.Dispose();
            throw;
        }
    }

    /// <summary>It touches no file, and may be called again.</summary>
    public PlannedSync Plan(Household household, DateOnly today, SyncOptions options)
    {
        var plan = ListSync.Plan(_sheet.Kept, household, today, options);
        return new(plan, _sheet.Steps(plan.Sheet));
    }

    /// <summary>Writes the new workbook beside the old one.</summary>
    public void Prepare(PlannedSync sync, bool force = false) =>
        _prepared = sync.Steps.Count > 0 ? _sheet.Prepare(sync.Plan.Sheet, force) : null;

    /// <summary>Puts the new workbook in place, if there is one.</summary>
    public void Publish() => _prepared?.PublishAsNewVersion();

    public void Dispose()
    {
        _prepared?.Dispose();
        _sheet.Dispose();
    }
}
