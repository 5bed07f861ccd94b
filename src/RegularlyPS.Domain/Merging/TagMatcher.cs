using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Tags match by name. An id counts only to follow a rename: by the base, or by what the memory knew under it.</summary>
internal static class TagMatcher
{
    /// <summary>Enters one side's tags in the lineages, and gives the lineage for each of its tag names.</summary>
    public static Dictionary<string, Lineage<TagRow>> Match(Side[] sides, int side, List<Lineage<TagRow>> lineages)
    {
        var matches = new Dictionary<string, Lineage<TagRow>>(Names.Comparer);
        var fromBase = sides[side].Descent.FromBase;
        var byId = lineages
            .SelectMany(lineage => KnownAs(lineage, sides[side]), (lineage, alias) => (Lineage: lineage, Alias: alias))
            .ToLookup(known => known.Alias.Id);
        var byName = lineages
            .SelectMany(lineage => lineage.All, (lineage, tag) => (lineage, tag.Name))
            .ToLookup(known => known.Name, known => known.lineage, Names.Comparer);

        Pass(tag => byId[tag.Id].FirstOrDefault(known => fromBase || Names.Same(known.Alias.Name, tag.Name)).Lineage);
        Pass(tag =>
            byName[tag.Name]
                .FirstOrDefault(lineage => lineage.Versions[side] is null && !lineage.WasSeenDeletedBy(sides[side]))
        );
        Pass(_ =>
        {
            lineages.Add(new(sides));
            return lineages[^1];
        });
        return matches;

        void Pass(Func<TagRow, Lineage<TagRow>?> find)
        {
            foreach (var tag in sides[side].Rows.Tags.Where(tag => !matches.ContainsKey(tag.Name)))
            {
                if (find(tag) is { } lineage)
                {
                    lineage.Versions[side] ??= tag;
                    matches[tag.Name] = lineage;
                }
            }
        }
    }

    private static IEnumerable<Alias> KnownAs(Lineage<TagRow> lineage, Side side) =>
        side.Descent.FromBase && !lineage.IsKnownTo(side)
            ? []
            : lineage.Bases.OfType<TagRow>().Select(Alias.Of).Concat(side.Descent.FromBase ? [] : lineage.Past.Aliases);
}
