namespace RegularlyPS.Domain.Merging;

/// <summary>What one state brought to a merge: all in which it differs from its base.</summary>
internal sealed record Contribution(Origin Origin, long StateId, Revision Base, Revision Rows)
{
    public IReadOnlyList<Conflict> Conflicts { get; init; } = [];

    public Contribution Resolve(Aliases aliases) =>
        this with
        {
            Base = Base.Resolve(aliases),
            Rows = Rows.Resolve(aliases),
            Conflicts = [.. Conflicts.Select(conflict => conflict with { Key = aliases.Resolve(conflict.Key) })],
        };
}

/// <summary>All that went into a merge, in order, to say on whose word each thing was done.</summary>
/// <param name="Start">What the others were merged into. Null if that was nothing.</param>
internal sealed record Contributions(Contribution? Start, IReadOnlyList<Contribution> Others)
{
    public IReadOnlyList<Contribution> All { get; } = Start is null ? Others : [Start, .. Others];

    /// <summary>
    /// The first input whose work made the condition true, else the start if it meets it, else any input that does.
    /// </summary>
    public Contribution? WhoMade(Func<Revision, bool> isTrue)
    {
        var maker = Others.FirstOrDefault(other => isTrue(other.Rows) && !isTrue(other.Base));
        var isTrueOfStart = Start is not null && isTrue(Start.Rows);
        return maker ?? (isTrueOfStart ? Start : Others.FirstOrDefault(other => isTrue(other.Rows)));
    }
}
