using System.Globalization;
using System.Runtime.CompilerServices;
using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>
/// Reads only the task and the date of log entries. Fetching a row costs several times as much as finding it, so SQLite
/// packs some thousands of entries into each row, as text: their task ids, a space, and their dates.
/// </summary>
internal static class PackedLog
{
    /// <summary>A pack's text then stays below the size at which .NET puts it on the large object heap.</summary>
    private const int EntriesInPack = 2000;

    /// <summary>ASCII's record separator, since an unreadable date may well hold a comma.</summary>
    private const char DateSeparator = '\u001E';

    /// <summary>Stands in a pack for the date of an entry that is left out.</summary>
    private const string LeftOut = "?";

    /// <param name="isLeftOut">SQL for the entries that the caller will read itself.</param>
    /// <param name="taskIds">The tasks whose entries are wanted, if not all.</param>
    /// <returns>False if there are none, which saves the caller a scan of the log.</returns>
    public static bool Read(
        ObservedConnection connection,
        string isLeftOut,
        Action<LogRow> take,
        IReadOnlySet<long>? taskIds = null
    ) =>
        connection.Explain(() =>
        {
            var hasLeftOut = false;
            foreach (var pack in Packs(connection, isLeftOut, taskIds).Where(pack => pack.Length > 0))
            {
                hasLeftOut |= pack.Contains(LeftOut, StringComparison.Ordinal);
                Unpack(pack, take);
                connection.Observer.ThrowIfCancelled();
            }

            return hasLeftOut;
        });

    private static IEnumerable<string> Packs(
        ObservedConnection connection,
        string isLeftOut,
        IReadOnlySet<long>? taskIds
    )
    {
        var isWanted = taskIds is null ? "taskid NOT NULL" : "taskid IN (SELECT value FROM json_each(@ids))";
        return connection.Query<string>(
            $"""
            WITH RECURSIVE packs(start) AS (
                SELECT min(rowid) FROM main.log
                UNION ALL
                SELECT (SELECT min(rowid) FROM main.log WHERE rowid >= start + @size) FROM packs WHERE start NOT NULL
            )
            SELECT (
                SELECT ifnull(
                    group_concat(CAST(taskid AS INTEGER)) || ' '
                        || group_concat(CASE WHEN {isLeftOut} THEN '{LeftOut}' ELSE entrydate END, @separator),
                    ''
                )
                FROM main.log WHERE rowid >= start AND rowid < start + @size AND {isWanted} AND entrydate NOT NULL
            )
            FROM packs
            """,
            new
            {
                size = EntriesInPack,
                separator = $"{DateSeparator}",
                ids = SqlText.IdList(taskIds ?? Enumerable.Empty<long>()),
            },
            buffered: false
        );
    }

    // A command reads the log once, which is over before the runtime would get round to optimising this.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Unpack(ReadOnlySpan<char> pack, Action<LogRow> take)
    {
        var space = pack.IndexOf(' ');
        var taskIds = pack[..space];
        var dates = pack[(space + 1)..];
        var dateRanges = dates.Split(DateSeparator);
        foreach (var idRange in taskIds.Split(','))
        {
            dateRanges.MoveNext();
            var date = dates[dateRanges.Current];
            if (date is not LeftOut)
            {
                var taskId = long.Parse(taskIds[idRange], CultureInfo.InvariantCulture);
                take(new LogRow(Id: 0, taskId, StoredDate.Parse(date), Note: ""));
            }
        }
    }
}
