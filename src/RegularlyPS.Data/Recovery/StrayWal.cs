using Dapper;
using RegularlyPS.Data.Disk;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.Recovery;

/// <summary>
/// The -wal of an earlier export, after a newer one was copied over the database alone. SQLite would lay the old pages
/// over the new file. Nothing in either names the other, so we compare the database with its -wal and without.
/// </summary>
internal static class StrayWal
{
    public static bool LiesBeside(string path, DatabaseHeader header, Observer observer)
    {
        var wal = new FileInfo(SideFiles.Wal(path));
        if (!wal.Exists || wal.Length == 0)
        {
            return false;
        }

        if (!header.IsWal)
        {
            return true;
        }

        var isFileNewer = File.GetLastWriteTimeUtc(path) > wal.LastWriteTimeUtc;
        return WouldLoseWork(path, isFileNewer, observer) && !IsOpenElsewhere(path, observer);
    }

    /// <summary>False if the folder cannot be written, so that the file must be read without it.</summary>
    public static bool TrySetAside(string path, Observer observer)
    {
        var wal = SideFiles.Wal(path);
        var finding = $"'{wal}' is left from an earlier export: the database beside it has been replaced since.";
        try
        {
            var aside = SideFiles.SetAside(wal, "dead", observer);
            FileWork.Write(path, observer, () => File.Delete(SideFiles.WalIndex(path)));
            observer.Warn($"{finding} The database is used as it is, and the old file is set aside as '{aside}'.");
            return true;
        }
        catch (ProblemException exception) when (exception.Problem.Id == nameof(Problems.FileReadOnly))
        {
            observer.Warn($"{finding} The database is read as it is. Remove the old file when you can.");
            return false;
        }
    }

    private static bool WouldLoseWork(string path, bool isFileNewer, Observer observer)
    {
        // A database that cannot be read without the -wal is the one that the -wal belongs to.
        if (Content.TryRead(() => ObservedConnection.WithoutWal(path, observer)) is not { } alone)
        {
            return false;
        }

        if (Content.TryRead(() => ObservedConnection.WithUnsharedWal(path, observer)) is not { } withWal)
        {
            return true;
        }

        // Ids only rise, so a database is never ahead of its own -wal.
        if (alone.IsAheadOf(withWal))
        {
            return true;
        }

        // A newer date alone may come from the order in which the two were copied.
        var walOnlyAdds = alone.Rows.IsSubsetOf(withWal.Rows) && withWal.IsAheadOf(alone);
        return isFileNewer && !walOnlyAdds && !alone.Rows.SetEquals(withWal.Rows);
    }

    // A program that has the database open is in the middle of moving pages from one file to the other.
    private static bool IsOpenElsewhere(string path, Observer observer)
    {
        if (!File.Exists(SideFiles.WalIndex(path)))
        {
            return false;
        }

        using var probe = ObservedConnection.ForWriting(path, observer);
        return probe.IsWalShared();
    }

    /// <param name="Rows">Each row as one text, without what a tick or a reminder changes in a task.</param>
    internal sealed record Content(HashSet<string> Rows, Dictionary<string, long> HighestIds)
    {
        /// <summary>Null if the file is damaged, or lacks the app's tables.</summary>
        public static Content? TryRead(Func<ObservedConnection> open)
        {
            try
            {
                using var connection = open();
                return connection.QuickCheck() is null ? connection.Explain(() => Read(connection)) : null;
            }
            catch (ProblemException exception) when (exception.IsDamage() || exception.IsAboutSchema())
            {
                return null;
            }
        }

        public bool IsAheadOf(Content other) =>
            HighestIds.Any(table => table.Value > other.HighestIds.GetValueOrDefault(table.Key));

        private static Content Read(ObservedConnection connection)
        {
            var rows = connection.Query<string>(
                """
                SELECT printf('task %d %Q %Q %Q %Q', _id, name, period, firstdue, details) FROM tasks
                UNION ALL SELECT printf('log %d %Q %Q %Q', _id, taskid, entrydate, note) FROM log
                UNION ALL SELECT printf('tag %d %Q %Q', _id, tagname, position) FROM tags
                UNION ALL SELECT printf('link %d %Q %Q', _id, taskid, tagid) FROM tasktags
                """
            );
            var counters = connection.Query<Counter>(
                "SELECT ifnull(name, '') AS Name, ifnull(max(seq), 0) AS Highest FROM sqlite_sequence GROUP BY 1"
            );
            return new Content([.. rows], counters.ToDictionary(counter => counter.Name, counter => counter.Highest));
        }
    }

    internal sealed record Counter(string Name, long Highest);
}
