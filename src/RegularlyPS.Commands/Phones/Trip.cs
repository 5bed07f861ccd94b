using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Merging;
using RegularlyPS.Commands.Sheets;
using RegularlyPS.Data;
using RegularlyPS.Data.Merging;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Merging;
using RegularlyPS.Domain.Phones;
using RegularlyPS.Domain.Sheets.Syncing;

namespace RegularlyPS.Commands.Phones;

/// <param name="Force">Passes over an owner file that Excel has left behind.</param>
internal sealed record TripWorkbook(string Path, WorkbookSync Sync, bool Force)
{
    public Origin Origin => new(Path, System.IO.Path.GetFileName(Path));
}

/// <summary>
/// A trip to the phones and back, in an order that loses nothing wherever it is cut short: keep the exports, write the
/// database, put the workbook in place, and write the result over the exports.
/// </summary>
internal sealed class Trip(
    RegularlyCommand command,
    DatabaseLocation database,
    IReadOnlyList<(Visit Visit, ExportFile File)> exports,
    TripPreference preference,
    TripWorkbook? workbook
)
{
    private const string WorkbookLine = "RegularlyPS.RegularlySyncResult#Trip";

    private Merge? _merge;
    private MergeWithSheet? _withSheet;
    private bool _hasKeptExports;

    /// <summary>What changed: the merge's lines, and then the workbook's.</summary>
    public IEnumerable<object> Results => [.. _merge!.Lines, .. (_withSheet?.Sync.Results ?? []).Select(InMergeTable)];

    private MergeRequest Request =>
        new(Database: null, [.. exports.Select(export => Preferring(export.Visit.Side))])
        {
            Workbook = workbook?.Origin,
            ThrowIfCancelled = command.ThrowIfCancelled,
        };

    /// <summary>Merges the exports and the workbook into the database. False after -WhatIf or a refusal.</summary>
    public bool Merge() => File.Exists(database.Path) ? command.Write(database, PlanUpdate).IsDone : Create();

    /// <summary>Writes the database over the exports, and gives the advice to end with.</summary>
    /// <param name="known">The phones of earlier trips.</param>
    /// <param name="unread">The phones whose export could not be read.</param>
    public IEnumerable<string> Deliver(IReadOnlyList<Phone> known, IEnumerable<Phone> unread, Remarks remarks)
    {
        if (exports.Count == 0)
        {
            return TripAdvice.ForDatabase(database.Path, hasChanged: Results.Any(), known);
        }

        var visits = exports.Select(export => (Visit: export.Visit.After(_merge!), export.File)).ToList();
        var phones = visits.Select(export => export.Visit.Phone).UnionBy(known, phone => phone.Name).ToList();
        foreach (var warning in TripWarnings.OfUnknownOwners(phones, _merge!.Result.Tags))
        {
            remarks.Warn(warning);
        }

        var delivered = command.Observe(observer =>
        {
            KeepExports(observer);
            var delivery = new Delivery(database.Path, observer, remarks);
            return delivery.Run(visits.ConvertAll(export => (export.Visit.Phone, export.File)));
        });
        return TripAdvice.ForPhones(visits.ConvertAll(export => export.Visit), delivered, unread);
    }

    // A table takes only the types that its view names, and PowerShell would show any other as a list.
    private static PSObject InMergeTable(RegularlySyncResult result)
    {
        var line = PSObject.AsPSObject(result);
        if (!line.TypeNames.Contains(WorkbookLine))
        {
            line.TypeNames.Insert(0, WorkbookLine);
        }

        return line;
    }

    private Side Preferring(Side side) => side with { IsPreferred = preference.Prefers(side.Path) };

    private Plan PlanUpdate(DatabaseSession session)
    {
        var merge = session.PlanMerge(Request with { Database = Preferring(session.ReadSide()) });
        var plan = Plan(merge, session);
        Action<DatabaseSession> keepExports = locked => KeepExports(locked.Connection.Observer);
        return plan with { BeforeCommit = keepExports + plan.BeforeCommit };
    }

    private bool Create()
    {
        var isInDataFolder = database.Source == DatabaseSource.Default;
        if (!isInDataFolder)
        {
            NewDatabase.CheckFree(database.Path);
        }

        var plan = Plan(Domain.Merging.Merge.Run(Request, StateGraph.Empty), session: null);
        command.Report(plan.Remarks);
        if (!command.ShouldProcess(plan.Question, plan.Question, $"Create '{database.Path}'?"))
        {
            return false;
        }

        command.Observe(observer =>
        {
            // This makes the data folder too.
            KeepExports(observer);
            workbook?.Sync.Prepare(_withSheet!.Sync, workbook.Force);
            MergeStore.Create(database.Path, _merge!, observer);
            workbook?.Sync.Publish();
        });
        if (isInDataFolder)
        {
            command.WriteWarning(TripWarnings.StartedInDataFolder(database.Path));
        }

        return true;
    }

    private Plan Plan(Merge merge, DatabaseSession? session)
    {
        if (workbook is not null)
        {
            var options = new SyncOptions { Prefer = preference.InSheetConflicts };
            _withSheet = MergeWithSheet.Of(merge, database.Path, session, workbook.Sync, options, command.Today);
        }

        _merge = _withSheet?.Merge ?? merge;
        var plan = _withSheet?.ToPlan(workbook!.Force) ?? merge.ToPlan();
        var writes = exports.Select(export => $"Write the result over '{export.File.Path}'").ToList();
        return plan with
        {
            // Even with nothing to merge, the user is asked before the exports are written.
            AlsoDoes = Approval.IsNeeded(command) ? [.. plan.AlsoDoes, .. writes] : plan.AlsoDoes,
            Question = MergePlans.Question(
                command,
                _merge,
                database.Path,
                [.. _withSheet?.Sync.Steps ?? [], .. writes]
            ),
        };
    }

    private void KeepExports(Observer observer)
    {
        if (_hasKeptExports)
        {
            return;
        }

        var kept = new KeptExports(database.Path);
        foreach (var (visit, file) in exports.Where(export => !export.Visit.IsOurFile))
        {
            kept.Keep(file, visit.Phone.Name, observer);
        }

        _hasKeptExports = true;
    }
}
