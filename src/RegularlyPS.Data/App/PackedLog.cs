using System.Globalization;
using System.Runtime.CompilerServices;
using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>
/// Reads the task and the date of log entries, and the id and the note of those whose note has a bracket, as markers and
/// credits do. Fetching a row costs several times as much as finding it, so SQLite packs some thousands of entries into
/// each row, as text: their task ids, a space, and the rest of each.
/// </summary>
/// <param name="condition">SQL for the entries that are wanted. It may use the list @ids.</param>
internal sealed class PackedLog(ObservedConnection connection, string condition, IEnumerable<long> ids)
{
    /// <summary>A pack's text then stays below the size at which .NET puts it on the large object heap.</summary>
    private const int EntriesInPack = 2000;

    // ASCII's separators of records and of units, since an unreadable date may well hold a comma.
    private const char BetweenEntries = '\u001E';
    private const char WithinEntry = '\u001F';

    /// <summary>Where the scan starts.</summary>
    public long FirstRowId { get; init; } = long.MinValue;

    /// <summary>Every entry comes with its id, which takes longer.</summary>
    public bool GivesAllIds { get; init; }

    public void Read(Action<LogRow> take) =>
        connection.Explain(() =>
        {
            // A log has the same few credits and markers over and over.
            var notes = new HashSet<string>(StringComparer.Ordinal);
            foreach (var pack in Packs().Where(pack => pack.Length > 0))
            {
                Unpack(pack, notes, take);
                connection.Observer.ThrowIfCancelled();
            }

            return true;
        });

    private IEnumerable<string> Packs() =>
        connection.Query<string>(
            $"""
            WITH RECURSIVE packs(start) AS (
                SELECT min(rowid) FROM main.log WHERE rowid >= @firstRowId
                UNION ALL
                SELECT (SELECT min(rowid) FROM main.log WHERE rowid >= start + @size) FROM packs WHERE start NOT NULL
            )
            SELECT (
                SELECT ifnull(
                    group_concat(CAST(ifnull(taskid, 0) AS INTEGER)) || ' ' || group_concat(
                        CASE WHEN note <> '' AND instr(note, '[')
                            THEN concat(entrydate, @within, ifnull(_id, 0), @within, replace(note, @between, ' '))
                            ELSE {(
                GivesAllIds ? "concat(entrydate, @within, ifnull(_id, 0))" : "ifnull(entrydate, '')"
            )}
                        END,
                        @between
                    ),
                    ''
                )
                FROM main.log WHERE rowid >= start AND rowid < start + @size AND ({condition})
            )
            FROM packs
            """,
            new
            {
                firstRowId = FirstRowId,
                size = EntriesInPack,
                between = $"{BetweenEntries}",
                within = $"{WithinEntry}",
                ids = SqlText.IdList(ids),
            },
            buffered: false
        );

    // A command reads the log once, which is over before the runtime would get round to optimising this.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Unpack(ReadOnlySpan<char> pack, HashSet<string> notes, Action<LogRow> take)
    {
        var knownNotes = notes.GetAlternateLookup<ReadOnlySpan<char>>();
        var taskIds = TakeUpTo(' ', ref pack);
        while (!taskIds.IsEmpty)
        {
            var taskId = long.Parse(TakeUpTo(',', ref taskIds), CultureInfo.InvariantCulture);
            var rest = TakeUpTo(BetweenEntries, ref pack);
            var date = StoredDate.Parse(TakeUpTo(WithinEntry, ref rest));
            var (id, note) = (0L, "");
            if (!rest.IsEmpty && long.TryParse(TakeUpTo(WithinEntry, ref rest), CultureInfo.InvariantCulture, out id))
            {
                if (!knownNotes.TryGetValue(rest, out note))
                {
                    notes.Add(note = rest.ToString());
                }
            }

            take(new LogRow(id, taskId, date, note));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<char> TakeUpTo(char separator, scoped ref ReadOnlySpan<char> text)
    {
        var end = text.IndexOf(separator);
        var taken = end < 0 ? text : text[..end];
        text = end < 0 ? [] : text[(end + 1)..];
        return taken;
    }
}
