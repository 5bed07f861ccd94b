using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files;

/// <summary>A file that appears whole or not at all: it is written beside its destination, then moved over it.</summary>
internal sealed class WholeFile : IDisposable
{
    private readonly string _path;
    private readonly string _temporary;

    private WholeFile(string path)
    {
        // Replacing a link would leave the file it points to as it was.
        _path = (File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null) ?? path;
        _temporary = Path.Combine(Path.GetDirectoryName(_path)!, $".{Guid.NewGuid():N}.tmp");
    }

    public static void Write(string path, Action<Stream> write)
    {
        using var file = Prepare(path, write);
        file.Publish();
    }

    /// <summary>Writes the content, leaving the destination alone until <see cref="Publish"/>.</summary>
    public static WholeFile Prepare(string path, Action<Stream> write)
    {
        CheckReplaceable(path);
        var file = new WholeFile(path);
        try
        {
            Explain(path, () =>
            {
                using var stream = new FileStream(file._temporary, FileMode.CreateNew, FileAccess.ReadWrite);
                write(stream);
                stream.Flush(flushToDisk: true);
            });
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Throws unless a file can be put at the path. A database is never replaced.</summary>
    public static void CheckReplaceable(string path)
    {
        var problem =
            Directory.Exists(path) ? Problems.InvalidPath(path, "it is a folder.")
            : !Directory.Exists(Path.GetDirectoryName(path)) ? Problems.FolderNotFound(path)
            : !File.Exists(path) ? null
            : IsDatabase(path) ? Problems.FileIsDatabase(path)
            : new FileInfo(path).IsReadOnly ? Problems.FileReadOnly(path)
            : IsInUse(path) ? Problems.FileInUse(path)
            : null;
        if (problem is not null)
        {
            throw problem.ToException();
        }
    }

    public void Publish() => Explain(_path, () =>
        {
            if (!OperatingSystem.IsWindows() && File.Exists(_path))
            {
                File.SetUnixFileMode(_temporary, File.GetUnixFileMode(_path));
            }

            File.Move(_temporary, _path, overwrite: true);
        });

    public void Dispose()
    {
        if (File.Exists(_temporary))
        {
            File.Delete(_temporary);
        }
    }

    private static bool IsDatabase(string path)
    {
        var signature = "SQLite format 3\0"u8;
        Span<byte> start = stackalloc byte[signature.Length];
        try
        {
            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            return stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) == start.Length
                && start.SequenceEqual(signature);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // What cannot be looked at is not replaced.
            throw (exception is IOException ? Problems.FileInUse(path) : Problems.FileReadOnly(path)).ToException(
                exception
            );
        }
    }

    // Excel locks the file on Windows only; elsewhere it and LibreOffice leave an owner file beside it.
    private static bool IsInUse(string path)
    {
        var (folder, name) = (Path.GetDirectoryName(path)!, Path.GetFileName(path));
        if (File.Exists(Path.Combine(folder, $"~${name}")) || File.Exists(Path.Combine(folder, $".~lock.{name}#")))
        {
            return true;
        }

        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }

    private static void Explain(string path, Action write)
    {
        try
        {
            write();
        }
        catch (UnauthorizedAccessException exception)
        {
            throw Problems.FileReadOnly(path).ToException(exception);
        }
        catch (Exception exception) when (IsDiskFull(exception))
        {
            throw Problems.DiskFull(path).ToException(exception);
        }
        catch (IOException exception)
        {
            throw Problems.FileUnwritable(path, exception.Message).ToException(exception);
        }
    }

    // ENOSPC, and Windows' two codes for the same. .NET reports a file size limit (EFBIG) as a length out of range.
    private static bool IsDiskFull(Exception exception) =>
        (exception is IOException && (exception.HResult & 0xFFFF) is 28 or 39 or 112)
        || (
            exception is ArgumentOutOfRangeException { ParamName: "value" }
            && exception.Source == "System.Private.CoreLib"
            && exception.Message.Contains("file", StringComparison.OrdinalIgnoreCase)
        );
}
