namespace RegularlyPS.Domain.Merging;

/// <summary>Finds what each input descends from, and adds those that are new to the states.</summary>
/// <param name="held">The states whose work the database holds.</param>
/// <param name="namedBase">The state of -Base.</param>
/// <param name="withoutBase">How far to trust an input whose ancestor is not known.</param>
internal sealed class ExportPlacement(StateGraph graph, HashSet<long> held, State? namedBase, Trust withoutBase)
{
    // The states before this merge. The inputs are different phones, so none may become the ancestor of another.
    private readonly List<State> _known = [.. graph.States];
    private readonly Dictionary<long, Export> _added = [];

    /// <summary>The database's state, if nothing is remembered of its past. As a base it is at best a guess.</summary>
    public State? StateWithoutPast { get; init; }

    /// <summary>
    /// The inputs, sorted by their content, so that the order in which they were named decides nothing.
    /// </summary>
    public List<Export> Place(IReadOnlyList<Side> sides)
    {
        var inputs = sides
            .Select(side => new Input(side, Fingerprint.OfExport(side.Rows)))
            .OrderByDescending(input => input.Side.Extras.Count)
            .ThenByDescending(input => input.Side.Rows.LogCount)
            .ThenByDescending(input => input.Side.Rows.Tasks.Count)
            .ThenBy(input => input.Fingerprint)
            .ThenBy(input => input.Side.Path, StringComparer.Ordinal)
            .ToList();
        var exports = inputs.ConvertAll(input => Recognize(input.Side, input.Fingerprint) ?? AddOnce(input, inputs));
        return exports.ConvertAll(export => WithTwin(export, FindTwin(export, exports)));
    }

    // This export may duplicate another input. Forget its path, so that the next merge does not take it for that
    // phone's last export.
    private Export WithTwin(Export export, Side? twin)
    {
        export = export with { Twin = twin };
        var state = export.IsInDoubt ? graph.Replace(export.State with { Source = State.UnknownSource }) : export.State;
        return export with { State = state };
    }

    private static Side? FindTwin(Export export, List<Export> exports) =>
        exports
            .Find(other =>
                !ReferenceEquals(other, export) && (export.IsSamePhoneAs(other) || other.IsSamePhoneAs(export))
            )
            ?.Side;

    private Export? Recognize(Side side, long fingerprint)
    {
        var replaced = FindExport(side.StandsFor);
        var state = replaced ?? FindExport(fingerprint);
        if (state is null || (state == namedBase && graph.Added.Contains(state)))
        {
            return null;
        }

        // A phone that takes back its newest rows exports the same rows as it did before them.
        var last = _known.FindLast(known => known.Source == side.Source);
        if (replaced is null && side.IsDatedLater && last?.Id > state.Id)
        {
            return null;
        }

        var isMerged = held.Contains(state.Id);
        if (!state.HasRows)
        {
            return isMerged ? new Export(side, state, Snapshot.Empty, null, Trust.Certain) { IsMerged = true } : null;
        }

        var parent = state.Parents.Select(graph.Find).FirstOrDefault(parent => parent is { HasRows: true });
        var trust = parent is null && !isMerged ? withoutBase : Trust.Certain;
        return new Export(side, state, graph.RowsOf(state), parent, trust) { IsMerged = isMerged };
    }

    private State? FindExport(long? fingerprint) =>
        _known.FindLast(state => state.Kind == StateKind.Export && state.Fingerprint == fingerprint);

    // Inputs with the same content are one state.
    private Export AddOnce(Input input, List<Input> inputs)
    {
        if (_added.TryGetValue(input.Fingerprint, out var same))
        {
            return same with { Side = input.Side };
        }

        var byIsAlike = inputs.ToLookup(other => other.Fingerprint == input.Fingerprint);
        var paths = byIsAlike[true].Select(alike => alike.Side.Source).ToList();
        var others = byIsAlike[false]
            .DistinctBy(other => other.Side.Source)
            .ToDictionary(other => other.Side.Source, ChoiceFor);
        var ancestor = ChoiceFor(input).Choose(paths, others);
        return _added[input.Fingerprint] = Add(input, ancestor, paths is [var only] ? only : State.UnknownSource);
    }

    private AncestorChoice ChoiceFor(Input input) =>
        input.Choice ??= new AncestorChoice(graph, _known, new AncestorSearch(graph, Candidates(), Normal(input)));

    private NormalExport Normal(Input input) => input.Normal ??= new ImportReversal(graph, _known).Of(input.Side);

    private Export Add(Input input, Ancestor? ancestor, string source)
    {
        var (side, rows) = (input.Side, Normal(input).Rows);
        if (side.IsOfQuadrantTwoDo && ancestor?.Distance is not null)
        {
            rows = QuadrantTwoDo.WithDroppedTasks(rows, graph.RowsOf(ancestor.State));
        }

        var rivals = ancestor?.Rivals.Where(rival => !MergesAlike(rows, ancestor.State, rival)).ToList() ?? [];
        var isAmbiguous = rivals.Count > 0;
        var isCertain = !isAmbiguous && IsCertain(ancestor, side);
        long[] parents = isCertain ? [ancestor!.State.Id] : [];
        var state = graph.AddExport(
            parents,
            rows with
            {
                Keys = InheritedKeys(ancestor, rivals),
            },
            input.Fingerprint,
            source
        );

        var (@base, trust) = ancestor switch
        {
            null => WithoutAncestor(side),
            _ => (ancestor.State, isCertain ? Trust.Certain : Trust.Guessed),
        };
        return new Export(side, state, graph.RowsOf(state), @base, trust)
        {
            IsNew = true,
            IsAmbiguous = isAmbiguous,
            MayHideImport = Normal(input).MayHideImport,
            Work = isAmbiguous ? null : ancestor?.Distance?.Total,
        };
    }

    // Keys come only from the rivals' common ancestor, because a later id may mean a different task in each rival.
    private Keys InheritedKeys(Ancestor? ancestor, List<State> rivals) =>
        ancestor?.Distance is not null && graph.CommonAncestor([ancestor.State, .. rivals]) is { } common
            ? graph.RowsOf(common).Keys
            : Keys.None;

    /// <summary>
    /// Whether the database would be the same whichever of the two states the file were merged against.
    /// </summary>
    private bool MergesAlike(Snapshot file, State one, State other)
    {
        if (graph.Head is not { } head || !held.Contains(one.Id) || !held.Contains(other.Id))
        {
            return graph.RowsOf(one).HasSameRows(graph.RowsOf(other));
        }

        return new TrialMerge(graph, head, file).EndsAlike(one, other);
    }

    // A database without history is an ancestor only if it has a merge's stamp, which shows that phones have loaded it.
    // Otherwise it may be newer than the inputs.
    private IEnumerable<State> Candidates() =>
        _known.Where(state => state != StateWithoutPast || Stamp.ShowsMerge(graph.RowsOf(state)));

    private bool IsCertain(Ancestor? ancestor, Side side)
    {
        if (ancestor?.Distance is null || ancestor.State == StateWithoutPast)
        {
            return false;
        }

        return ancestor.IsCertain || ancestor.State == namedBase || side.StampsItself;
    }

    private (State? Base, Trust Trust) WithoutAncestor(Side side)
    {
        if (_known.Find(state => state is { Kind: StateKind.Tombstones, HasRows: true }) is { } tombstones)
        {
            return (tombstones, side.Rows.Counters.Reach(tombstones.Counters) ? Trust.Guessed : Trust.Doubtful);
        }

        return (namedBase is not null && held.Contains(namedBase.Id) ? namedBase : null, withoutBase);
    }

    private sealed record Input(Side Side, long Fingerprint)
    {
        public NormalExport? Normal { get; set; }

        public AncestorChoice? Choice { get; set; }
    }
}
