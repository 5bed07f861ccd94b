namespace RegularlyPS.Domain.Households;

/// <summary>The log of a household that is wholly in memory.</summary>
internal sealed class MemoryLog(IReadOnlyList<LogRow> entries, IReadOnlyDictionary<Table, long> highestIds) : ILogSource
{
    public IReadOnlyList<LogRow> ReadAll() => entries;

    public IReadOnlyList<LogRow> ReadOfTasks(IReadOnlySet<long> taskIds) =>
        [.. entries.Where(entry => taskIds.Contains(entry.TaskId))];

    public IReadOnlyList<LogRow> ReadEntries(IReadOnlySet<long> entryIds) =>
        [.. entries.Where(entry => entryIds.Contains(entry.Id))];

    public IReadOnlyList<LogRow> ReadCredited(IReadOnlySet<long> taskIds) => ReadOfTasks(taskIds);

    public void Skim(Action<LogRow> take)
    {
        foreach (var entry in entries)
        {
            take(entry);
        }
    }

    public long HighestId(Table table) => highestIds[table];
}
