namespace RegularlyPS.Domain.Merging;

/// <summary>
/// Several logs of one task, side by side. Entries are the same completion if they have the same day and note,
/// whatever their ids and whoever is credited. A log may hold one completion several times.
/// </summary>
internal sealed class AlignedLogs
{
    public AlignedLogs(params Entry[][] logs)
    {
        CommonStart = CountCommonStart(logs);
        var groups = new Dictionary<string, List<Entry>[]>();
        for (var i = 0; i < logs.Length; i++)
        {
            foreach (var entry in logs[i].AsSpan(CommonStart))
            {
                var completion = $"{entry.Day} {entry.WithoutCredit().Text}";
                if (!groups.TryGetValue(completion, out var group))
                {
                    groups[completion] = group = Array.ConvertAll(logs, _ => new List<Entry>());
                }

                group[i].Add(entry);
            }
        }

        Remaining = [.. groups.Values.OrderBy(group => First(group).Day)];
    }

    /// <summary>
    /// How many entries all the logs begin with. That is nearly all of them, and they need no more work.
    /// </summary>
    public int CommonStart { get; }

    /// <summary>
    /// A group for each later completion, oldest first. group[i] holds the entries that log i has for it.
    /// </summary>
    public IReadOnlyList<List<Entry>[]> Remaining { get; }

    public static Entry First(List<Entry>[] group) => group.First(entries => entries.Count > 0)[0];

    /// <summary>
    /// Pairs each entry with one of the others, or with null if none is left. Entries with equal credits pair first.
    /// </summary>
    public static Entry?[] Partners(List<Entry> entries, List<Entry> others)
    {
        var partners = new Entry?[entries.Count];
        var free = new List<Entry>(others);
        Pair((entry, other) => entry == other);
        Pair((entry, other) => entry.Text == other.Text);
        Pair((_, _) => true);
        return partners;

        void Pair(Func<Entry, Entry, bool> fit)
        {
            for (var i = 0; i < entries.Count; i++)
            {
                var found = partners[i] is null ? free.FindIndex(other => fit(entries[i], other)) : -1;
                if (found >= 0)
                {
                    partners[i] = free[found];
                    free.RemoveAt(found);
                }
            }
        }
    }

    private static int CountCommonStart(Entry[][] logs)
    {
        var first = logs[0];
        var count = first.Length;
        foreach (var log in logs.AsSpan(1))
        {
            var alike = 0;
            var most = Math.Min(count, log.Length);
            while (alike < most && log[alike].Day == first[alike].Day && log[alike].Text == first[alike].Text)
            {
                alike++;
            }

            count = alike;
        }

        // The common start never ends within a day, whose later entries may be copies of its earlier ones.
        while (count > 0 && IsWithinDay(logs, count))
        {
            count--;
        }

        return count;
    }

    private static bool IsWithinDay(Entry[][] logs, int index) =>
        Array.Exists(logs, log => index < log.Length && log[index].Day == log[index - 1].Day);
}
