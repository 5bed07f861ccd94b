using System.Diagnostics;
using System.Globalization;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.Disk;

/// <summary>
/// A file that is made beside its destination, so that it appears there whole or not at all. Every database, export,
/// sheet, report and backup is written this way. Its name is <c>.destination.process-random.tmp</c>.
/// </summary>
internal sealed class TemporaryFile : IDisposable
{
    private const string Extension = ".tmp";

    // A name holds 255 bytes, and a character takes up to three.
    private const int MostCharactersOfDestination = 60;

    private readonly string _destination;
    private readonly string _folder;
    private readonly string _prefix;
    private readonly Observer _observer;
    private bool _isOnlyCopy;

    private TemporaryFile(string destination, Observer observer)
    {
        _destination = destination;
        _observer = observer;
        _folder = System.IO.Path.GetDirectoryName(destination)!;
        var name = System.IO.Path.GetFileName(destination).EnumerateRunes().Take(MostCharactersOfDestination);
        _prefix = $".{string.Concat(name)}.";
        Path = System.IO.Path.Combine(_folder, $"{_prefix}{Environment.ProcessId}-{Random.Shared.Next():x}{Extension}");
    }

    public string Path { get; }

    /// <param name="like">The file whose permissions it gets.</param>
    public static TemporaryFile Beside(string destination, byte[] content, string? like, Observer observer) =>
        Beside(destination, stream => stream.Write(content), like, observer);

    /// <param name="like">The file whose permissions it gets.</param>
    public static TemporaryFile Beside(string destination, Action<Stream> write, string? like, Observer observer)
    {
        var file = new TemporaryFile(destination, observer);
        try
        {
            FileWork.Write(destination, observer, () =>
            {
                using var stream = PrivateFile.Create(file.Path, like);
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

    /// <summary>Puts the file in place by one rename.</summary>
    public void Publish(bool overwrite = false) => PutInPlace(() => File.Move(Path, _destination, overwrite));

    /// <summary>
    /// Puts the file in the place of a document. On Windows this keeps the old one's creation time and attributes, and
    /// works while the old one is being read, but takes two renames.
    /// </summary>
    public void PublishAsNewVersion() => PutInPlace(ReplaceOrMove);

    /// <summary>Renames the file over its destination if that is ready, which is asked anew after each wait.</summary>
    public bool PublishIf(Func<bool> isDestinationReady)
    {
        var isPublished = false;
        PutInPlace(() =>
        {
            if (isDestinationReady())
            {
                File.Move(Path, _destination, overwrite: true);
                isPublished = true;
            }
        });
        return isPublished;
    }

    public void Dispose()
    {
        if (!_isOnlyCopy)
        {
            IgnoringFailure(() => File.Delete(Path));
        }
    }

    // A stray temporary file does no harm, and failing to delete it must not hide an earlier error.
    private static void IgnoringFailure(Action cleanUp)
    {
        try
        {
            cleanUp();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException) { }
    }

    private static bool IsRunning(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private void PutInPlace(Action rename)
    {
        FileWork.Write(_destination, _observer, rename);
        IgnoringFailure(() =>
        {
            foreach (var leftover in Directory.GetFiles(_folder, $"*{Extension}").Where(WasLeftByKilledWriter))
            {
                File.Delete(leftover);
            }
        });
    }

    private bool WasLeftByKilledWriter(string path)
    {
        var name = System.IO.Path.GetFileName(path);
        return name.StartsWith(_prefix, StringComparison.Ordinal)
            && name[_prefix.Length..].Split('-') is [var writer, _]
            && int.TryParse(writer, NumberStyles.None, CultureInfo.InvariantCulture, out var processId)
            && !IsRunning(processId);
    }

    private void ReplaceOrMove()
    {
        if (File.Exists(_destination))
        {
            try
            {
                File.Replace(Path, _destination, destinationBackupFileName: null, ignoreMetadataErrors: true);
                return;
            }
            catch (IOException exception)
            {
                // Windows can fail after it has removed the old file.
                _isOnlyCopy = !File.Exists(_destination);
                if (FileFailure.IsHeld(exception))
                {
                    throw;
                }
            }
        }

        // There is no old file, or the drive cannot replace one.
        File.Move(Path, _destination, overwrite: true);
    }
}
