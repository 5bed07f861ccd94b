using System.Runtime.CompilerServices;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>
/// All that due dates and turns need of the log, from one scan: the markers, and of some tasks the newest completion and
/// the newest of each credit.
/// </summary>
/// <param name="upTo">Completions after this day are left out.</param>
internal sealed class LogDigest(IReadOnlySet<long> taskIds, DateOnly upTo)
{
    private readonly Dictionary<long, Newest> _newestByTask = taskIds.ToDictionary(id => id, _ => new Newest());

    public List<LogRow> Markers { get; } = [];

    /// <summary>The entries from which the same digest can be made again.</summary>
    public IEnumerable<LogRow> Entries =>
        _newestByTask
            .Values.SelectMany(newest => newest.ByNote.Values.Append(newest.Entry))
            .Where(entry => entry.Date.Day is not null)
            .Concat(Markers)
            .DistinctBy(entry => entry.Id);

    /// <summary>Whether it has the newest completions of these tasks up to a day.</summary>
    public bool Covers(IReadOnlySet<long> ids, DateOnly day) =>
        day <= upTo && ids.All(id => _newestByTask.TryGetValue(id, out var newest) && !(newest.Entry.Date.Day > day));

    public Dictionary<long, DateOnly> NewestDays(IEnumerable<long> ids) =>
        ids.Select(id => _newestByTask[id].Entry).NewestDays(upTo);

    public List<LogRow> NewestCredits(IEnumerable<long> ids) =>
        [.. ids.SelectMany(id => _newestByTask[id].ByNote.Values)];

    /// <summary>Entries must come in the order of their ids, so that of two on one day the later stays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(LogRow entry)
    {
        var hasBracket = entry.Note.Length > 0;
        if (hasBracket && MarkerNote.IsMarker(entry.Note))
        {
            Markers.Add(entry);
            return;
        }

        if (entry.Date.Day is not { } day || day > upTo || !_newestByTask.TryGetValue(entry.TaskId, out var newest))
        {
            return;
        }

        newest.Entry = newest.Entry.Date.Day > day ? newest.Entry : entry;
        if (hasBracket && !(newest.ByNote.GetValueOrDefault(entry.Note).Date.Day > day))
        {
            newest.ByNote[entry.Note] = entry;
        }
    }

    private sealed class Newest
    {
        public LogRow Entry { get; set; }

        public Dictionary<string, LogRow> ByNote => field ??= [];
    }
}
