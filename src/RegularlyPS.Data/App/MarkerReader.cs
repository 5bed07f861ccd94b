using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>Finds the markers, and the completions that they hide, with at most one scan of the log for each.</summary>
internal sealed class MarkerReader(LogReader log)
{
    // More than a household logs in twenty years, and two milliseconds to search.
    private const int NewestEntries = 30_000;

    /// <param name="isForListing">
    /// Only due dates matter. While no task's line moves one, a marker can only be left from a line that was just
    /// deleted on the phone, so the older part of a very long log is not searched.
    /// </param>
    public StoredMarkers TakeOff(List<TaskRow> tasks, bool isForListing)
    {
        var needsWholeLog = !isForListing || tasks.Exists(task => task.Extras.MovesDueDate);
        var isWorthScanning = needsWholeLog || log.MayHaveMarkerAmong(NewestEntries);
        var candidates = isWorthScanning ? log.ReadPossibleMarkers() : [];
        var isMarker = candidates.ToLookup(entry => MarkerNote.IsMarker(entry.Note));
        return StoredMarkers.TakeOff(tasks, [.. isMarker[true]], taskIds => NewestDays(taskIds, isMarker[false]));
    }

    /// <param name="lookalikes">Completions whose notes only begin as a marker's does.</param>
    private Dictionary<long, DateOnly> NewestDays(IReadOnlySet<long> taskIds, IEnumerable<LogRow> lookalikes)
    {
        var newest = lookalikes.NewestDays(upTo: DateOnly.MaxValue);
        log.SkimWithoutPossibleMarkers(taskIds, entry => newest.KeepNewer(entry, upTo: DateOnly.MaxValue));
        return newest;
    }
}
