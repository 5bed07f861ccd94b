using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Data.Backups;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Files.Backups;

namespace RegularlyPS.Commands.Databases;

[Cmdlet(VerbsData.Restore, "RegularlyDatabase", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyDatabase))]
public sealed class RestoreRegularlyDatabaseCommand : DatabaseCommand
{
    private readonly List<string> _zips = [];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true), Alias("LiteralPath"), SupportsWildcards]
    public string Path { get; set; } = "";

    [Parameter, ValidateNotNull, NoCompleter]
    public object? Password { get; set; }

    private protected override void Process() => _zips.Add(Paths.One(Path));

    private protected override void End()
    {
        if (_zips.Count > 1)
        {
            throw Problems.InvalidPath(_zips[1], "only one backup can be restored at a time.").ToException();
        }

        if (_zips is [var zip])
        {
            Restore(zip, Location);
        }
    }

    // Entries other than the database and its history are ignored, such as the "._" files of macOS.
    private static IEnumerable<string> DatabaseAndHistory(IReadOnlyList<string> names, string zip)
    {
        var visible = names.Where(name => !System.IO.Path.GetFileName(name).StartsWith("._", StringComparison.Ordinal));
        var withHistory = visible.Where(name => names.Contains(Backup.HistoryName(name))).ToList();
        return (withHistory, visible.ToList()) switch
        {
            ([var database], _) => [database, Backup.HistoryName(database)],
            ([], [var database]) => [database],
            _ => throw Problems.NotBackup(zip, "it does not hold just one database and its history").ToException(),
        };
    }

    private void Restore(string zip, DatabaseLocation database)
    {
        var files = Unpack(zip, Passwords.CandidatesFor(Password));
        var backup = new Backup(Database: files[0].Content, History: files.ElementAtOrDefault(1)?.Content);
        RequirePlaceFor(database, zip);
        if (database.IsMissingDefault)
        {
            WriteWarning(DatabaseAccess.NoDatabaseWarning(database, isCreated: true));
        }

        var question = Approval.IsNeeded(this) ? Question(zip, database) : $"Restore '{database.Path}' from '{zip}'";
        if (!ShouldProcess(question, question, $"Restore '{database.Path}'?"))
        {
            return;
        }

        var kept = this.Observe(observer => new BackupRestore(database.Path, observer).Run(backup, zip));
        if (kept is not null)
        {
            Tell($"The database that was there is kept as '{kept}'.");
        }

        WriteObject(GetRegularlyDatabaseCommand.Describe(this, database));
    }

    private IReadOnlyList<ZippedFile> Unpack(string zip, IReadOnlyList<string?> passwords)
    {
        try
        {
            return this.Observe(observer =>
                BackupZip.Read(zip, passwords[0], names => DatabaseAndHistory(names, zip), observer)
            );
        }
        catch (ProblemException) when (passwords.Count > 1)
        {
            return Unpack(zip, [.. passwords.Skip(1)]);
        }
    }

    private string Question(string zip, DatabaseLocation database) =>
        File.Exists(database.Path)
            ? $"Replace '{database.Path}' ({Contents(database)}) and its history with the backup '{zip}', "
                + $"and keep them as '{System.IO.Path.GetFileName(database.Path)}.before-restore-<time>'"
            : $"Create '{database.Path}' from the backup '{zip}'";

    private string Contents(DatabaseLocation database)
    {
        try
        {
            return this.ReadUnchecked(database, session =>
                $"{Wording.Count(session.Household.Tasks.Count, "task")}, "
                + Wording.Count(session.CountCompletions(), "completion")
            );
        }
        catch (ProblemException)
        {
            return "which cannot be read";
        }
    }

    private static void RequirePlaceFor(DatabaseLocation database, string zip)
    {
        if (Directory.Exists(database.Path))
        {
            throw Problems.InvalidPath(database.Path, "it is a folder.").ToException();
        }

        if (Paths.Comparer.Equals(database.Path, zip))
        {
            throw Problems.InvalidPath(database.Path, "it is the backup itself.").ToException();
        }

        if (!database.IsMissingDefault && !Directory.Exists(System.IO.Path.GetDirectoryName(database.Path)))
        {
            throw Problems.FolderNotFound(database.Path).ToException();
        }
    }
}
