using System.Buffers.Binary;
using Dapper;
using RegularlyPS.Data.Disk;
using RegularlyPS.Data.History;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.Recovery;

/// <summary>
/// Recovery from a killed write. SQLite would roll its journal back onto whatever file now has the name,
/// even a newer export, so the file is copied first.
/// </summary>
internal static class DeadJournal
{
    public static void Recover(string path, Observer observer)
    {
        if (LiesBeside(path, observer))
        {
            RecoverDatabase(path, observer);
        }

        var history = HistoryFile.PathFor(path);
        if (LiesBeside(history, observer))
        {
            RollBack(history, observer);
        }
    }

    /// <summary>A commit of two files that is killed at its very start leaves a file that SQLite never removes. Call under the write lock.</summary>
    public static void DeleteStraySuperJournals(string path)
    {
        var prefix = path + "-mj";
        foreach (
            var stray in Directory
                .GetFiles(Path.GetDirectoryName(path)!, "*-mj?????????", new EnumerationOptions())
                .Where(file => file.StartsWith(prefix, StringComparison.Ordinal))
        )
        {
            SideFiles.Explain(path, () => File.Delete(stray));
        }
    }

    public static string PathFor(string path) => path + "-journal";

    public static bool MayLieBeside(string path) => File.Exists(PathFor(path));

    private static void RecoverDatabase(string path, Observer observer)
    {
        if (new FileInfo(path).IsReadOnly)
        {
            throw Problems.DatabaseNeedsRecovery(path).ToException();
        }

        var copy = SideFiles.KeepCopy(path, "before-recovery");
        if (IsOfAnotherFile(path))
        {
            SideFiles.SetAside(PathFor(path), "dead");
            observer.Warn(
                $"A write to '{path}' was cut off, and the file has been replaced since. It is used as it is, and a copy is kept as '{copy}'."
            );
        }
        else
        {
            observer.Warn(
                $"A write to '{path}' was cut off, and has been cleaned up. If you have put a new export there since, use the copy of the file as it was found: '{copy}'."
            );
            RollBack(path, observer);
        }
    }

    // A read-only connection tells a dead journal from a live one without acting on it.
    private static bool LiesBeside(string path, Observer observer)
    {
        if (!MayLieBeside(path) || !File.Exists(path))
        {
            return false;
        }

        try
        {
            using var probe = ObservedConnection.ForReading(path, observer);
            probe.Execute("PRAGMA schema_version");
            return false;
        }
        catch (ProblemException exception) when (exception.NeedsRollback() || exception.IsDamage())
        {
            return exception.NeedsRollback();
        }
    }

    private static void RollBack(string path, Observer observer)
    {
        using var connection = ObservedConnection.ForWriting(path, observer);
        connection.Execute("PRAGMA schema_version");
    }

    // The journal holds the first page as it was. A commit adds one to the change counter there, so any other value is another file's.
    // The layout is that of "The Rollback Journal" in SQLite's file format.
    private static bool IsOfAnotherFile(string path)
    {
        byte[] journal;
        try
        {
            journal = File.ReadAllBytes(PathFor(path));
        }
        catch (IOException)
        {
            return false;
        }

        long Number(long offset) =>
            offset + 4 <= journal.Length ? BinaryPrimitives.ReadUInt32BigEndian(journal.AsSpan((int)offset)) : 0;
        var (records, start, recordSize) = (Number(8), Number(20), Number(24) + 8);
        for (
            var offset = start;
            offset + recordSize <= Math.Min(journal.Length, start + (records * recordSize));
            offset += recordSize
        )
        {
            if (Number(offset) == 1)
            {
                return DatabaseHeader.Read(path).ChangeCounter - Number(offset + 4 + DatabaseHeader.ChangeCounterOffset)
                    is not (0 or 1);
            }
        }

        return false;
    }
}
