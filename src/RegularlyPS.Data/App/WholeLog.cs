using System.Globalization;
using System.Runtime.CompilerServices;
using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>
/// Reads every column of every completion. As in <see cref="PackedLog"/>, SQLite joins the values of some thousands of
/// rows into one text, which is much quicker than fetching each row.
/// </summary>
internal static class WholeLog
{
    // A pack's texts then stay below the size at which .NET puts them on the large object heap.
    private const int IdsInPack = 2000;

    // ASCII's record separator.
    private const char Separator = '\u001E';

    /// <summary>
    /// The completions in id order. Null if a value does not pack: a NULL, an id that is no whole number, or a text
    /// with the separator in it.
    /// </summary>
    public static List<LogRow>? TryRead(ObservedConnection connection, int expectedCount) =>
        connection.Explain(() =>
        {
            var rows = new List<LogRow>(expectedCount);
            var start = connection.ExecuteScalar<long?>("SELECT min(rowid) FROM main.log");
            while (start is not null)
            {
                var pack = ReadPack(connection, start.Value);
                if (!TryUnpack(pack, rows))
                {
                    return null;
                }

                start = pack.Next;
                connection.Observer.ThrowIfCancelled();
            }

            return rows;
        });

    private static Pack ReadPack(ObservedConnection connection, long start) =>
        connection.QuerySingle<Pack>(
            """
            SELECT count(*) AS Count, (SELECT min(rowid) FROM main.log WHERE rowid > @last) AS Next,
                group_concat(_id) AS Ids, group_concat(taskid) AS TaskIds,
                group_concat(entrydate, @separator) AS Dates, group_concat(note, @separator) AS Notes
            FROM main.log WHERE rowid BETWEEN @start AND @last
            """,
            new
            {
                start,
                last = start + Math.Min(IdsInPack, long.MaxValue - Math.Max(start, 0)),
                separator = $"{Separator}",
            }
        );

    // A command reads the log once, which is over before the runtime would get round to optimising this.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryUnpack(Pack pack, List<LogRow> rows)
    {
        var ids = new Values(pack.Ids, ',');
        var taskIds = new Values(pack.TaskIds, ',');
        var dates = new Values(pack.Dates, Separator);
        var notes = new Values(pack.Notes, Separator);
        if (
            ids.Count != pack.Count
            || taskIds.Count != pack.Count
            || dates.Count != pack.Count
            || notes.Count != pack.Count
        )
        {
            return false;
        }

        for (var i = 0; i < pack.Count; i++)
        {
            if (
                !ids.TryNextNumber(out var id)
                || !taskIds.TryNextNumber(out var taskId)
                || (rows.Count > 0 && id <= rows[^1].Id)
            )
            {
                return false;
            }

            var row = new LogRow(id, taskId, StoredDate.Parse(dates.Next()), notes.Next().ToString());
            if (row.Note.Length == 0 || !MarkerNote.IsMarker(row.Note))
            {
                rows.Add(row);
            }
        }

        return true;
    }

    /// <param name="Next">The first row id of the next pack, if there is one.</param>
    internal sealed record Pack(long Count, long? Next, string? Ids, string? TaskIds, string? Dates, string? Notes);

    /// <summary>One column of a pack, read from left to right.</summary>
    private ref struct Values(string? text, char separator)
    {
        private ReadOnlySpan<char> _rest = text;

        public int Count { get; } = text is null ? 0 : text.AsSpan().Count(separator) + 1;

        public bool TryNextNumber(out long number) =>
            long.TryParse(Next(), NumberStyles.None, CultureInfo.InvariantCulture, out number);

        public ReadOnlySpan<char> Next()
        {
            var end = _rest.IndexOf(separator);
            var value = end < 0 ? _rest : _rest[..end];
            _rest = _rest[(end + 1)..];
            return value;
        }
    }
}
