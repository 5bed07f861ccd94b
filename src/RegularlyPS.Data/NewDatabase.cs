using Dapper;
using Microsoft.Data.Sqlite;
using RegularlyPS.Data.App;
using RegularlyPS.Data.Disk;
using RegularlyPS.Data.History;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data;

/// <summary>Makes a database that appears whole or not at all, and never in place of another file.</summary>
internal static class NewDatabase
{
    /// <param name="template">A database to start from, whose unknown tables and columns the new one then has.</param>
    /// <param name="finish">Runs on the filled file before it is moved into place.</param>
    /// <param name="changesFrom">Gives what turns the template's rows into the content, if the caller knows that already.</param>
    public static void Create(
        string path,
        Household content,
        Observer observer,
        string? template = null,
        Action<ObservedConnection>? finish = null,
        Func<Household, ChangeSet?>? changesFrom = null
    )
    {
        CheckFree(path);
        using var temporary = TemporaryFile.Beside(path, content: [], like: template, observer);
        try
        {
            Fill(
                temporary.Path,
                present => changesFrom?.Invoke(present) ?? ChangeSet.Between(present, content),
                observer,
                template,
                finish
            );
        }
        catch (ProblemException exception)
            when (exception.InnerException is SqliteException cause && Equals(exception.Problem.Target, temporary.Path))
        {
            // The error is to name the file that the user knows.
            throw cause.ToProblem(path);
        }

        CheckFree(path);
        SetOldJournalsAside(path, observer);
        temporary.Publish();

        if (content.Tags.Any(tag => tag.Role != TagRole.None))
        {
            using var session = DatabaseSession.ForWriting(path, observer);
            session.WriteRoles(new TableChanges<TagRow>(content.Tags, [], []));
            session.Commit();
        }
    }

    /// <summary>Creates an empty database and its folder, unless it is there.</summary>
    public static void Ensure(string path, Observer observer)
    {
        try
        {
            FileWork.Write(path, observer, () => Directory.CreateDirectory(Path.GetDirectoryName(path)!));
            Create(path, Household.Empty, observer);
        }
        catch (ProblemException) when (File.Exists(path))
        {
            // Another process was quicker.
        }
    }

    /// <summary>The history of a deleted database is not that of a new one under its name.</summary>
    public static void SetOldHistoryAside(string path, Observer observer)
    {
        var history = HistoryFile.PathFor(path);
        if (File.Exists(history))
        {
            var aside = SideFiles.SetAside(history, "old", observer);
            observer.Warn($"The history of an earlier database of this name has been set aside as '{aside}'.");
        }
    }

    public static void CheckFree(string path)
    {
        if (Path.Exists(path))
        {
            throw Problems.FileExists(path, "A database is never overwritten: choose another path.").ToException();
        }

        if (!Directory.Exists(Path.GetDirectoryName(path)))
        {
            throw Problems.FolderNotFound(path).ToException();
        }
    }

    private static void Fill(
        string temporary,
        Func<Household, ChangeSet> changesFrom,
        Observer observer,
        string? template,
        Action<ObservedConnection>? finish
    )
    {
        using var connection = ObservedConnection.ForWriting(temporary, observer);
        if (template is not null)
        {
            using var source = DatabaseSession.ForReading(template, observer);
            source.Connection.CopyTo(connection);
        }

        // Until it is moved into place the file is nobody's, so it needs no journal. This also leaves WAL mode.
        connection.Execute("PRAGMA journal_mode = MEMORY");
        connection.Execute("BEGIN;");
        if (template is null)
        {
            AppSchema.Create(connection);
        }

        var present = new HouseholdReader(connection).Read(temporary, roles: new Dictionary<string, TagRole>());
        var today = DateOnly.FromDateTime(DateTime.Today);
        new ChangeWriter(connection).Apply(Markers.ToStore(present, changesFrom(present), today));
        finish?.Invoke(connection);
        connection.Execute("COMMIT;");
    }

    // SQLite would play a deleted database's journal into the new one.
    private static void SetOldJournalsAside(string path, Observer observer)
    {
        string[] journals = [SideFiles.Journal(path), SideFiles.Wal(path)];
        foreach (var journal in journals.Where(File.Exists))
        {
            SideFiles.SetAside(journal, "dead", observer);
        }
    }
}
