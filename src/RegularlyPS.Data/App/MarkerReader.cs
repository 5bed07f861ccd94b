using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Data.App;

/// <summary>Finds the markers, and the completions that they hide, in as few scans of the log as will do.</summary>
internal sealed class MarkerReader(LogReader log)
{
    // More than a household logs in twenty years, and a few milliseconds to search.
    private const int NewestEntries = 30_000;

    // The first scan also fetches the resting tasks' recent completions: as many days as keep it near this many rows.
    private const int RecentRows = 200_000;

    /// <param name="isForListing">
    /// Only due dates matter. While no task's line moves one, a marker can only be left from a line that was just
    /// deleted on the phone, so the older part of a very long log is not searched.
    /// </param>
    public StoredMarkers TakeOff(List<TaskRow> tasks, bool isForListing)
    {
        var resting = tasks.Where(task => task.Intent.MovesDueDate).Select(task => task.Id).ToHashSet();
        var entries =
            resting.Count > 0
                ? log.ReadMarkersAndCompletions(resting, since: DaysAgo(RecentRows / resting.Count))
                : log.ReadMarkers(amongNewest: isForListing ? NewestEntries : null);
        var isMarker = entries.ToLookup(entry => MarkerNote.IsMarker(entry.Note));
        return StoredMarkers.TakeOff(tasks, [.. isMarker[true]], taskIds => NewestDays(taskIds, isMarker[false]));
    }

    private static DateOnly DaysAgo(int days) => DateOnly.FromDateTime(DateTime.Today).Plus(-days);

    private Dictionary<long, DateOnly> NewestDays(IReadOnlySet<long> taskIds, IEnumerable<LogRow> recent)
    {
        var newest = recent.NewestDays(upTo: DateOnly.MaxValue);
        var notRecent = taskIds.Where(id => !newest.ContainsKey(id)).ToHashSet();
        return newest.Concat(log.ReadOfTasks(notRecent).NewestDays(upTo: DateOnly.MaxValue)).ToDictionary();
    }
}
