using RegularlyPS.Data.History;
using RegularlyPS.Data.Sqlite;

namespace RegularlyPS.Data.Backups;

/// <summary>A database and its history file, if it has one, as they stood at one moment.</summary>
internal sealed record Backup(byte[] Database, byte[]? History)
{
    public static Backup Of(string path, Observer observer)
    {
        // No write can be committed while this is open, so none comes between the two files.
        using var session = DatabaseSession.ForReading(path, observer);

        // A damaged database is refused, since its backup could overwrite a sound one.
        session.Connection.RequireSound();

        var history = new HistoryFile(session.Connection, session.Path, forWriting: false);
        history.RequireKnownFormat();
        return new Backup(session.ToBytes(), history.TryOpen() ? session.Connection.Serialize("history") : null);
    }

    public static string HistoryName(string databaseName) => HistoryFile.PathFor(databaseName);
}
