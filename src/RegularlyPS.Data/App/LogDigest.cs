using System.Runtime.CompilerServices;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>
/// All that due dates and turns need of the log, from one scan: the markers, and of some tasks the newest completion and
/// the newest of each credit.
/// </summary>
internal sealed class LogDigest
{
    private const string IsMarked = $"note <> '' AND instr(note, '{MarkerNote.Opening}')";

    private readonly Dictionary<long, Newest> _newestByTask;
    private readonly DateOnly _upTo;

    private LogDigest(IReadOnlySet<long> taskIds, DateOnly upTo)
    {
        _newestByTask = taskIds.ToDictionary(id => id, _ => new Newest());
        _upTo = upTo;
    }

    public List<LogRow> Markers { get; } = [];

    /// <param name="upTo">Completions after this day are left out.</param>
    /// <param name="markersFromRowId">The markers of other tasks are looked for from this row on.</param>
    public static LogDigest Read(ObservedConnection connection, IReadOnlySet<long> taskIds, DateOnly upTo, long markersFromRowId)
    {
        var digest = new LogDigest(taskIds, upTo);
        if (taskIds.Count == 0)
        {
            PackedLog.Read(connection, IsMarked, taskIds, digest.Take, firstRowId: markersFromRowId);
        }
        else
        {
            var isWanted = FormattableString.Invariant($"{LogReader.OfTasks} OR (rowid >= {markersFromRowId} AND {IsMarked})");
            PackedLog.Read(connection, isWanted, taskIds, digest.Take);
        }

        return digest;
    }

    /// <summary>Whether it has the newest completions of these tasks up to a day.</summary>
    public bool Covers(IReadOnlySet<long> taskIds, DateOnly upTo) =>
        upTo <= _upTo && taskIds.All(id => _newestByTask.TryGetValue(id, out var newest) && !(newest.Day > upTo));

    public Dictionary<long, DateOnly> NewestDays(IEnumerable<long> taskIds) =>
        taskIds.Where(id => _newestByTask[id].Day is not null).ToDictionary(id => id, id => _newestByTask[id].Day!.Value);

    public List<LogRow> NewestCredits(IEnumerable<long> taskIds) =>
        [.. taskIds.SelectMany(id => _newestByTask[id].ByNote.Values)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(LogRow entry)
    {
        var hasBracket = entry.Note.Length > 0;
        if (hasBracket && MarkerNote.IsMarker(entry.Note))
        {
            Markers.Add(entry);
            return;
        }

        if (entry.Date.Day is not { } day || day > _upTo || !_newestByTask.TryGetValue(entry.TaskId, out var newest))
        {
            return;
        }

        newest.Day = newest.Day > day ? newest.Day : day;

        // Entries come in the order of their ids, so of two on one day the later stays.
        if (hasBracket && !(newest.ByNote.GetValueOrDefault(entry.Note).Date.Day > day))
        {
            newest.ByNote[entry.Note] = entry;
        }
    }

    private sealed class Newest
    {
        public DateOnly? Day { get; set; }

        public Dictionary<string, LogRow> ByNote => field ??= [];
    }
}
