using System.Globalization;
using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.History;

/// <summary>The last changes to a database, and the named memories that commands keep beside them.</summary>
internal sealed class ChangeHistory(ObservedConnection connection, HistoryFile file, RawValuesForUndo kept)
{
    private const long ChangesKept = 100;

    /// <summary>The id of the change that this transaction has recorded, if any.</summary>
    public long? RecordedId { get; private set; }

    public HistoryFile File => file;

    /// <summary>
    /// Changes that the database no longer has, since an export was copied over it. They are not listed.
    /// </summary>
    public HashSet<long> Lacked { get; } = [];

    public long Count() =>
        file.TryOpen() ? connection.Query<long>("SELECT id FROM history.changes").Count(id => !Lacked.Contains(id)) : 0;

    /// <summary>Newest first.</summary>
    public IReadOnlyList<RecordedChange> Read(int last) => Read(long.MaxValue, last, leftOut: Lacked);

    /// <summary>Newest first, whether or not the database still has them.</summary>
    public IReadOnlyList<RecordedChange> ReadUpTo(long newestId, int last) => Read(newestId, last, leftOut: []);

    private List<RecordedChange> Read(long newestId, int last, HashSet<long> leftOut)
    {
        file.RequireKnownFormat();
        if (!file.TryOpen())
        {
            return [];
        }

        var records = connection.Query<ChangeRecord>(
            """
            SELECT id, at, command, last_entry AS LastEntry, CAST(content AS BLOB) AS Content
            FROM history.changes WHERE id <= @newestId AND id NOT IN (SELECT value FROM json_each(@ids))
            ORDER BY id DESC LIMIT @last
            """,
            new
            {
                newestId,
                last,
                ids = SqlText.IdList(leftOut),
            }
        );
        return [.. records.Select(ToChange)];
    }

    /// <summary>Call before the changes are applied.</summary>
    public void Record(LabelledChanges labelled, string command, DateTimeOffset at, long lastEntryId)
    {
        file.OpenOrCreate();
        var changeId = connection.ExecuteScalar<long>(
            """
            INSERT INTO history.changes (at, command, last_entry, content) VALUES (@at, @command, @lastEntryId, @content)
            RETURNING id
            """,
            new
            {
                at = at.ToString("O", CultureInfo.InvariantCulture),
                command,
                lastEntryId,
                content = SqlText.Blob(ChangeJson.Write(labelled)),
            }
        );
        RecordedId = changeId;
        kept.Keep(changeId, labelled.Changes);

        var newestTooOld = connection.ExecuteScalar<long?>(
            "SELECT id FROM history.changes ORDER BY id DESC LIMIT 1 OFFSET @ChangesKept",
            new { ChangesKept }
        );
        if (newestTooOld is not null)
        {
            Forget(firstId: 0, lastId: newestTooOld.Value);
        }
    }

    /// <summary>
    /// Call after the inverse of these changes is applied. It restores what a change set cannot hold, and forgets them.
    /// </summary>
    public void TakeBack(IReadOnlyList<RecordedChange> newestFirst)
    {
        foreach (var change in newestFirst)
        {
            kept.Restore(change.Id);

            // A merge of the first release put the memory that it replaced aside.
            connection.Execute(
                """
                DELETE FROM history.memories
                WHERE name IN (SELECT name FROM history.replaced_memories WHERE change = @Id);
                INSERT INTO history.memories
                SELECT name, content FROM history.replaced_memories WHERE change = @Id AND content NOT NULL;
                """,
                new { change.Id }
            );
        }

        Forget(firstId: newestFirst[^1].Id, lastId: long.MaxValue);
    }

    public bool HasMemory(string name) =>
        file.TryOpen()
        && connection.ExecuteScalar<long>("SELECT count(*) FROM history.memories WHERE name = @name", new { name }) > 0;

    public byte[]? ReadMemory(string name)
    {
        if (!file.TryOpen())
        {
            return null;
        }

        return connection.ExecuteScalar<byte[]>(
            "SELECT CAST(content AS BLOB) FROM history.memories WHERE name = @name",
            new { name }
        );
    }

    /// <summary>A memory outlasts the limit on changes, and Undo.</summary>
    public void WriteMemory(string name, byte[] content)
    {
        file.OpenOrCreate();
        connection.Execute(
            "INSERT OR REPLACE INTO history.memories (name, content) VALUES (@name, @content)",
            new { name, content = SqlText.Blob(content) }
        );
    }

    public void DeleteMemory(string name) =>
        connection.Execute("DELETE FROM history.memories WHERE name = @name", new { name });

    private RecordedChange ToChange(ChangeRecord record)
    {
        var hasTime = DateTimeOffset.TryParse(record.At, CultureInfo.InvariantCulture, out var at);
        var content = ChangeJson.Read(record.Content);
        if (!hasTime || content is null)
        {
            throw Problems.HistoryDamaged(file.Path, record.Id).ToException();
        }

        return new RecordedChange(record.Id, at, record.Command, record.LastEntry, content);
    }

    public void Forget(long firstId, long lastId) =>
        connection.Execute(
            """
            DELETE FROM history.changes WHERE id BETWEEN @firstId AND @lastId;
            DELETE FROM history.kept WHERE change BETWEEN @firstId AND @lastId;
            DELETE FROM history.replaced_memories WHERE change BETWEEN @firstId AND @lastId;
            """,
            new { firstId, lastId }
        );

    internal sealed record ChangeRecord(long Id, string At, string Command, long LastEntry, byte[] Content);
}
