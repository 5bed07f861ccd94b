using RegularlyPS.Data.Disk;
using RegularlyPS.Data.History;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.Backups;

/// <summary>
/// Puts a backup in the place of a database. The old files are renamed, not overwritten, and stay a pair that opens.
/// </summary>
internal sealed class Restoration(string path, Observer observer)
{
    private readonly Stack<(string From, string To)> _moves = [];

    /// <summary>Gives the new name of the database that was replaced, or null if there was none.</summary>
    /// <param name="source">
    /// The zip, for errors to name. Without an old database, the new is as private as this.
    /// </param>
    public string? Run(Backup backup, string source)
    {
        FileWork.Write(path, observer, () => Directory.CreateDirectory(Path.GetDirectoryName(path)!));
        var like = File.Exists(path) ? path : source;
        using var database = TemporaryFile.Beside(path, backup.Database, like, observer);
        using var history = backup.History is null ? null : TemporaryFile.Beside(path, backup.History, like, observer);
        RequireSound(database.Path, history?.Path, source);

        using var gate = new ProcessGate(path, observer);
        using var writeLock = WaitForWriters();
        var kept = SideFiles.DatedName(path, "before-restore");
        try
        {
            // The database goes first and comes last, so that it never lies beside a history that is not its own.
            foreach (var (old, aside) in FilesOf(path).Zip(FilesOf(kept)).Where(pair => File.Exists(pair.First)))
            {
                Move(old, aside);
            }

            if (history is not null)
            {
                Move(history.Path, HistoryFile.PathFor(path));
            }

            Move(database.Path, path);
        }
        catch
        {
            MoveBack();
            throw;
        }

        return File.Exists(kept) ? kept : null;
    }

    private static string[] FilesOf(string database)
    {
        var history = HistoryFile.PathFor(database);
        return
        [
            database,
            SideFiles.Journal(database),
            SideFiles.Wal(database),
            SideFiles.WalIndex(database),
            history,
            SideFiles.Journal(history),
        ];
    }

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

    private void Move(string from, string to)
    {
        FileWork.Write(path, observer, () => File.Move(from, to));
        _moves.Push((from, to));
    }

    // Not even Ctrl+C stops this.
    private void MoveBack()
    {
        foreach (var (from, to) in _moves)
        {
            FileWork.Write(to, Observer.Silent, () => File.Move(to, from));
        }
    }
}
