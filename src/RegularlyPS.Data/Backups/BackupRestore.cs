using RegularlyPS.Data.Disk;
using RegularlyPS.Data.History;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.Backups;

/// <summary>
/// Puts a backup in the place of a database. Wherever it is killed there is a database at the path, and the old one is
/// still a pair with its history: at the path until it is replaced, and under a dated name from then on.
/// </summary>
internal sealed class BackupRestore(string path, Observer observer)
{
    private readonly string _history = HistoryFile.PathFor(path);
    private readonly Stack<Action> _reversals = [];

    /// <summary>Gives the new name of the database that was replaced, or null if there was none.</summary>
    /// <param name="source">
    /// The zip, for errors to name. Without an old database, the new is as private as this.
    /// </param>
    public string? Run(Backup backup, string source)
    {
        FileWork.Write(path, observer, () => Directory.CreateDirectory(Path.GetDirectoryName(path)!));
        var like = File.Exists(path) ? path : source;
        using var database = TemporaryFile.Beside(path, backup.Database, like, observer);
        using var history = backup.History is null
            ? null
            : TemporaryFile.Beside(_history, backup.History, like, observer);
        RequireSound(database.Path, history?.Path, source);

        using var gate = new ProcessGate(path, observer);
        using var writeLock = WaitForWriters();
        var kept = SideFiles.DatedName(path, "before-restore");
        try
        {
            KeepSideFiles(kept);
            ReplaceDatabase(database.Path, kept);
            ReplaceHistory(history);
        }
        catch
        {
            Reverse();
            throw;
        }

        return File.Exists(kept) ? kept : null;
    }

    private static string[] JournalsOf(string database) =>
        [
            SideFiles.Journal(database),
            SideFiles.Wal(database),
            SideFiles.WalIndex(database),
            SideFiles.Journal(HistoryFile.PathFor(database)),
        ];

    private static bool IsAboutContent(ProblemException exception) => exception.Problem.Kind == ProblemKind.InvalidData;

    private void RequireSound(string database, string? history, string source)
    {
        Problem? problem;
        try
        {
            using var session = DatabaseSession.ForReading(database, observer);
            using var historyConnection = history is null ? null : ObservedConnection.WithoutWal(history, observer);
            var damage = session.Connection.FullCheck() ?? historyConnection?.FullCheck();
            problem = damage is null
                ? null
                : Problems.BackupDamaged(source, "a file in it does not pass SQLite's check");
        }
        catch (ProblemException exception) when (IsAboutContent(exception))
        {
            problem = exception.Problem.Id is nameof(Problems.NotSqlite) or nameof(Problems.NotRegularlyDatabase)
                ? Problems.NotBackup(source, "it holds no Regularly database")
                : Problems.BackupDamaged(source, "a file in it does not pass SQLite's check");
        }

        if (problem is not null)
        {
            throw problem.ToException();
        }
    }

    /// <summary>Gives the write lock, where it can be held while the file is renamed.</summary>
    private DatabaseSession? WaitForWriters()
    {
        if (!File.Exists(path))
        {
            return null;
        }

        try
        {
            var session = DatabaseSession.ForWriting(path, observer);
            if (!OperatingSystem.IsWindows())
            {
                return session;
            }

            // Windows renames no file that is open, which keeps writers out as well as a lock would.
            session.Dispose();
            return null;
        }
        catch (ProblemException exception) when (IsAboutContent(exception))
        {
            // A broken file is the best reason to restore, and nobody can be writing to it.
            return null;
        }
    }

    private void KeepSideFiles(string kept)
    {
        if (File.Exists(_history))
        {
            var keptHistory = HistoryFile.PathFor(kept);
            SideFiles.Copy(_history, keptHistory, observer);
            _reversals.Push(() => File.Delete(keptHistory));
        }

        // Only a broken database still has a journal or a -wal here. SQLite would play them into the new files.
        foreach (var (journal, aside) in JournalsOf(path).Zip(JournalsOf(kept)).Where(pair => File.Exists(pair.First)))
        {
            Do(() => File.Move(journal, aside), reversal: () => File.Move(aside, journal));
        }
    }

    private void ReplaceDatabase(string replacement, string kept)
    {
        if (!File.Exists(path))
        {
            Do(() => File.Move(replacement, path), reversal: () => File.Delete(path));
        }
        else if (OperatingSystem.IsWindows())
        {
            // On Windows, File.Replace is two renames, and a kill between them would leave nothing at the path.
            SideFiles.Copy(path, kept, observer);
            _reversals.Push(() => File.Delete(kept));
            Do(() => File.Move(replacement, path, overwrite: true), PutBack);
        }
        else
        {
            // Copying the file would open and close a second handle, and on POSIX that drops our lock on it.
            Do(() => File.Replace(replacement, path, kept), PutBack);
        }

        void PutBack() => File.Move(kept, path, overwrite: true);
    }

    private void ReplaceHistory(TemporaryFile? replacement)
    {
        if (replacement is null)
        {
            FileWork.Write(_history, observer, () => File.Delete(_history));
        }
        else
        {
            replacement.Publish(overwrite: true);
        }
    }

    private void Do(Action step, Action reversal)
    {
        FileWork.Write(path, observer, step);
        _reversals.Push(reversal);
    }

    // Not even Ctrl+C stops this.
    private void Reverse()
    {
        foreach (var reversal in _reversals)
        {
            FileWork.Write(path, Observer.Silent, reversal);
        }
    }
}
