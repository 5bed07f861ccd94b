using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Where the rows of one file went, so that columns we do not know can follow them.</summary>
internal sealed class RowOrigins(Snapshot file, Snapshot result, Aliases aliases)
{
    private readonly Revision _own = Revision.Of(file, aliases);
    private readonly Revision _merged = Revision.Of(result, aliases);

    /// <summary>For each id in the file whose row is in the result, its id there.</summary>
    public Dictionary<long, long> Of(Table table) =>
        table switch
        {
            Table.Tasks => TaskPairs().ToDictionary(pair => pair.Own.Row.Id, pair => pair.Merged.Row.Id),
            Table.Tags => _own
                .Tags.Where(tag => _merged.Tags.ContainsKey(tag.Key))
                .ToDictionary(tag => tag.Value.Id, tag => _merged.Tags[tag.Key].Id),
            Table.Log => TaskPairs().SelectMany(pair => EntryPairs(pair.Own.Log, pair.Merged.Log)).ToDictionary(),
            _ => LinkPairs().DistinctBy(pair => pair.Own).ToDictionary(),
        };

    private static IEnumerable<(long Own, long Merged)> EntryPairs(Entry[] own, Entry[] merged)
    {
        var logs = new AlignedLogs(own, merged);
        return own.Take(logs.CommonStart)
            .Zip(merged)
            .Concat(logs.Remaining.SelectMany(group => group[0].Zip(group[1])))
            .Select(pair => (pair.First.Id, pair.Second.Id));
    }

    private IEnumerable<(TaskVersion Own, TaskVersion Merged)> TaskPairs() =>
        _own
            .Tasks.Where(task => _merged.Tasks.ContainsKey(task.Key))
            .Select(task => (task.Value, _merged.Tasks[task.Key]));

    private IEnumerable<(long Own, long Merged)> LinkPairs()
    {
        var (taskIds, tagIds) = (Of(Table.Tasks), Of(Table.Tags));
        return file.Links.Join(
            result.Links,
            link => (taskIds.GetValueOrDefault(link.TaskId), tagIds.GetValueOrDefault(link.TagId)),
            link => (link.TaskId, link.TagId),
            (own, merged) => (own.Id, merged.Id)
        );
    }
}
