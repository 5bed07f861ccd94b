using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Domain.Phones;

/// <summary>
/// Who ticked what before the first trip. Phones that share a tick once had the same file, so what only one of them has
/// from then on was ticked on it. Older ticks, and those of a phone that shares none, may be anybody's.
/// </summary>
internal static class OwnTicks
{
    /// <summary>For each file, the ids of the log entries that were made on its phone.</summary>
    public static List<HashSet<long>> Of(IEnumerable<Snapshot> files)
    {
        var logs = files.Select(TicksOf).ToList();
        var holders = logs.SelectMany(log => log.Select(tick => tick.Key).Distinct())
            .CountBy(key => key)
            .ToDictionary();
        return logs.ConvertAll(log =>
        {
            var byIsShared = log.ToLookup(tick => holders[tick.Key] > 1);
            var newestShared = byIsShared[true].Max(tick => (int?)tick.Day);
            return byIsShared[false].Where(tick => tick.Day >= newestShared).Select(tick => tick.Id).ToHashSet();
        });
    }

    private static List<Tick> TicksOf(Snapshot file)
    {
        var household = file.ToHousehold();
        var ticks =
            from task in file.Tasks
            let chore = ChoreOf(task.Row, household)
            from entry in task.Log
            where entry.Day != Entry.NoDay
            select new Tick(entry.Id, chore, entry.Day);
        return [.. ticks];
    }

    // Phones number their tasks apart, so a chore is known by its name, and among namesakes by its tags.
    private static string ChoreOf(TaskRow task, Household household)
    {
        var tags = household.TasksNamed(task.Name).Skip(1).Any() ? household.TagsOf(task.Id) : [];
        var names = tags.Select(tag => tag.Name).Order(Names.Comparer).Prepend(task.Name);
        return string.Join('\n', names.Select(Names.Normalize)).ToUpperInvariant();
    }

    private sealed record Tick(long Id, string Chore, int Day)
    {
        public (string, int) Key => (Chore, Day);
    }
}
