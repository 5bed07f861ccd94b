namespace RegularlyPS.Domain.Merging;

/// <summary>One task or tag, as the base, each side and the result have it.</summary>
internal sealed class Lineage<T>(Side[] sides)
    where T : class
{
    public T? Base { get; init; }

    public Past Past { get; init; } = Past.None;

    /// <summary>One for each side, in the sides' order.</summary>
    public T?[] Versions { get; } = new T?[sides.Length];

    /// <summary>Null if it is deleted.</summary>
    public T? Result { get; set; }

    /// <summary>The values that lost a conflict in this merge.</summary>
    public List<(string Field, string? Text)> Losers { get; } = [];

    public IEnumerable<(Side Side, T Version)> Holders => sides.Zip(Versions).Where(pair => pair.Second is not null)!;

    /// <summary>The sides' versions, then the base's.</summary>
    public IEnumerable<T> All => Versions.Append(Base).OfType<T>();

    /// <summary>An earlier merge left it out of its result.</summary>
    public bool WasDeleted => Past.IsDeleted || (Base is null && Holders.All(holder => holder.Side.Descent.IsSpent));

    public IEnumerable<Side> Deleters => sides.Where((side, i) => Base is not null && side.Descent.FromBase && Versions[i] is null);

    /// <summary>The lineages that the base and the memory know, deleted ones too, before any side is matched to them.</summary>
    public static List<Lineage<T>> Start(Side[] sides, IEnumerable<T> start, IReadOnlyList<Past> pasts, Func<T, long> idOf)
    {
        var byHeir = pasts.ToLookup(past => past.Heir);
        return
        [
            .. start.Select(version => new Lineage<T>(sides) { Base = version, Past = byHeir[idOf(version)].FirstOrDefault(Past.None) }),
            .. byHeir[null].Select(past => new Lineage<T>(sides) { Past = past }),
        ];
    }

    /// <summary>Whether the side's value is its own doing, rather than the base's or one that it has not yet seen replaced.</summary>
    public bool IsEdit(Field<T> field, Side side, T version) =>
        !side.Descent.IsSpent && (Base is null || !field.Same(version, Base)) && (side.Descent.FromBase || Past.Find(field.Name, field.Text(version)) is null);
}
