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

    /// <param name="condition">SQL that chooses the entries.</param>
    public static void Read(ObservedConnection connection, string condition, Action<LogRow> take) =>
        connection.Explain(() =>
        {
            foreach (var pack in Packs(connection, condition).Where(pack => pack.Length > 0))
            {
                Unpack(pack, take);
                connection.Observer.Pulse();
            }

            return true;
        });

    private static IEnumerable<string> Packs(ObservedConnection connection, string condition) =>
        connection.Query<string>(
            $"""
            WITH RECURSIVE packs(start) AS (
                SELECT min(rowid) FROM main.log
                UNION ALL
                SELECT (SELECT min(rowid) FROM main.log WHERE rowid >= start + @size) FROM packs WHERE start NOT NULL
            )
            SELECT (
                SELECT ifnull(group_concat(CAST(taskid AS INTEGER)) || ' ' || group_concat(entrydate, @separator), '')
                FROM main.log
                WHERE rowid >= start AND rowid < start + @size
                    AND taskid NOT NULL AND entrydate NOT NULL AND {condition}
            )
            FROM packs
            """,
            new { size = EntriesInPack, separator = $"{DateSeparator}" },
            buffered: false
        );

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
            var taskId = long.Parse(taskIds[idRange], CultureInfo.InvariantCulture);
            take(new LogRow(Id: 0, taskId, StoredDate.Parse(dates[dateRanges.Current]), Note: ""));
        }
    }
}
