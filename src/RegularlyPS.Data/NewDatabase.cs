using Dapper;
using Microsoft.Data.Sqlite;
using RegularlyPS.Data.App;
using RegularlyPS.Data.Disk;
using RegularlyPS.Data.History;
using RegularlyPS.Data.Recovery;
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
    public static void Create(
        string path,
        Household content,
        Observer observer,
        string? template = null,
        Action<ObservedConnection>? finish = null
    )
    {
        CheckFree(path);
        var temporary = Path.Combine(Path.GetDirectoryName(path)!, $".{Guid.NewGuid():N}.tmp");
        try
        {
            // Made here, so that a folder that cannot be written is named as the cause.
            SideFiles.Explain(path, () => File.WriteAllBytes(temporary, []));
            Fill(temporary, content, observer, template, finish);
            Publish(temporary, path);
        }
        catch (ProblemException exception)
            when (exception.InnerException is SqliteException cause && Equals(exception.Problem.Target, temporary))
        {
            throw cause.ToProblem(path);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }

        if (content.Tags.Any(tag => tag.Role != TagRole.None))
        {
            using var session = DatabaseSession.ForWriting(path, observer);
            session.WriteRoles(new TableChanges<TagRow>(content.Tags, [], []));
            session.Commit();
        }
    }

    /// <summary>Creates an empty database and its folder, unless it is there or another process is quicker.</summary>
    public static void Ensure(string path, Observer observer)
    {
        try
        {
            SideFiles.Explain(path, () => Directory.CreateDirectory(Path.GetDirectoryName(path)!));
            Create(path, Household.Empty, observer);
        }
        catch (ProblemException) when (File.Exists(path)) { }
    }

    /// <summary>The history of a deleted database is not that of a new one under its name.</summary>
    public static void SetOldHistoryAside(string path, Observer observer)
    {
        var history = HistoryFile.PathFor(path);
        if (File.Exists(history))
        {
            var aside = SideFiles.SetAside(history, "old");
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
        Household content,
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
        new ChangeWriter(connection).Apply(Markers.ToStore(present, ChangeSet.Between(present, content), today));
        finish?.Invoke(connection);
        connection.Execute("COMMIT;");
    }

    private static void Publish(string temporary, string path)
    {
        CheckFree(path);

        // SQLite would play a deleted database's journal into the new one.
        foreach (var leftover in new[] { DeadJournal.PathFor(path), path + "-wal" }.Where(File.Exists))
        {
            SideFiles.SetAside(leftover, "dead");
        }

        SideFiles.Explain(path, () => File.Move(temporary, path, overwrite: false));
    }
}
