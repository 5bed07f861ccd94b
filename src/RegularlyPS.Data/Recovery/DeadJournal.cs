using Dapper;
using RegularlyPS.Data.Disk;
using RegularlyPS.Data.History;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.Recovery;

/// <summary>
/// Recovery from a killed write. SQLite would roll its journal back onto whatever file now has the name, even a newer
/// export, so the file is copied first.
/// </summary>
internal static class DeadJournal
{
    // A super-journal is named after the database, with this and nine random characters.
    private const string SuperJournalMark = "-mj";

    public static bool MayLieBeside(string path) => File.Exists(SideFiles.Journal(path));

    public static void Recover(string path, Observer observer)
    {
        if (ReadIfDead(path, observer) is { } journal)
        {
            RecoverDatabase(path, journal, observer);
        }

        var history = HistoryFile.PathFor(path);
        if (ReadIfDead(history, observer) is { } historyJournal)
        {
            Settle(history, historyJournal, databasePath: path, observer);
        }
    }

    /// <summary>
    /// A commit of two files that is killed at its very start leaves a file that SQLite never removes. Call this under
    /// the write lock, when no super-journal can be in use.
    /// </summary>
    public static void DeleteStraySuperJournals(string path, Observer observer) => FileWork.Write(path, observer, () =>
        {
            var folder = Path.GetDirectoryName(path)!;
            foreach (var file in Directory.GetFiles(folder, $"*{SuperJournalMark}?????????", new EnumerationOptions()))
            {
                if (file.StartsWith(path + SuperJournalMark, StringComparison.Ordinal))
                {
                    File.Delete(file);
                }
            }
        });

    // A read-only connection tells a dead journal from a live one without acting on it.
    private static JournalFile? ReadIfDead(string path, Observer observer)
    {
        if (!MayLieBeside(path) || !File.Exists(path))
        {
            return null;
        }

        try
        {
            using var probe = ObservedConnection.ForReading(path, observer);
            probe.Execute("PRAGMA schema_version");
            return null;
        }
        catch (ProblemException exception) when (exception.IsDamage())
        {
            return null;
        }
        catch (ProblemException exception) when (exception.NeedsRollback())
        {
            return ReadUnlessGone(SideFiles.Journal(path), observer);
        }
    }

    // Another command may have been quicker to recover.
    private static JournalFile? ReadUnlessGone(string journalPath, Observer observer)
    {
        try
        {
            return new JournalFile(FileWork.ReadAllBytes(journalPath, observer));
        }
        catch (ProblemException) when (!File.Exists(journalPath))
        {
            return null;
        }
    }

    private static void RecoverDatabase(string path, JournalFile journal, Observer observer)
    {
        if (new FileInfo(path).IsReadOnly)
        {
            throw Problems.DatabaseNeedsRecovery(path).ToException();
        }

        var copy = SideFiles.KeepCopy(path, "before-recovery", observer);
        var isRolledBack = Settle(path, journal, databasePath: path, observer);
        observer.Warn(
            isRolledBack
                ? $"A write to '{path}' was cut off, and has been cleaned up. "
                    + $"If you have put a new export there since, use the copy of the file as it was found: '{copy}'."
                : $"A write to '{path}' was cut off, and the file has been replaced since. "
                    + $"It is used as it is, and a copy is kept as '{copy}'."
        );
    }

    /// <summary>Rolls the file back. False if the journal is another file's, and is set aside instead.</summary>
    private static bool Settle(string path, JournalFile journal, string databasePath, Observer observer)
    {
        if (IsOfAnotherFile(journal, path, observer))
        {
            SideFiles.SetAside(SideFiles.Journal(path), "dead", observer);
            return false;
        }

        if (HasSuperJournalMoved(journal, databasePath))
        {
            FileWork.Write(path, observer, () =>
            {
                using var file = FileWork.Open(SideFiles.Journal(path), FileAccess.Write);
                file.SetLength(journal.SuperJournalOffset);
                file.Flush(flushToDisk: true);
            });
        }

        using var connection = ObservedConnection.ForWriting(path, observer);
        connection.Execute("PRAGMA schema_version");
        return true;
    }

    // A commit adds one to the change counter, so the journal's own file has the old value or the next.
    private static bool IsOfAnotherFile(JournalFile journal, string path, Observer observer)
    {
        try
        {
            var step = DatabaseHeader.TryRead(path, observer)?.ChangeCounter - journal.OldChangeCounter();
            return step is not (null or 0 or 1);
        }
        catch (ProblemException exception) when (exception.Problem.Kind == ProblemKind.InvalidData)
        {
            // A history file that was killed in its very first write has no header yet.
            return false;
        }
    }

    // A commit is done when its super-journal is gone, and a journal names that by its full path. If the folder has
    // been renamed, SQLite would take half a commit for done. Without the name, the journal is always rolled back.
    private static bool HasSuperJournalMoved(JournalFile journal, string databasePath)
    {
        var named = journal.SuperJournal ?? "";
        var markAt = named.LastIndexOf(SuperJournalMark, StringComparison.Ordinal);
        if (markAt < 0)
        {
            return false;
        }

        var beside = databasePath + named[markAt..];
        return beside != named && File.Exists(beside);
    }
}
