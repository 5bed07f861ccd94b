using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Where each side's rows went, so that columns we do not know can follow them.</summary>
internal sealed class RowOrigins(
    Side[] sides,
    List<Lineage<TaskState>> tasks,
    List<Lineage<TagRow>> tags,
    Snapshot result
)
{
    public IEnumerable<(long Own, long Merged)> Of(Side side, Table table) =>
        table switch
        {
            Table.Tasks => Pairs(tasks, side).Select(pair => (pair.Own.Row.Id, pair.Merged.Row.Id)),
            Table.Tags => Pairs(tags, side).Select(pair => (pair.Own.Id, pair.Merged.Id)),
            Table.Log => Pairs(tasks, side).SelectMany(pair => OfEntries(pair.Own.Log, pair.Merged.Log)),
            _ => OfLinks(side),
        };

    private static IEnumerable<(long, long)> OfEntries(Entry[] own, Entry[] merged)
    {
        var tally = new Tally(own, merged);
        while (tally.MoveNext())
        {
            for (var i = 0; i < Math.Min(tally.Count(0), tally.Count(1)); i++)
            {
                yield return (tally[0][i].Id, tally[1][i].Id);
            }
        }
    }

    private IEnumerable<(T Own, T Merged)> Pairs<T>(List<Lineage<T>> lineages, Side side)
        where T : class
    {
        var index = Array.IndexOf(sides, side);
        return lineages
            .Where(lineage => lineage.Versions[index] is not null && lineage.Result is not null)
            .Select(lineage => (lineage.Versions[index]!, lineage.Result!));
    }

    private IEnumerable<(long, long)> OfLinks(Side side)
    {
        var (taskIds, tagIds) = (Of(side, Table.Tasks).ToDictionary(), Of(side, Table.Tags).ToDictionary());
        return side.Rows.Links.Join(
            result.Links,
            link => (taskIds.GetValueOrDefault(link.TaskId), tagIds.GetValueOrDefault(link.TagId)),
            link => (link.TaskId, link.TagId),
            (own, merged) => (own.Id, merged.Id)
        );
    }
}
