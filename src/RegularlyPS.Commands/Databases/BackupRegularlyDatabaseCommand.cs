using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Data.Backups;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Files;
using RegularlyPS.Files.Backups;

namespace RegularlyPS.Commands.Databases;

[Cmdlet(VerbsData.Backup, "RegularlyDatabase", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class BackupRegularlyDatabaseCommand : PipelineCommand
{
    [Parameter(Position = 0), Alias("LiteralPath", "Destination"), ValidateNotNullOrEmpty]
    public string? Path { get; set; }

    [Parameter, ValidateNotNull, NoCompleter]
    public object? Password { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void End()
    {
        var password = Passwords.TextOf(Password);
        if (password == "")
        {
            throw Problems.EmptyPassword().ToException();
        }

        var databases = Batches().Databases();
        var target = Path is null ? null : Paths.Literal(Path);
        if (databases.Count > 1 && target is not null && !Directory.Exists(target))
        {
            throw Problems.InvalidPath(target, "a zip holds one database. Name a folder for several.").ToException();
        }

        foreach (var database in databases)
        {
            BackUp(database, ZipPathFor(database, target), password);
        }
    }

    /// <summary>
    /// Unless a file is named, the zip gets a dated name: in the folder named, or beside the database.
    /// </summary>
    private static string ZipPathFor(DatabaseLocation database, string? target)
    {
        if (target is not null && !Directory.Exists(target))
        {
            return target;
        }

        var folder = target ?? System.IO.Path.GetDirectoryName(database.Path)!;
        var name = System.IO.Path.GetFileNameWithoutExtension(database.Path);
        var time = DateTime.Now.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture);
        var path = System.IO.Path.Combine(folder, $"{name}-{time}.zip");
        for (var number = 2; File.Exists(path); number++)
        {
            path = System.IO.Path.Combine(folder, $"{name}-{time}-{number}.zip");
        }

        return path;
    }

    private void BackUp(DatabaseLocation database, string zipPath, string? password)
    {
        var backup = this.Observe(observer => Backup.Of(database.Path, observer));
        var zip = new OutputFile(zipPath, ThrowIfCancelled) { AsPrivateAs = database.Path };
        zip.CheckReplaceable();
        if (File.Exists(zipPath) && !Force)
        {
            throw Problems.FileExists(zipPath, "Choose another name, or use -Force to replace it.").ToException();
        }

        if (!ShouldProcess(zipPath, $"Back up '{database.Path}'"))
        {
            return;
        }

        var name = System.IO.Path.GetFileName(database.Path);
        List<ZippedFile> files = [new(name, backup.Database)];
        if (backup.History is not null)
        {
            files.Add(new ZippedFile(Backup.HistoryName(name), backup.History));
        }

        zip.Write(stream => BackupZip.Write(stream, files, password));
        Emit(InvokeProvider.Item.Get([zipPath], force: true, literalPath: true));
    }
}
