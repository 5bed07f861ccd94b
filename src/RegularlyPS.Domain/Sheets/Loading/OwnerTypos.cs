using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>Warns of a new owner whose name may be a typo for another's, as Alxe is for Alex.</summary>
internal static class OwnerTypos
{
    // Initials are all one typo apart.
    private const int ShortestName = 3;

    // Each name is compared with every other. No household has more people than this.
    private const int MostOwners = 200;

    public static void Warn(Household household, IEnumerable<ChoreRow> rows, Remarks remarks)
    {
        var known = household.Tags.Where(tag => tag.Role == TagRole.Owner).Select(tag => tag.Name).ToList();
        var tags = household.Tags.Select(tag => tag.Name).ToHashSet(Names.Comparer);
        var mentions = new Dictionary<string, (ChoreRow FirstRow, int Count)>(Names.Comparer);
        foreach (var row in rows.Where(row => !row.OwnersAreTags))
        {
            foreach (var owner in row.Owners ?? [])
            {
                var (firstRow, count) = mentions.GetValueOrDefault(owner, (row, 0));
                mentions[owner] = (firstRow, count + 1);
            }
        }

        // Of two new names, the rarer is taken for the typo.
        known.AddRange(mentions.Keys.Where(tags.Contains));
        var newcomers = mentions
            .Where(owner => !tags.Contains(owner.Key))
            .OrderByDescending(owner => owner.Value.Count);
        foreach (var (name, (row, _)) in newcomers.Take(MostOwners))
        {
            if (known.Take(MostOwners).FirstOrDefault(other => MayBeTypo(name, other)) is { } meant)
            {
                remarks.Warn(
                    row.At(
                        $"The new owner {Wording.Quote(name)} may be a typo for {Wording.Quote(meant)}. "
                            + "If they are one person, correct the name and run this again."
                    )
                );
            }

            known.Add(name);
        }
    }

    private static bool MayBeTypo(string name, string other) =>
        Math.Max(name.Length, other.Length) >= ShortestName && Likeness.IsOneTypoApart(name, other);
}
