using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>
/// What a sync does where the database lacks an earlier sync's work and nothing says why. It may be an older export,
/// so the sheet keeps what it has until -Prefer decides.
/// </summary>
internal sealed class StaleExportPolicy
{
    private readonly LastDoneCells _lastDone;
    private readonly SyncOptions _options;
    private readonly long _newestArrival;
    private readonly bool _mayBeOlderExport;

    public StaleExportPolicy(
        IReadOnlyList<RowPair> rows,
        IEnumerable<RowSync?> syncs,
        LastDoneCells lastDone,
        SyncOptions options
    )
    {
        _lastDone = lastDone;
        _options = options;
        _newestArrival = rows.Where(HasArrived).Max(pair => pair.Task?.Id) ?? 0;
        _mayBeOlderExport = syncs.Any(sync => sync is { SuggestsOlderExport: true }) || rows.Any(IsTaskInDoubt);
    }

    /// <summary>The row's task is missing, and it is for the user to say whether it was deleted.</summary>
    public bool IsConflict(RowPair pair) => IsTaskInDoubt(pair) && _options.Prefer != SyncSide.Database;

    /// <summary>The row is new, or its task has to be created again.</summary>
    public bool NeedsNewTask(RowPair pair) =>
        pair switch
        {
            { LacksTask: false } or { Joined: not null } => false,
            { Remembered: null } => true,
            _ when IsTaskInDoubt(pair) => _options.Prefer == SyncSide.Sheet,
            _ => CauseOf(pair.Remembered) == AbsenceCause.Undone,
        };

    public DateOnly? DayToLog(RowPair pair)
    {
        var logsAgain = _options.Prefer == SyncSide.Sheet && IsDayInDoubt(pair);
        return logsAgain ? pair.Chore.LastPerformed : _lastDone.DayToLog(pair);
    }

    /// <summary>The Last done cell stays, though the database has an earlier day.</summary>
    public bool HoldsDay(RowPair pair) => _options.Prefer is null && pair.SoundTask is not null && IsDayInDoubt(pair);

    /// <summary>The cell stays as it is, since it is in conflict or follows from one that is.</summary>
    public bool Holds(RowPair pair, RowSync sync, ChoreField field) =>
        field switch
        {
            ChoreField.LastPerformed => HoldsDay(pair),
            ChoreField.Due when HoldsDay(pair) || Holds(pair, sync, ChoreField.Period) => true,
            _ => sync.FlowOf(field) == Flow.Conflict,
        };

    private static bool HasArrived(RowPair pair) =>
        pair.State == RememberedState.Created && pair.Task?.Id == pair.Remembered!.Id;

    // Ids rise, so a database that has one task that a sync created has also had those that were created before it.
    private AbsenceCause CauseOf(RememberedTask missing)
    {
        var wasThere = missing.State != RememberedState.Created || missing.Id < _newestArrival;
        return wasThere ? AbsenceCause.Edited : _options.Past.OfTask(missing);
    }

    private bool IsTaskInDoubt(RowPair pair) =>
        pair is { LacksTask: true, Joined: null, Remembered: { } task } && CauseOf(task) == AbsenceCause.Unknown;

    private bool IsDayInDoubt(RowPair pair) =>
        _mayBeOlderExport && pair.IsAheadOfTask && _lastDone.DayToLog(pair) is null;
}
