using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Merging;
using RegularlyPS.Commands.Sheets;
using RegularlyPS.Data;
using RegularlyPS.Data.Merging;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;
using RegularlyPS.Domain.Phones;
using RegularlyPS.Domain.Sheets.Syncing;

namespace RegularlyPS.Commands.Phones;

/// <summary>The first half of a trip: keeps the exports, and merges them and the workbook into the database.</summary>
internal sealed class TripMerge(
    RegularlyCommand command,
    TripRequest request,
    List<(Visit Visit, ExportFile File)> exports,
    TripRemarks remarks
) : IDisposable
{
    private const string WorkbookLine = "RegularlyPS.RegularlySyncResult#Trip";

    private readonly WorkbookSync? _workbook = request.Sheet is null
        ? null
        : WorkbookSync.Open(command, request.Sheet, report: remarks.ReportReading);

    private Merge? _merge;
    private MergeWithSheet? _withSheet;
    private List<RegularlyObject> _changes = [];
    private bool _hasKeptExports;

    /// <summary>The merge that was planned last.</summary>
    public Merge Planned => _merge!;

    /// <summary>With the owners that planning has found for the phones.</summary>
    public List<(Visit Visit, ExportFile File)> Exports { get; private set; } = exports;

    private DatabaseLocation Database => request.Database;

    /// <summary>False after -WhatIf or a refusal.</summary>
    public bool Write()
    {
        if (request is { InfersCredits: true, Known.Count: 0 })
        {
            var ownTicks = OwnTicks.Of(Exports.Select(export => export.Visit.Side.Rows));
            Exports = [.. Exports.Zip(ownTicks, (export, own) => (export.Visit.WithOwnTicks(own), export.File))];
        }

        var (plan, isDone, _) = File.Exists(Database.Path) ? command.Write(Database, PlanUpdate) : Create();
        remarks.Note(plan.Remarks, _withSheet?.Remarks);
        return isDone;
    }

    public TripReport Report()
    {
        _changes.ForEach(ShowInMergeTable);
        return new(_changes, Exports.ConvertAll(export => export.File.Path), request.Sheet, Planned.RenamedOwners)
        {
            NewColumns = [.. _withSheet?.Sync.Plan.Sheet.Edit.NewColumns.Select(column => column.Header) ?? []],
        };
    }

    public void KeepExports(Observer observer)
    {
        if (_hasKeptExports)
        {
            return;
        }

        var kept = new KeptExports(Database.Path);
        foreach (var (visit, file) in Exports.Where(export => !export.Visit.IsOurFile))
        {
            kept.Keep(file, visit.Phone.Name, observer);
        }

        _hasKeptExports = true;
    }

    public void Dispose() => _workbook?.Dispose();

    // A table takes only the types that its view names, and PowerShell would show any other as a list.
    private static void ShowInMergeTable(RegularlyObject change)
    {
        var names = change is RegularlySyncResult ? PSObject.AsPSObject(change).TypeNames : null;
        if (names is not null && !names.Contains(WorkbookLine))
        {
            names.Insert(0, WorkbookLine);
        }
    }

    private Plan PlanUpdate(DatabaseSession session)
    {
        var plan = Plan(session);
        Action<DatabaseSession> keepExports = locked => KeepExports(locked.Connection.Observer);
        return plan with { BeforeCommit = keepExports + plan.BeforeCommit };
    }

    private WriteOutcome Create()
    {
        if (Database.Source != DatabaseSource.Default)
        {
            NewDatabase.CheckFree(Database.Path);
        }

        var plan = Plan(session: null);
        command.Report(plan.Remarks);
        if (!command.ShouldProcess(plan.Question, plan.Question, $"Create '{Database.Path}'?"))
        {
            return new(plan, IsDone: false, []);
        }

        command.Observe(observer =>
        {
            // This makes the data folder too.
            KeepExports(observer);
            _workbook?.Prepare(_withSheet!.Sync, request.Force);
            MergeStore.Create(Database.Path, Planned, observer);
            _workbook?.Publish();
        });
        return new(plan, IsDone: true, []);
    }

    /// <param name="session">Null if the trip starts the database.</param>
    private Plan Plan(DatabaseSession? session)
    {
        // The workbook may be the first to say who the owners are, and it is synced after the ticks are credited.
        do
        {
            PlanMerge(session);
        } while (request.InfersCredits && FindOwners(Planned.Result.Tags));

        _changes = [.. Planned.Lines, .. _withSheet?.Sync.Results ?? []];
        var plan = _withSheet is null
            ? Planned.ToPlan()
            : (_withSheet with { Remarks = remarks.ToReport(_withSheet.Remarks) }).ToPlan(request.Force);
        var isDatabaseNamed = Database.Source is DatabaseSource.Parameter or DatabaseSource.Pipeline;
        if (TripWarnings.OfDeletedHistory(Planned, _changes, isDatabaseNamed) is { } warning)
        {
            plan.Remarks.Warn(warning);
        }

        // Even with nothing to merge, the user is asked before the exports are written.
        var writes = Exports.ConvertAll(export => $"Write the result over '{export.File.Path}'");
        return Approval.IsNeeded(command) || session is null
            ? plan with
            {
                AlsoDoes = [.. plan.AlsoDoes, .. writes],
                Question = MergePlans.Question(
                    command,
                    Planned,
                    Database.Path,
                    [.. _withSheet?.Sync.Steps ?? [], .. writes]
                ),
            }
            : plan;
    }

    private void PlanMerge(DatabaseSession? session)
    {
        var inputs = Exports.ConvertAll(export => Preferring(export.Visit.Side));
        var files = new MergeRequest(session is null ? null : Preferring(session.ReadSide()), inputs)
        {
            Workbook = request.Sheet is null ? null : new Origin(request.Sheet, Path.GetFileName(request.Sheet)),
            ExpectsOldExports = request.ExpectsOldExports,
            ThrowIfCancelled = command.ThrowIfCancelled,
        };
        _merge = session is null ? Merge.Run(files, StateGraph.Empty) : session.PlanMerge(files);
        if (_workbook is not null)
        {
            var options = new SyncOptions { Prefer = request.Preference.InSheetConflicts };
            _withSheet = MergeWithSheet.Of(_merge, Database.Path, session, _workbook, options, command.Today);
            _merge = _withSheet.Merge;
        }
    }

    // True if any phone has got an owner.
    private bool FindOwners(IReadOnlyList<TagRow> tags)
    {
        var owners = Exports.ConvertAll(export => Roster.NamesakeOwnerOf(export.Visit.Phone, tags));
        Exports =
        [
            .. Exports.Zip(owners, (export, owner) =>
                owner is null ? export : (export.Visit.OwnedBy(owner), export.File)
            ),
        ];
        return owners.Exists(owner => owner is not null);
    }

    private Side Preferring(Side side) => side with { IsPreferred = request.Preference.Prefers(side.Path) };
}
