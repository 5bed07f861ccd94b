namespace RegularlyPS.Domain.Merging;

/// <summary>
/// Chooses a file's ancestor by asking whose file it is. A phone that has imported since its last export carries on
/// from what it imported, and one that has not carries on from that export. Each answer costs the changes that the
/// phone would have made, plus a penalty for each slip that the answer assumes. The cheapest answer wins, and the
/// ancestors of nearly as cheap answers are its rivals.
/// </summary>
internal sealed class AncestorChoice
{
    // The costs are counted in changes, like a distance. This one is for a file that lies at another phone's path.
    private const int CostOfSwap = 2;

    // For an export whose path is not among the inputs, as when files are renamed.
    private const int CostOfRename = 1;

    // For a file that does not carry on from its phone's last export: an older one, or an unknown phone's.
    private const int CostOfStray = 3;

    // For a second phone that has imported the copy which a trip wrote for the first.
    private const int CostOfSharedCopy = 1;

    // Two inputs may come from one phone, so another input's fit may sway the choice by this much at most.
    private const int MostCostOfOtherFile = 4;

    // An answer that costs this much more than the best is no rival.
    private const int Margin = 2;

    private readonly StateGraph _graph;
    private readonly AncestorSearch _search;
    private readonly List<State> _lastExports;
    private readonly Answer _imported;

    /// <param name="known">The states that came before this merge, oldest first.</param>
    public AncestorChoice(StateGraph graph, IReadOnlyList<State> known, AncestorSearch search)
    {
        (_graph, _search) = (graph, search);
        var exports = known.Where(state => state.IsFromPhone).ToList();
        var carriedOn = exports.SelectMany(export => export.Parents).ToHashSet();
        _lastExports = exports.FindAll(export => !carriedOn.Contains(export.Id));
        _imported = AfterImport();
    }

    private IEnumerable<State> FittingExports =>
        _search.Fits.Select(fit => fit.State).Where(state => state.IsFromPhone);

    // The exports of other phones' copies never fit, so an export that fits is most likely from this same phone.
    private bool SharesCopyWithExport => _search.IsOfCopy && FittingExports.Any();

    /// <param name="paths">Where the file lies: several, if inputs have the same content.</param>
    /// <param name="others">The other inputs of the merge, by path.</param>
    public Ancestor? Choose(IReadOnlyList<string> paths, Dictionary<string, AncestorChoice> others) =>
        Cheapest([.. Answers(paths, others)]);

    /// <summary>For a file that may be any phone's, even one that no path is known for.</summary>
    public Ancestor? ChooseForAnyPhone()
    {
        var paths = _lastExports.Where(export => export.HasPath).Select(export => export.Source!).Distinct();
        return Cheapest([.. Answers([.. paths], others: []), _imported.Plus(CostOfSwap)]);
    }

    private Ancestor? Cheapest(List<Answer> answers)
    {
        if (_search.Fits.Count == 0)
        {
            return _search.ByStampAlone;
        }

        var best = answers.MinBy(answer => answer.Cost)!;
        var rivals = answers
            .Where(answer => answer.Cost - best.Cost < Margin)
            .Select(answer => answer.Ancestor?.State)
            .OfType<State>()
            .Where(state => state != best.Ancestor?.State);
        return best.Ancestor is null ? null : best.Ancestor with { Rivals = [.. rivals.Distinct()] };
    }

    // The first of equally cheap answers wins.
    private IEnumerable<Answer> Answers(IReadOnlyList<string> paths, Dictionary<string, AncestorChoice> others)
    {
        if (IsUntouched(_imported.Ancestor))
        {
            yield return _imported;
        }

        List<string> allPaths = [.. paths, .. others.Keys];
        var ofNewPhone = AreRenamedAndBehind(allPaths) ? CostOfStray : 0;
        foreach (var answer in paths.Select(FromPhoneAt).DefaultIfEmpty(_imported))
        {
            yield return answer.Plus(ofNewPhone);
        }

        // If the file bears the same copy's stamp as the last export from its path, another input's poor fit is no
        // argument for a swap.
        var fitsOwnExport = paths.Select(LastExportFrom).Intersect(FittingExports).Any();
        var leastCostOfOther = fitsOwnExport && _search.IsOfCopy ? 0 : long.MinValue;
        foreach (var (path, other) in others)
        {
            var ofOther = Math.Max(other.CostOfMoving(path, allPaths), leastCostOfOther);
            yield return FromPhoneAt(path).Plus(ofNewPhone + CostOfSwap + ofOther);
        }

        foreach (var export in FittingExports.Except(allPaths.Select(LastExportFrom).OfType<State>()))
        {
            var isStray = fitsOwnExport || !_lastExports.Contains(export);
            var ofOthers = others.Values.Select(other => other.CostOfLosing(export)).DefaultIfEmpty().Max();
            yield return After(export).Plus(CostOfRename + (isStray ? CostOfStray : 0) + ofOthers);
        }
    }

    // No input's path is known, and enough known phones are still on the file's import to account for every input. So
    // the files were renamed, and none is a new phone's.
    private bool AreRenamedAndBehind(List<string> allPaths) =>
        allPaths.Count > 1
        && allPaths.TrueForAll(path => LastExportFrom(path) is null)
        && _lastExports.Count(export => !_search.HasLoadedSince(export)) >= allPaths.Count;

    private State? LastExportFrom(string path) => _lastExports.FindLast(export => export.Source == path);

    private Answer FromPhoneAt(string path) => LastExportFrom(path) is { } export ? After(export) : _imported;

    /// <summary>The answer that the file is the next export of the phone that made this one.</summary>
    private Answer After(State export)
    {
        var stray = _imported.Plus(CostOfStray);
        if (_search.Fits.Find(fit => fit.State == export) is not { } fit)
        {
            return _search.HasLoadedSince(export) ? _imported : stray.Plus(SharesCopyWithExport ? CostOfStray : 0);
        }

        // The phone may have taken back much of that export's work, so the cost is capped at that of a stray file.
        return new Answer(fit, Math.Min(fit.Distance!.Total, stray.Cost));
    }

    /// <summary>The answer that the file is a phone's first export since an import.</summary>
    private Answer AfterImport()
    {
        if (NearestImport() is not { } nearest)
        {
            var ofNearestExport = _search.Fits.Select(fit => fit.Distance!.Total).DefaultIfEmpty().Min();
            return new Answer(Ancestor: null, ofNearestExport + CostOfStray);
        }

        return new Answer(nearest, nearest.Distance!.Total + (SharesCopyWithExport ? CostOfSharedCopy : 0));
    }

    // Of equally near states the older wins, because fewer rows then count as deleted.
    private Ancestor? NearestImport()
    {
        Ancestor? nearest = null;
        foreach (var fit in _search.Fits.Where(fit => !fit.State.IsFromPhone))
        {
            var isNearer = nearest is null || fit.Distance!.Total < nearest.Distance!.Total;
            if (isNearer || _graph.RowsOf(fit.State).HasSameRows(_graph.RowsOf(nearest!.State)))
            {
                nearest = fit;
            }
        }

        return nearest;
    }

    /// <summary>
    /// How much more this file costs if it is not from the phone at whose path it lies. It may cost less.
    /// </summary>
    private long CostOfMoving(string path, List<string> allPaths)
    {
        var elsewhere = allPaths.Where(other => other != path).Select(FromPhoneAt).Append(_imported.Plus(CostOfStray));
        var cost = elsewhere.Min(answer => answer.Cost) - FromPhoneAt(path).Cost;
        return Math.Clamp(cost, -MostCostOfOtherFile, MostCostOfOtherFile);
    }

    /// <summary>How much more this file costs if another input descends from the export instead.</summary>
    private long CostOfLosing(State export)
    {
        var without = FittingExports.Where(other => other != export).Select(After).Append(_imported);
        var cost = without.Min(answer => answer.Cost) - After(export).Cost;
        return export.HasPath ? Math.Clamp(cost, 0, MostCostOfOtherFile) : 0;
    }

    // A file that equals a state, counters included, may be an old copy of the database and no export at all.
    private bool IsUntouched(Ancestor? ancestor) =>
        ancestor is { Distance.Total: 0 } && ancestor.State.Counters == _search.File.Counters;

    private sealed record Answer(Ancestor? Ancestor, long Cost)
    {
        public Answer Plus(long cost) => this with { Cost = Cost + cost };
    }
}
