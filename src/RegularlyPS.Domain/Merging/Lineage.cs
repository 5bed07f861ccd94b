namespace RegularlyPS.Domain.Merging;

/// <summary>One task or tag, as the bases, each side and the result have it.</summary>
internal sealed class Lineage<T>(Side[] sides)
    where T : class
{
    /// <summary>One for each of the merge's bases, oldest first. Empty if none has it.</summary>
    public T?[] Bases { get; init; } = [];

    /// <summary>The newest base that has it, or -1.</summary>
    public int Newest => Array.FindLastIndex(Bases, version => version is not null);

    /// <summary>What stays unless a side has changed it.</summary>
    public T? Base => BaseAt(Newest);

    public Past Past { get; init; } = Past.None;

    /// <summary>One for each side, in the sides' order.</summary>
    public T?[] Versions { get; } = new T?[sides.Length];

    /// <summary>Null if it is deleted.</summary>
    public T? Result { get; set; }

    /// <summary>The values that lost a conflict in this merge.</summary>
    public List<(string Field, string? Text)> Losers { get; } = [];

    public IEnumerable<(Side Side, T Version)> Holders => sides.Zip(Versions).Where(pair => pair.Second is not null)!;

    /// <summary>The sides' versions, then the bases', newest first.</summary>
    public IEnumerable<T> All => Versions.Concat(Enumerable.Reverse(Bases)).OfType<T>();

    /// <summary>An earlier merge left it out of its result.</summary>
    public bool WasDeleted => Past.IsDeleted || (Base is null && Holders.All(holder => holder.Side.Descent.IsSpent));

    public IEnumerable<Side> Deleters => sides.Where((side, i) => Versions[i] is null && IsKnownTo(side));

    /// <summary>The lineages that the bases and the memory know, deleted ones too, before any side is matched to them.</summary>
    public static List<Lineage<T>> Start(
        Side[] sides,
        IEnumerable<IEnumerable<T>> bases,
        IReadOnlyList<Past> pasts,
        Func<T, long> idOf
    )
    {
        var byHeir = pasts.ToLookup(past => past.Heir);
        var byId = bases.Select(versions => versions.ToDictionary(idOf)).ToArray();
        return
        [
            .. byId.SelectMany(versions => versions.Keys)
                .Distinct()
                .Order()
                .Select(id => new Lineage<T>(sides)
                {
                    Bases = Array.ConvertAll(byId, versions => versions.GetValueOrDefault(id)),
                    Past = byHeir[id].FirstOrDefault(Past.None),
                }),
            .. byHeir[null].Select(past => new Lineage<T>(sides) { Past = past }),
        ];
    }

    public T? BaseAt(int start) => start >= 0 && start < Bases.Length ? Bases[start] : null;

    /// <summary>Whether it was in the side's base or an older one, so that the side has it under that id or has seen it deleted.</summary>
    public bool IsKnownTo(Side side) =>
        side.Descent.FromBase && Bases.Take(side.Descent.Start + 1).Any(version => version is not null);

    /// <summary>Whether the side's base already lacked it, so that one of its name there is a new one.</summary>
    public bool WasSeenDeletedBy(Side side) => IsKnownTo(side) && BaseAt(side.Descent.Start) is null;

    public bool IsAsAt(int start, Field<T> field, T version) => BaseAt(start) is { } then && field.Same(version, then);

    /// <summary>Whether the side's value is its own doing, rather than that base's or one that it has not yet seen replaced.</summary>
    public bool IsEdit(Field<T> field, Side side, T version, int since) =>
        !side.Descent.IsSpent
        && !IsAsAt(since, field, version)
        && (side.Descent.FromBase || Past.Find(field.Name, field.Text(version)) is null);
}
