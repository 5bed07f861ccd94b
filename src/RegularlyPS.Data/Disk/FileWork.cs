using System.Diagnostics;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.Disk;

/// <summary>
/// Runs an operation on a file. It waits a little while another program holds the file, and fails with our errors.
/// </summary>
internal static class FileWork
{
    private const FileShare SharedWithAll = FileShare.ReadWrite | FileShare.Delete;

    // A sync client or a virus scanner lets go within this time. Excel does not.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    /// <summary>Throws unless there is a file at the path.</summary>
    public static void RequireFile(string path)
    {
        if (!File.Exists(path))
        {
            var problem = Directory.Exists(path)
                ? Problems.InvalidPath(path, "it is a folder.")
                : Problems.FileNotFound(path);
            throw problem.ToException();
        }
    }

    public static T Read<T>(string path, Observer observer, Func<T> read)
    {
        try
        {
            return Patiently(observer, read);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw WhyUnreadable(path, exception).ToException(exception);
        }
    }

    /// <param name="path">The file that an error names.</param>
    public static void Write(string path, Observer observer, Action write)
    {
        try
        {
            Patiently(observer, () =>
            {
                write();
                return true;
            });
        }
        catch (Exception exception) when (FileFailure.OfWriting(path, exception) is { } problem)
        {
            throw problem.ToException(exception);
        }
    }

    /// <summary>
    /// Call before SQLite opens a file. On Windows, SQLite mistakes a file that another program holds for a read-only
    /// or broken one.
    /// </summary>
    public static void WaitUntilFree(string path, bool forWriting, Observer observer)
    {
        if (!OperatingSystem.IsWindows() || !File.Exists(path))
        {
            return;
        }

        var access = forWriting && !new FileInfo(path).IsReadOnly ? FileAccess.ReadWrite : FileAccess.Read;
        try
        {
            Patiently(observer, () => Open(path, access)).Dispose();
        }
        catch (IOException exception) when (FileFailure.IsHeld(exception))
        {
            throw Problems.FileInUse(path).ToException(exception);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The failure is not a lock. SQLite will meet the same failure, and its error names the cause.
        }
    }

    /// <summary>Opens a file without keeping anybody else from it.</summary>
    public static FileStream Open(string path, FileAccess access = FileAccess.Read) =>
        new(path, FileMode.Open, access, SharedWithAll, bufferSize: 0);

    /// <summary>Opens a document even while Excel shows it. The caller names the failure, if there is one.</summary>
    public static FileStream OpenToRead(string path, Observer observer) =>
        Patiently(observer, () => File.Open(path, FileMode.Open, FileAccess.Read, SharedWithAll));

    public static byte[] ReadAllBytes(string path, Observer observer) => Read(path, observer, () =>
        {
            using var file = Open(path);
            var bytes = new MemoryStream();
            file.CopyTo(bytes);
            return bytes.ToArray();
        });

    /// <summary>Does the work, and tries again for some seconds while another program holds the file.</summary>
    public static T Patiently<T>(Observer observer, Func<T> work)
    {
        var start = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                return work();
            }
            catch (IOException exception)
                when (FileFailure.IsHeld(exception) && Stopwatch.GetElapsedTime(start) < Patience)
            {
                observer.ThrowIfCancelled();
                Thread.Sleep(Pause);
            }
        }
    }

    private static Problem WhyUnreadable(string path, Exception exception) =>
        FileFailure.IsHeld(exception)
            ? Problems.FileInUse(path)
            : Problems.FileUnreadable(path, FileFailure.Describe(exception));
}
