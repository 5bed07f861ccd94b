namespace RegularlyPS.Domain.Merging;

/// <summary>Merges states into ours one at a time, each three-way against the newest state that both hold.</summary>
internal sealed class MergeSteps
{
    private readonly StateGraph _graph;
    private readonly Contribution? _start;
    private readonly List<Contribution> _steps = [];
    private readonly List<long> _parents;
    private readonly List<Export> _afterMergedImport = [];

    /// <param name="start">What the others are merged into, if anything.</param>
    /// <param name="parents">The states whose work that holds.</param>
    public MergeSteps(StateGraph graph, Contribution? start, IEnumerable<long> parents)
    {
        (_graph, _start) = (graph, start);
        _parents = [.. parents];
        Result = start?.Rows ?? Revision.Empty;
    }

    public Revision Result { get; private set; }

    /// <summary>The states whose work the result holds, the start first.</summary>
    public IReadOnlyList<long> Parents => _parents;

    /// <summary>The inputs whose phones have imported with Quadrant Two Do's Merge.</summary>
    public IReadOnlyList<Export> AfterMergedImport => _afterMergedImport;

    public bool PrefersStart { get; init; }

    public State? NamedBase { get; init; }

    /// <summary>How far to trust a state that has no ancestor in common with us.</summary>
    public required Trust WithoutBase { get; init; }

    public Action? ThrowIfCancelled { get; init; }

    public Contributions Contributions =>
        new(_start?.Resolve(Aliases), _steps.ConvertAll(step => step.Resolve(Aliases)));

    private Aliases Aliases => _graph.Memory.Aliases;

    /// <summary>
    /// Brings in a remembered state, unless we hold its work: one that was overwritten, or whose merge was undone.
    /// </summary>
    /// <param name="descendant">The input that descends from it, if it comes for an input's sake.</param>
    public void Include(State state, Origin origin, Export? descendant = null)
    {
        var held = _graph.HeldBy(_parents);
        if (held.Contains(state.Id) || !state.HasRows)
        {
            return;
        }

        var @base = _graph.CommonAncestor(held, state);
        var (baseRows, rows) = OwnWork.Of(_graph, @base, state, Aliases);
        if (descendant is not null && state.Kind == StateKind.Export && @base is not null)
        {
            rows = descendant.Credited(rows, @base.Counters.Log);
        }

        var rules = Rules(@base is null ? WithoutBase : Trust.Certain, descendant?.Side, @base);
        Merge(origin, state, RevisionOf(baseRows), RevisionOf(rows), rules);
    }

    /// <summary>Brings in an input whose base we hold.</summary>
    public void Include(Export export)
    {
        var rules = Rules(export.Trust, export.Side, export.Base);
        var work = OwnWork.Of(_graph, export.Base, export.State, Aliases);
        if (work.FollowsMergedImport && export.Trust != Trust.Guessed)
        {
            _afterMergedImport.Add(export);
        }

        var theirs = RevisionOf(export.Credited(work.Rows));
        var baseRows = work.Base;
        if (NamedBase is not null && export.Base == NamedBase && export.Trust == Trust.Certain)
        {
            baseRows = Merging.NamedBase.WithoutDoubtfulEntries(baseRows, export.Rows);
            rules = rules with { BaseMayBeOld = true };
        }

        var @base = RevisionOf(baseRows);
        var idsMeanNothing = export is { IsNew: true, Work: null, Base: not null };
        if (idsMeanNothing)
        {
            theirs = Joins.JoinAll(@base, theirs, Aliases);
        }

        Merge(export.Side.Origin, export.State, @base, theirs, rules);
    }

    /// <summary>
    /// Notes an input that has nothing to add, so that the report can name it as the holder of a value.
    /// </summary>
    public void Mention(Export export)
    {
        var rows = RevisionOf(export.Rows);
        var @base = export.Base is null ? Revision.Empty : RevisionOf(export.Base);
        _steps.Add(new Contribution(export.Side.Origin, export.State.Id, @base, rows));
    }

    /// <summary>Decides an earlier conflict the other way, unless the field has been changed since.</summary>
    public void Reverse(LostValue lost, Origin origin)
    {
        if (_graph.Find(lost.Loser) is not { HasRows: true } loser)
        {
            return;
        }

        var reversed = Result.Resolve(Aliases);
        var underPresentKey = lost with { Key = Aliases.Resolve(lost.Key) };
        if (ConflictReversal.Reverse(underPresentKey, reversed, RevisionOf(loser)) is { } conflict)
        {
            _steps.Add(new Contribution(origin, loser.Id, Result, reversed) { Conflicts = [conflict] });
            Result = Joins.JoinNamesakeTags(reversed, Aliases);
        }
    }

    private MergeRules Rules(Trust trust, Side? side, State? @base)
    {
        var past = new HeldPast(_graph, _graph.HeldBy(_parents), @base);
        return new MergeRules(trust)
        {
            PrefersTheirs = side?.IsPreferred ?? false,
            PreferredOfOurs = PrefersStart ? _start?.Rows : null,
            TheirOwner = side?.Owner,
            LastVersionOf = key => _start?.Rows.Tasks.GetValueOrDefault(key) ?? past.LastVersionOf(key),
            TimesLoggedElsewhere = past.TimesLoggedElsewhere,
        };
    }

    private void Merge(Origin origin, State state, Revision @base, Revision theirs, MergeRules rules)
    {
        (Result, var conflicts) = ThreeWayMerge.Run(@base, Result, theirs, rules, Aliases, ThrowIfCancelled);
        _steps.Add(new Contribution(origin, state.Id, @base, theirs) { Conflicts = conflicts });
        _parents.Add(state.Id);
    }

    private Revision RevisionOf(State state) => RevisionOf(_graph.RowsOf(state));

    private Revision RevisionOf(Snapshot rows) => Revision.Of(rows, Aliases);
}
