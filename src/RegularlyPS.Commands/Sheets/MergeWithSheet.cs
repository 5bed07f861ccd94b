using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Merging;
using RegularlyPS.Data;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Merging;
using RegularlyPS.Domain.Sheets.Syncing;

namespace RegularlyPS.Commands.Sheets;

/// <summary>A merge, and then a workbook's sync with its result. They are written and undone as one change.</summary>
internal sealed record MergeWithSheet(Merge Merge, WorkbookSync Workbook, PlannedSync Sync, Remarks Remarks)
{
    /// <param name="session">Null if the merge creates the database.</param>
    public static MergeWithSheet Of(
        Merge merge,
        string databasePath,
        DatabaseSession? session,
        WorkbookSync workbook,
        SyncOptions options,
        DateOnly today
    )
    {
        if (session is not null)
        {
            options = options with { Past = DatabasePast.AfterMerge(merge.Changes(), session.RecordedChanges) };
        }

        var sync = workbook.Plan(merge.Result.ToHousehold(databasePath), today, options);
        return new MergeWithSheet(merge.Then(sync.Plan.Edits.Changes()), workbook, sync, sync.Plan.Edits.Remarks);
    }

    /// <param name="force">Passes over an owner file that Excel has left behind.</param>
    public Plan ToPlan(bool force = false)
    {
        var plan = Merge.ToPlan();
        plan.Remarks.Add(Remarks);
        return plan with
        {
            AlsoDoes = [.. plan.AlsoDoes, .. Sync.Steps],
            BeforeCommit = plan.BeforeCommit + (_ => Workbook.Prepare(Sync, force)),
            AfterCommit = Workbook.Publish,
        };
    }
}
