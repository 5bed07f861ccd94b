using System.Globalization;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.History;

/// <summary>The last changes to a database, and the named memories that commands keep beside them.</summary>
internal sealed class ChangeHistory(Connection connection, HistoryFile file, KeptValues kept)
{
    private const long Limit = 100;

    /// <summary>The id of the change that this transaction has recorded, if any.</summary>
    public long? RecordedId { get; private set; }

    public long Count() => file.TryOpen() ? connection.Number("SELECT count(*) FROM history.changes") : 0;

    /// <summary>Newest first.</summary>
    public IReadOnlyList<RecordedChange> Read(int last)
    {
        file.RequireKnownFormat();
        return !file.TryOpen()
            ? []
            : connection.Query(
                "SELECT id, at, command, last_entry, content FROM history.changes ORDER BY id DESC LIMIT ?1",
                row =>
                    DateTimeOffset.TryParse(row.Text(1), CultureInfo.InvariantCulture, out var at)
                    && ChangeJson.Read(row.Bytes(4).ToArray()) is { } changes
                        ? new RecordedChange(row.Integer(0), at, row.Text(2), row.Integer(3), changes)
                        : throw Problems.HistoryDamaged(file.Path, row.Integer(0)).ToException(),
                (long)last
            );
    }

    /// <summary>Call before the changes are applied.</summary>
    public void Record(LabelledChanges labelled, string command, DateTimeOffset at, long lastEntryId)
    {
        file.OpenOrCreate();
        RecordedId = connection.Number(
            "INSERT INTO history.changes (at, command, last_entry, content) VALUES (?1, ?2, ?3, ?4) RETURNING id",
            at.ToString("O", CultureInfo.InvariantCulture),
            command,
            lastEntryId,
            ChangeJson.Write(labelled)
        );
        kept.Keep(RecordedId.Value, labelled.Changes);
        Delete("<=", connection.Number("SELECT id FROM history.changes ORDER BY id DESC LIMIT 1 OFFSET ?1", Limit));
    }

    /// <summary>Call after the inverse of these changes, newest first, is applied: restores the rest, and forgets them.</summary>
    public void TakeBack(IReadOnlyList<RecordedChange> undone)
    {
        foreach (var change in undone)
        {
            kept.Restore(change.Id);
            connection.Execute(
                "DELETE FROM history.memories WHERE name IN (SELECT name FROM history.replaced_memories WHERE change = ?1)",
                change.Id
            );
            connection.Execute(
                "INSERT INTO history.memories SELECT name, content FROM history.replaced_memories WHERE change = ?1 AND content NOT NULL",
                change.Id
            );
        }

        Delete(">=", undone[^1].Id);
    }

    public byte[]? ReadMemory(string name) =>
        file.TryOpen()
            ? connection
                .Query("SELECT content FROM history.memories WHERE name = ?1", row => row.Bytes(0).ToArray(), name)
                .FirstOrDefault()
            : null;

    /// <summary>A memory outlasts the limit on changes. Undoing the change that it was written with brings the previous one back.</summary>
    public void WriteMemory(string name, byte[] content)
    {
        file.OpenOrCreate();
        if (RecordedId is { } changeId)
        {
            connection.Execute(
                "INSERT OR IGNORE INTO history.replaced_memories VALUES (?1, ?2, (SELECT content FROM history.memories WHERE name = ?2))",
                changeId,
                name
            );
        }

        connection.Execute("INSERT OR REPLACE INTO history.memories VALUES (?1, ?2)", name, content);
    }

    private void Delete(string comparison, long changeId)
    {
        connection.Execute($"DELETE FROM history.changes WHERE id {comparison} ?1", changeId);
        connection.Execute($"DELETE FROM history.kept WHERE change {comparison} ?1", changeId);
        connection.Execute($"DELETE FROM history.replaced_memories WHERE change {comparison} ?1", changeId);
    }
}
