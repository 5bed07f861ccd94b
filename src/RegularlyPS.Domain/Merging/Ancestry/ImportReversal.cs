using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>An export as it would be if its phone had imported a plain copy of the database.</summary>
/// <param name="Stored">The rows as the file has them.</param>
internal sealed record NormalExport(Snapshot Stored, Snapshot Rows)
{
    /// <summary>The import lost the id counters, or left tasks out.</summary>
    public bool IsOfLossyImport { get; init; }

    /// <summary>The file has no stamp, and its rows only suggest that the phone has imported a newer state.</summary>
    public bool MayHideImport { get; init; }
}

/// <summary>
/// Takes out of an export what our copy and the phone's way of importing did to it: a <see cref="RowStamp"/>, lost id
/// counters, and dropped tasks of period 0. The rest of the merge then sees one kind of phone.
/// </summary>
/// <param name="known">The states that came before this merge, oldest first.</param>
internal sealed class ImportReversal(StateGraph graph, IReadOnlyList<State> known)
{
    // The run that holds a row stamp is the newest that the phone's counter has reached, or the one before.
    private const int MostRunsToSearch = 3;

    private const int MostStatesToCompare = 8;

    // In changes, like a distance. Two people may make a few alike, even under the same ids, but hardly this many.
    private const int BeyondChance = 5;

    public NormalExport Of(Side side) =>
        FindRowStamp(side.Rows) is var (imported, stamp) ? ByRowStamp(side, imported, stamp) : ByRows(side);

    private (Snapshot Imported, RowStamp Stamp)? FindRowStamp(Snapshot file)
    {
        var reached = known
            .Where(state => state is { IsOfDatabase: true, HasRows: true, Counters.Log: >= Stamp.ShortestRun })
            .Where(state => RowStamp.Start(state.Counters.Log) <= file.Counters.Log)
            .DistinctBy(state => state.Counters.Log)
            .OrderByDescending(state => state.Counters.Log);
        foreach (var state in reached.Take(MostRunsToSearch))
        {
            var inRun = RowStamp.RowsInRun(file, state.Counters.Log);
            if (inRun.Count == 0 && file.Counters.Log >= state.Counters.Log)
            {
                return null;
            }

            var rows = graph.RowsOf(state);
            if (RowStamp.Read(rows, file, inRun) is { } stamp)
            {
                return (rows, stamp);
            }
        }

        return null;
    }

    private NormalExport ByRowStamp(Side side, Snapshot imported, RowStamp stamp)
    {
        var file = side.Rows;
        if (file.Counters.Log >= stamp.Counter)
        {
            return new NormalExport(file, new Renumbering(file.Counters, file.Counters, stamp.Rows).Apply(file));
        }

        var drops =
            stamp.OfPeriodZero.Count > 0
                ? stamp.ShowsDroppedTasks(file.Counters.Log)
                : SeemsToDropTasks(side, imported);
        var loaded = Renumbering.HighestIds(imported, drops) with { Log = stamp.HighestIdLoaded(file.Counters.Log) };
        var counters = imported.Counters with { Links = Stamp.OfCopy(imported.Counters.Links, stamp.PhoneIndex) };
        var rows = new Renumbering(loaded, counters, stamp.Rows).Apply(file);
        rows = drops ? QuadrantTwoDo.WithDroppedTasks(rows, imported) : rows;
        return AfterLossyImport(side, rows);
    }

    // There is no row stamp in the database itself, in a copy of a household without completions, or in a copy that an
    // older release wrote. A phone that loses the counters then shows its import only by the rows that it has gained.
    private NormalExport ByRows(Side side)
    {
        var file = side.Rows;
        var asItIs = new NormalExport(file, side.IsOfQuadrantTwoDo ? WithCountersOfLastExport(side, file) : file);
        var imports = known
            .Where(state => state is { IsOfDatabase: true, HasRows: true, Kind: not StateKind.Found })
            .Where(state => !file.Counters.Reach(state.Counters))
            .TakeLast(MostStatesToCompare)
            .ToList();
        if (imports.Count == 0 || ShowsKeptCounters(file))
        {
            return asItIs;
        }

        var import = imports
            .Select(state => AfterImportOf(side, graph.RowsOf(state)))
            .MinBy(fit => fit?.Distance.Total);
        if (import is null)
        {
            return asItIs;
        }

        if (new AncestorSearch(graph, known, asItIs).Fits.MinBy(fit => fit.Distance!.Total) is not { } withoutImport)
        {
            return asItIs with { MayHideImport = side.IsOfQuadrantTwoDo };
        }

        var older = graph.RowsOf(withoutImport.State);
        var lead = withoutImport.Distance!.Total - import.Distance.Total;
        if (lead >= BeyondChance && !KeepsReplacedValue(import.Rows, older, import.State))
        {
            return AfterLossyImport(side, import.Rows);
        }

        // The choice matters little, unless the file lacks some of what the newer state changed.
        var lacksChanges = import.Distance.Edits > withoutImport.Distance.Edits;
        return asItIs with { MayHideImport = lead > 0 && lacksChanges };
    }

    private static PossibleImport? AfterImportOf(Side side, Snapshot state)
    {
        var drops = SeemsToDropTasks(side, state);
        var rows = new Renumbering(Renumbering.HighestIds(state, drops), state.Counters, []).Apply(side.Rows);
        rows = drops ? QuadrantTwoDo.WithDroppedTasks(rows, state) : rows;
        return Distance.Between(state, rows) is { } distance ? new(state, rows, distance) : null;
    }

    // For an import that no stamp shows. A person may well have deleted one task of period 0, but then the phone has
    // counted that task's id, and not given it to another.
    private static bool SeemsToDropTasks(Side side, Snapshot imported)
    {
        var file = side.Rows;
        var droppable = imported.TaskRows.Where(QuadrantTwoDo.Drops).ToList();
        var holdsOne = droppable.Exists(task => file.FindTask(task.Id)?.Row.Name == task.Name);
        if (holdsOne || file.TaskRows.Any(QuadrantTwoDo.Drops))
        {
            return false;
        }

        return side.IsOfQuadrantTwoDo
            || droppable.Count > 1
            || droppable.Exists(task => task.Id > file.Counters.Tasks || file.FindTask(task.Id) is not null);
    }

    private static bool ShowsKeptCounters(Snapshot file)
    {
        var highest = Renumbering.HighestIds(file);
        return file.Counters.Log - highest.Log >= Stamp.Tolerance
            || file.Counters.Links - highest.Links >= Stamp.Tolerance;
    }

    // Quadrant Two Do's Merge adds new tasks too, but keeps the phone's values.
    private static bool KeepsReplacedValue(Snapshot file, Snapshot older, Snapshot newer) =>
        older.TaskRows.Any(old =>
            (file.FindTask(old.Id), newer.FindTask(old.Id)) is ({ } own, { } replaced)
            && Fields.Differing(old, replaced.Row).Except(Fields.Differing(old, own.Row)).Any()
        );

    private NormalExport AfterLossyImport(Side side, Snapshot rows)
    {
        var mayBeRowByRow = side.Rows.Counters == Renumbering.HighestIds(side.Rows);
        return new NormalExport(side.Rows, mayBeRowByRow ? WithCountersOfLastExport(side, rows) : rows)
        {
            IsOfLossyImport = true,
        };
    }

    // An app that exports row by row has its highest ids for counters, which fall when its newest rows are deleted.
    private Snapshot WithCountersOfLastExport(Side side, Snapshot rows)
    {
        var last = known.LastOrDefault(state => state.Source == side.Source);
        if (last is not { HasRows: true } || rows.Counters.Reach(last.Counters) || rows.Tasks.Count == 0)
        {
            return rows;
        }

        var isOfSameImport =
            last.Counters.Log - rows.Counters.Log < Stamp.ShortestGap
            && Math.Abs(last.Counters.Links - rows.Counters.Links) < Stamp.Tolerance;
        var raised = rows with { Counters = rows.Counters.AtLeast(last.Counters) };
        return isOfSameImport && Distance.Between(graph.RowsOf(last), raised) is not null ? raised : rows;
    }

    /// <param name="Rows">The file, if it has imported the state.</param>
    private sealed record PossibleImport(Snapshot State, Snapshot Rows, Distance Distance);
}
