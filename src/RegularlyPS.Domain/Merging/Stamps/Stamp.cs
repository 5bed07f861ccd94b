using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// Each state of the database leaves a run of ids unused. A phone that imports it carries on just above that run, and
/// any other phone does not, so an export shows what it has loaded even where the rows cannot. A database that has been
/// merged into skips log ids. Any other skips tag link ids, which lets a merge tell an export that was merely edited
/// with our cmdlets from one that has loaded a result that we have forgotten.
/// </summary>
internal static class Stamp
{
    /// <summary>More ids than a phone uses in years.</summary>
    public const long ShortestRun = 10_000;

    /// <summary>
    /// A phone leaves ids unused too, by deleting what it has just added, but never this many in a row.
    /// </summary>
    public const long Tolerance = 250;

    /// <summary>A <see cref="RowStamp"/> cuts a state's run into gaps, none of them shorter than this.</summary>
    public const long ShortestGap = 2000;

    /// <summary>So many phones get copies that differ. Their runs are all shorter than a state's.</summary>
    public const int MostCopies = (int)(ShortestRun / CopyStep) - 2;

    // The runs of copies are whole multiples of this.
    private const long CopyStep = 2 * Tolerance;

    /// <summary>The counters after a stamp, above all the given ones.</summary>
    /// <param name="fingerprint">
    /// Varies the length of the run, so that after a backup is restored, new stamps do not repeat the forgotten ones.
    /// </param>
    public static Counters Next(Counters counters, Table table, long highestSoFar, long fingerprint)
    {
        var start = Math.Max(counters[table], highestSoFar);
        var extra = (long)((ulong)Fingerprint.Mix(fingerprint, start) % ShortestRun);
        var stamp = start + ShortestRun + extra;
        return table == Table.Log ? counters with { Log = stamp } : counters with { Links = stamp };
    }

    /// <summary>
    /// The counter of tag links in the copy of a result that a trip writes for one phone. Each skips a run of its own,
    /// which tells the exports of phones apart even if they are swapped and alike.
    /// </summary>
    public static long OfCopy(long linkCounter, int phoneIndex) =>
        linkCounter + (CopyStep * (1 + (phoneIndex % MostCopies)));

    /// <summary>Whether a run of this many unused link ids is that of a copy.</summary>
    public static bool IsOfCopy(long run) => run is >= Tolerance and < ShortestRun;

    /// <summary>Of so many unused link ids, those that are not the run of a copy.</summary>
    public static long BeyondRunOfCopy(long unused) => IsOfCopy(unused) ? unused % CopyStep : unused;

    /// <summary>Whether the file has been a merge's result, or descends from one.</summary>
    public static bool ShowsMerge(Snapshot rows) => EndOfLastRun(rows, Table.Log, ShortestGap) > 0;

    /// <summary>The last id of the newest run of unused ids that is at least this long, or 0.</summary>
    public static long EndOfLastRun(Snapshot rows, Table table, long length = Tolerance)
    {
        var unused = rows.Counters[table] - (table == Table.Log ? rows.LogCount : rows.Links.Count);
        if (unused < length)
        {
            return 0;
        }

        var ids = table == Table.Log ? LogIds(rows) : [.. rows.Links.Select(link => link.Id)];
        var end = rows.Counters[table];
        for (var i = ids.Length - 1; i >= 0 && end - ids[i] < length; i--)
        {
            end = ids[i] - 1;
        }

        return end >= length ? end : 0;
    }

    private static long[] LogIds(Snapshot rows)
    {
        var ids = new long[rows.LogCount];
        var next = 0;
        foreach (var task in rows.Tasks)
        {
            foreach (var entry in task.Log)
            {
                ids[next++] = entry.Id;
            }
        }

        Array.Sort(ids);
        return ids;
    }
}
