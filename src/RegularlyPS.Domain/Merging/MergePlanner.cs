using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// The course of a merge: place the files among the states, merge each into the database, and stamp the result.
/// </summary>
internal sealed class MergePlanner(MergeRequest request, StateGraph graph)
{
    private readonly List<string> _warnings = [];
    private readonly bool _hasNoPast = graph.Head is null;

    // The states whose work the start holds, its own first.
    private readonly List<long> _held = [];

    private Aliases Aliases => graph.Memory.Aliases;

    public Merge Plan()
    {
        var namedBase = UsableBase();
        var start = PlaceStart(namedBase);
        var baseState = namedBase is null ? null : PlaceBase(namedBase, start!);
        var lacksHistory = request.Database is not null && !graph.HasMerged && Stamp.ShowsMerge(request.Database.Rows);
        var withoutBase = graph.HasMerged || lacksHistory || baseState is not null ? Trust.Doubtful : Trust.NoBase;
        var placement = new ExportPlacement(graph, graph.HeldBy(_held), baseState, withoutBase)
        {
            StateWithoutPast = _hasNoPast && request.Database is not null ? graph.Head : null,
        };
        var exports = placement.Place(request.Inputs);

        var steps = new MergeSteps(graph, start is null ? null : AsContribution(start), _held)
        {
            PrefersStart = request.Database?.IsPreferred ?? false,
            NamedBase = baseState,
            WithoutBase = withoutBase,
            ThrowIfCancelled = request.ThrowIfCancelled,
        };
        MergeAll(steps, start, exports);

        var target = request.Database is null ? Template(exports) : start!;
        var rows = ResultRows.Of(steps.Result, target.Rows, Aliases);
        var report = Report(steps.Contributions, rows, exports, target);
        Warn(exports, target, lacksHistory);
        _warnings.AddRange(steps.AfterMergedImport.Select(MergeWarnings.MergedImport));
        _warnings.AddRange(MergeWarnings.OfSpoiltDetailsLines(target.Rows, rows));
        var renames = OwnerRenames.Between(target.Rows, rows);
        return new Merge(target, Remember(renames.InRows(rows), target, steps, exports, report), exports, graph)
        {
            RenamedOwners = renames,
            TargetIsDatabase = request.Database is not null,
            Lines = report.Lines,
            Warnings = _warnings,
        };
    }

    private Side? UsableBase()
    {
        if (request.NamedBase is not { } named)
        {
            return null;
        }

        if (!NamedBase.IsRelated(named, request.Inputs.Append(request.Database).OfType<Side>()))
        {
            _warnings.Add(MergeWarnings.UnrelatedBase(named));
            return null;
        }

        return named;
    }

    /// <summary>
    /// What the inputs are merged into, with its keys: the database, else the named base, else nothing.
    /// </summary>
    private Side? PlaceStart(Side? namedBase)
    {
        if ((request.Database ?? namedBase) is not { } start)
        {
            return null;
        }

        var isPlainBase = request.Database is null && _hasNoPast;
        var state = isPlainBase ? NamedBase.Place(graph, start, Keys.None) : graph.Locate(start.Rows, request.Inputs);
        _held.Add(state.Id);
        return start with { Rows = start.Rows with { Keys = graph.RowsOf(state).Keys } };
    }

    private State PlaceBase(Side named, Side start)
    {
        if (request.Database is null)
        {
            return graph.Find(_held[0])!;
        }

        var leadsToDatabase = Distance.Between(named.Rows, start.Rows) is not null;
        var state = NamedBase.Place(graph, named, leadsToDatabase ? start.Rows.Keys : Keys.None);
        if (leadsToDatabase && graph.Added.Contains(state))
        {
            _held.Add(state.Id);
        }

        return state;
    }

    private Contribution AsContribution(Side start) =>
        new(start.Origin, _held[0], Revision.Empty, Revision.Of(start.Rows, Aliases));

    private void MergeAll(MergeSteps steps, Side? start, List<Export> exports)
    {
        if (start is not null)
        {
            BringBackOverwritten(steps, start);
        }

        // Each input's base is merged first, in case the database lacks it. The preferred input is merged last, so that
        // it wins its conflicts.
        var waiting = exports.FindAll(export => !export.IsMerged);
        var newestBaseFirst = waiting
            .Where(export => export.Base is not null)
            .OrderByDescending(export => export.Base!.Id);
        foreach (var export in newestBaseFirst)
        {
            steps.Include(export.Base!, export.Side.Origin, export);
        }

        foreach (var export in waiting.OrderBy(export => export.Side.IsPreferred))
        {
            steps.Include(export);
        }

        ReverseLostConflicts(steps, start, exports);
        RedoWorkbook(steps);
    }

    private void BringBackOverwritten(MergeSteps steps, Side start)
    {
        var overwritten = graph.Find(_held[0])!.Overwritten.Select(id => graph.Find(id)!).ToList();
        overwritten.ForEach(state => steps.Include(state, new Origin(start.Path + ".history", "history")));
        if (overwritten.Exists(state => graph.MayBeTakenBack(state, request.Inputs)))
        {
            _warnings.Add(MergeWarnings.UnknownCopy(start.Path));
        }
    }

    // Undo leaves the workbook alone, so the workbook believes that its edits of an undone trip are still synced. They
    // are brought back from the state that recorded them.
    private void RedoWorkbook(MergeSteps steps)
    {
        var last = graph.States.LastOrDefault(state => state.Kind == StateKind.Sheet);
        if (
            request.Workbook is { } workbook
            && last is not null
            && graph.HeldBy(steps.Parents).IsSupersetOf(last.Parents)
        )
        {
            steps.Include(last, workbook);
        }
    }

    // Running a merge again with -Prefer decides its conflicts afresh.
    private void ReverseLostConflicts(MergeSteps steps, Side? start, List<Export> exports)
    {
        var merged = exports.FindAll(export => export.IsMerged);
        var preferred = merged.Find(export => export.Side.IsPreferred);
        var prefersDatabase = steps.PrefersStart && merged.Count == exports.Count;
        if (preferred is null && !prefersDatabase)
        {
            return;
        }

        merged.ForEach(steps.Mention);
        foreach (var lost in graph.Memory.LostValues)
        {
            var isPreferred = prefersDatabase
                ? graph.Find(lost.Loser) is { IsOfDatabase: true }
                : lost.Loser == preferred!.State.Id;
            if (isPreferred)
            {
                steps.Reverse(lost, (preferred?.Side ?? start!).Origin);
            }
        }
    }

    // A new database starts as a copy of an input, since an edited export is known to load on a phone.
    private static Side Template(List<Export> exports)
    {
        var first = exports[0];
        return first.Side with { Rows = first.Side.Rows.WithKeys(first.Rows.Keys, first.State.Id) };
    }

    private MergeReport Report(Contributions contributions, Snapshot rows, List<Export> exports, Side target)
    {
        var before = contributions.Start?.Rows ?? CommonPart.Of(contributions.Others.Select(other => other.Rows));
        var report = new MergeReport(before, Revision.Of(rows, Aliases), contributions);
        foreach (var side in exports.Where(export => export.IsNew).Select(export => export.Side).Prepend(target))
        {
            report.ReportTwinTags(side.Origin, side.Rows.Tags);
        }

        return report;
    }

    private void Warn(List<Export> exports, Side target, bool lacksHistory)
    {
        _warnings.AddRange(MergeWarnings.OfSlips(exports, request.ExpectsOldExports));
        _warnings.AddRange(
            request.MemoryIsDamaged
                ? [MergeWarnings.DamagedMemory(target.Path)]
                : MergeWarnings.OfUnknownAncestors(exports, lacksHistory)
        );
        foreach (var export in exports.Where(export => !export.IsMerged))
        {
            _warnings.AddRange(MergeWarnings.OfLeftovers(export.Side, target, request.Database is not null));
        }
    }

    /// <summary>Adds the result to the states, if there is anything new, and gives its rows with their stamp.</summary>
    private Snapshot Remember(Snapshot rows, Side target, MergeSteps steps, List<Export> exports, MergeReport report)
    {
        var hasMergedMore = steps.Parents.Count > _held.Count || graph.Head?.Overwritten.Length > 0;
        var isAllKnown = graph.HasMerged && !graph.Added.Any() && !hasMergedMore;
        if (isAllKnown && report.Lines.Count == 0 && rows.HasSameRows(target.Rows))
        {
            return rows;
        }

        var fingerprint = Fingerprint.OfTables(rows.TaskRows, rows.Tags, rows.Links);
        var counters = Stamp.Next(rows.Counters, Table.Log, graph.HighestCounter(Table.Log), fingerprint);
        var state = graph.Add(StateKind.Merge, [.. steps.Parents], rows with { Counters = counters });

        var stillOpen = exports.Exists(export => export.IsNew) ? [] : graph.Memory.LostValues;
        var lostValues = stillOpen.Select(lost => AgainstNewWinner(lost, report)).Union(report.LostValues);
        graph.Memory = graph.Memory with { LostValues = [.. lostValues] };
        return graph.RowsOf(state);
    }

    // If three values conflict and the winner changes, the third value's conflict stays open against the new winner.
    private static LostValue AgainstNewWinner(LostValue lost, MergeReport report)
    {
        var decidedAgain = report.LostValues.FirstOrDefault(now => now.Key == lost.Key && now.Field == lost.Field);
        return decidedAgain is null ? lost : lost with { Winner = decidedAgain.Winner };
    }
}
