using System.Runtime.Versioning;
using System.Security.AccessControl;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files;

/// <summary>A file that appears whole or not at all: it is written beside its destination, then replaces it.</summary>
internal sealed class WholeFile : IDisposable
{
    private readonly string _path;
    private readonly string _temporary;
    private bool _isOnlyCopy;

    private WholeFile(string path)
    {
        _path = FinalTarget(path);
        _temporary = Path.Combine(Path.GetDirectoryName(_path)!, $".{Guid.NewGuid():N}.tmp");
    }

    /// <inheritdoc cref="Prepare"/>
    public static void Write(string path, Action<Stream> write, bool force = false, string? asPrivateAs = null)
    {
        using var file = Prepare(path, write, force, asPrivateAs);
        file.Publish();
    }

    /// <summary>Writes the content, leaving the destination alone until <see cref="Publish"/>.</summary>
    /// <param name="force">See <see cref="CheckReplaceable"/>.</param>
    /// <param name="asPrivateAs">The file whose permissions it gets, if not the one that it replaces.</param>
    public static WholeFile Prepare(string path, Action<Stream> write, bool force = false, string? asPrivateAs = null)
    {
        CheckReplaceable(path, force);
        var file = Guard(path, () => new WholeFile(path));
        try
        {
            return Guard(path, () => file.WriteTemporary(write, FinalTarget(asPrivateAs ?? path)));
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Throws unless a file can be put at the path. A database is never replaced.</summary>
    /// <param name="force">Disregard the owner file that a spreadsheet program has left beside it.</param>
    public static void CheckReplaceable(string path, bool force = false)
    {
        CheckNotDatabase(path);
        if (Guard(path, () => WhyNotReplaceable(path, force)) is { } problem)
        {
            throw problem.ToException();
        }
    }

    public static void CheckNotDatabase(string path)
    {
        if (File.Exists(path) && Guard(path, () => IsDatabase(path)))
        {
            throw Problems.FileIsDatabase(path).ToException();
        }
    }

    public void Publish() => Guard(_path, () => FileTrouble.Patiently(PutInPlace));

    public void Dispose()
    {
        try
        {
            if (!_isOnlyCopy && File.Exists(_temporary))
            {
                File.Delete(_temporary);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // A stray temporary file does no harm, and must not hide the error that led here.
        }
    }

    // Replacing a link would leave the file that it points to as it was.
    private static string FinalTarget(string path) =>
        File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path : path;

    private static Problem? WhyNotReplaceable(string path, bool force)
    {
        if (Directory.Exists(path))
        {
            return Problems.InvalidPath(path, "it is a folder.");
        }

        if (!File.Exists(path))
        {
            return Directory.Exists(Path.GetDirectoryName(path)) ? null : Problems.FolderNotFound(path);
        }

        if (new FileInfo(path).IsReadOnly)
        {
            return Problems.FileReadOnly(path);
        }

        if (!force && OwnerFileOf(path) is { } ownerFile)
        {
            return Problems.FileInUse(path, ownerFile);
        }

        WaitForWriters(path);
        return null;
    }

    private static bool IsDatabase(string path)
    {
        var signature = "SQLite format 3\0"u8;
        Span<byte> start = stackalloc byte[signature.Length];
        using var stream = FileTrouble.OpenToRead(path);
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start.SequenceEqual(signature);
    }

    // Excel locks a file on Windows only. It and LibreOffice also keep one of these beside it, which a crash leaves.
    private static string? OwnerFileOf(string path)
    {
        var (folder, name) = (Path.GetDirectoryName(path)!, Path.GetFileName(path));
        string[] ownerFiles = [Path.Combine(folder, $"~${name}"), Path.Combine(folder, $".~lock.{name}#")];
        return Array.Find(ownerFiles, File.Exists);
    }

    // Only Windows tells a program that reads the file from one that has it open for writing.
    private static void WaitForWriters(string path)
    {
        var tolerated = OperatingSystem.IsWindows() ? FileShare.Read | FileShare.Delete : FileShare.None;
        FileTrouble.Patiently(() => File.OpenHandle(path, FileMode.Open, FileAccess.Read, tolerated)).Dispose();
    }

    private static void CopyPermissions(string model, FileStream to)
    {
        try
        {
            if (OperatingSystem.IsWindows())
            {
                CopyAccessRules(model, to.Name);
            }
            else
            {
                File.SetUnixFileMode(to.SafeFileHandle, File.GetUnixFileMode(model));
            }
        }
        catch (Exception exception)
            when (exception is UnauthorizedAccessException or NotSupportedException or InvalidOperationException)
        {
            // Memory sticks and some network drives have no permissions for single files.
        }
    }

    [SupportedOSPlatform("windows")]
    private static void CopyAccessRules(string model, string path)
    {
        var rules = new FileInfo(model).GetAccessControl(AccessControlSections.Access);
        var copy = new FileSecurity();
        copy.SetSecurityDescriptorBinaryForm(rules.GetSecurityDescriptorBinaryForm(), AccessControlSections.Access);
        new FileInfo(path).SetAccessControl(copy);
    }

    private static T Guard<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception exception) when (FileFailure.OfWriting(path, exception) is { } problem)
        {
            throw problem.ToException(exception);
        }
    }

    // The permissions come first, so that the content is at no time open to more people than it was.
    private WholeFile WriteTemporary(Action<Stream> write, string model)
    {
        using var stream = new FileStream(_temporary, FileMode.CreateNew, FileAccess.ReadWrite);
        if (File.Exists(model))
        {
            CopyPermissions(model, stream);
        }

        write(stream);
        stream.Flush(flushToDisk: true);
        return this;
    }

    // Unlike Move, Replace keeps a file's creation time and attributes on Windows, and works while it is being read.
    private WholeFile PutInPlace()
    {
        if (File.Exists(_path))
        {
            try
            {
                File.Replace(_temporary, _path, destinationBackupFileName: null, ignoreMetadataErrors: true);
                return this;
            }
            catch (IOException exception)
            {
                // Windows can fail after it has removed the old file.
                _isOnlyCopy = !File.Exists(_path);
                if (FileFailure.IsHeld(exception))
                {
                    throw;
                }
            }
        }

        // There is no old file, or the drive cannot replace one.
        File.Move(_temporary, _path, overwrite: true);
        return this;
    }
}
