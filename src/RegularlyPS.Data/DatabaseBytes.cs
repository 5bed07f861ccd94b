using RegularlyPS.Data.Disk;
using RegularlyPS.Data.Sqlite;

namespace RegularlyPS.Data;

/// <summary>A database as the bytes of a file.</summary>
internal static class DatabaseBytes
{
    /// <summary>
    /// The file just as it lies there. Never call this while a session has it open: that would lose its locks.
    /// </summary>
    public static byte[] Read(string path, Observer observer)
    {
        using var gate = new ProcessGate(path, observer);
        return FileWork.ReadAllBytes(path, observer);
    }

    /// <summary>The database as this transaction sees it, as a file that needs no -wal beside it.</summary>
    public static byte[] ToBytes(this DatabaseSession session)
    {
        var bytes = session.Connection.Serialize("main");
        DatabaseHeader.ClearWalMode(bytes);
        return bytes;
    }

    /// <summary>Writes <see cref="ToBytes"/> to a new file, which is as private as the database.</summary>
    public static void CopyTo(this DatabaseSession session, string path)
    {
        using var copy = TemporaryFile.Beside(path, session.ToBytes(), like: session.Path, session.Connection.Observer);
        copy.Publish();
    }
}
