using RegularlyPS.Data;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files;

/// <summary>
/// Where a sheet, report or backup goes. It is written whole or not at all, and never over a database or over a file
/// that a spreadsheet program has open.
/// </summary>
internal sealed record OutputFile(string Path, Action ThrowIfCancelled)
{
    /// <summary>Disregard the owner file that a spreadsheet program has left beside it.</summary>
    public bool Force { get; init; }

    /// <summary>The file whose permissions it gets, if not the one that it replaces.</summary>
    public string? AsPrivateAs { get; init; }

    /// <summary>The file at the path is known to be another app's backup, and no database of Regularly's.</summary>
    public bool MayReplaceSqlite { get; init; }

    public Observer Observer => Observer.CancelledBy(ThrowIfCancelled);

    public void Write(Action<Stream> write)
    {
        using var file = Prepare(write);
        file.PublishAsNewVersion();
    }

    /// <summary>Writes the content beside the destination, which stays as it is until that is published.</summary>
    public TemporaryFile Prepare(Action<Stream> write)
    {
        CheckReplaceable();
        return TemporaryFile.Beside(FinalTarget(Path), write, like: FinalTarget(AsPrivateAs ?? Path), Observer);
    }

    /// <summary>Throws unless a file can be put at the path.</summary>
    public void CheckReplaceable()
    {
        CheckNotDatabase();
        if (WhyNotReplaceable() is { } problem)
        {
            throw problem.ToException();
        }

        // Only Windows tells a program that reads the file from one that has it open for writing.
        var tolerated = OperatingSystem.IsWindows() ? FileShare.Read | FileShare.Delete : FileShare.None;
        if (File.Exists(Path))
        {
            FileWork.Write(Path, Observer, () =>
                File.OpenHandle(Path, FileMode.Open, FileAccess.Read, tolerated).Dispose()
            );
        }
    }

    /// <summary>For -NoClobber: throws if there is a file at the path.</summary>
    public void CheckAbsent()
    {
        if (File.Exists(Path))
        {
            const string Advice = "Choose another path, or leave out -NoClobber to replace it.";
            throw Problems.FileExists(Path, Advice).ToException();
        }
    }

    public void CheckNotDatabase()
    {
        if (!MayReplaceSqlite && File.Exists(Path) && DatabaseHeader.StartsFile(Path, Observer))
        {
            throw Problems.FileIsDatabase(Path).ToException();
        }
    }

    // Replacing a link would leave the file that it points to as it was.
    private static string FinalTarget(string path) =>
        File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path : path;

    // Excel locks a file on Windows only. It and LibreOffice also keep one of these beside it, which a crash leaves.
    private static string? OwnerFileOf(string path)
    {
        var (folder, name) = (System.IO.Path.GetDirectoryName(path), System.IO.Path.GetFileName(path));
        string[] names = [$"~${name}", $".~lock.{name}#"];
        return names.Select(ownerFile => System.IO.Path.Combine(folder!, ownerFile)).FirstOrDefault(File.Exists);
    }

    private Problem? WhyNotReplaceable()
    {
        if (Directory.Exists(Path))
        {
            return Problems.InvalidPath(Path, "it is a folder.");
        }

        if (!File.Exists(Path))
        {
            return Directory.Exists(System.IO.Path.GetDirectoryName(Path)) ? null : Problems.FolderNotFound(Path);
        }

        if (new FileInfo(Path).IsReadOnly)
        {
            return Problems.FileReadOnly(Path);
        }

        return !Force && OwnerFileOf(Path) is { } ownerFile ? Problems.FileInUse(Path, ownerFile) : null;
    }
}
