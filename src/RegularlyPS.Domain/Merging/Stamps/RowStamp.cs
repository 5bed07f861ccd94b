using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>A completion that has another id in a phone's copy than in the database.</summary>
internal sealed record StampedRow(long TaskId, long Id, long IdInCopy);

/// <summary>
/// The stamp of a phone's copy, repeated in row ids, because an import that copies rows loses the id counters. The
/// newest completions of a few tasks are moved into the state's run of unused log ids, below the counter. So the log
/// counter of the next export shows how the phone imports:
/// <code>
/// | tasks with a period ....... | tasks of period 0 ....... | the state's counter .......
///   it dropped period-0 tasks     it copied all rows          it copied the file
/// </code>
/// </summary>
/// <param name="Counter">The log counter of the state.</param>
internal sealed record RowStamp(
    long Counter,
    int PhoneIndex,
    List<StampedRow> WithPeriod,
    List<StampedRow> OfPeriodZero
)
{
    // Each of the two groups leaves a phone room for a few thousand completions before the next begins.
    private const long GroupWidth = 3000;

    // The stamp outlasts the deletion of any few tasks or completions.
    private const int RowsInGroup = 8;

    // Each phone's copy starts this much further into a group.
    private const long CopyWidth = 32;

    public IEnumerable<StampedRow> Rows => WithPeriod.Concat(OfPeriodZero);

    /// <summary>The lowest id that a row stamp of this state can use.</summary>
    public static long Start(long counter) => counter - (2 * GroupWidth);

    /// <summary>Whether the run below the counter is free for a row stamp.</summary>
    public static bool Fits(long counter, long highestRowId) => Start(counter) - highestRowId >= Stamp.Tolerance;

    /// <param name="newest">Each task that has completions, with the highest id among them.</param>
    public static RowStamp Of(long counter, int phoneIndex, IEnumerable<(TaskRow Task, long Id)> newest)
    {
        phoneIndex %= Stamp.MostCopies;
        var byIsDropped = newest.OrderByDescending(row => row.Id).ToLookup(row => QuadrantTwoDo.Drops(row.Task));
        var highest = Start(counter) + (phoneIndex * CopyWidth) + RowsInGroup - 1;
        return new(
            counter,
            phoneIndex,
            Group(byIsDropped[false], highest),
            Group(byIsDropped[true], highest + GroupWidth)
        );

        static List<StampedRow> Group(IEnumerable<(TaskRow Task, long Id)> rows, long highest) =>
            [.. rows.Take(RowsInGroup).Select((row, rank) => new StampedRow(row.Task.Id, row.Id, highest - rank))];
    }

    /// <summary>The log rows of a file that lie in a state's run, where only a row stamp puts any.</summary>
    public static List<LogRow> RowsInRun(Snapshot file, long counter)
    {
        var rows = new List<LogRow>();
        var lowest = Start(counter) - Stamp.Tolerance;
        foreach (var (task, log) in file.Tasks)
        {
            foreach (var entry in log)
            {
                if (entry.Id > lowest && entry.Id <= counter)
                {
                    rows.Add(entry.ToRow(task.Id));
                }
            }
        }

        return rows;
    }

    /// <summary>The stamp of the state's copy that the file has imported, or null if it shows none.</summary>
    /// <param name="inRun">What <see cref="RowsInRun"/> gives for the state.</param>
    public static RowStamp? Read(Snapshot state, Snapshot file, List<LogRow> inRun)
    {
        var counter = state.Counters.Log;
        var newest = state
            .Tasks.Where(task => task.Log.Length > 0)
            .Select(task => (Task: task.Row, Id: task.HighestEntryId))
            .ToList();
        var offset = inRun.Select(row => row.Id).Append(file.Counters.Log).Min() - Start(counter);
        var phoneIndex = offset % GroupWidth / CopyWidth;
        if (offset < 0 || phoneIndex >= Stamp.MostCopies || !newest.TrueForAll(row => Fits(counter, row.Id)))
        {
            return null;
        }

        var stamp = Of(counter, (int)phoneIndex, newest);
        return stamp.Explains(state, file, inRun) ? stamp : null;
    }

    /// <summary>Whether a phone whose log counter is this low cannot have loaded the tasks of period 0.</summary>
    public bool ShowsDroppedTasks(long logCounter) => OfPeriodZero.Count > 0 && logCounter < OfPeriodZero[^1].IdInCopy;

    /// <summary>The id above which a phone that copied the rows numbers its own completions.</summary>
    public long HighestIdLoaded(long logCounter) =>
        (ShowsDroppedTasks(logCounter) ? WithPeriod : Rows).Select(row => row.IdInCopy).DefaultIfEmpty().Max();

    // The run may also hold the rows of a forgotten state, after a backup was restored.
    private bool Explains(Snapshot state, Snapshot file, List<LogRow> inRun)
    {
        var highestLoaded = HighestIdLoaded(file.Counters.Log);
        var loaded = inRun.FindAll(row => row.Id <= highestLoaded);
        if (loaded.Count > 0)
        {
            return loaded.TrueForAll(row =>
                Rows.Any(stamped => (stamped.IdInCopy, stamped.TaskId) == (row.Id, row.TaskId))
            );
        }

        return highestLoaded > 0 && file.Counters.Log >= highestLoaded && Rows.All(IsDeleted);

        bool IsDeleted(StampedRow row)
        {
            var day = Array.Find(state.LogOf(row.TaskId), entry => entry.Id == row.Id).Day;
            return file.FindTask(row.TaskId)?.IsLogged(day) != true;
        }
    }
}
