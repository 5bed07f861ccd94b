namespace RegularlyPS.Data.Disk;

/// <summary>A file that is made beside its destination, so that it appears there whole or not at all.</summary>
internal sealed class TemporaryFile : IDisposable
{
    private readonly string _destination;
    private readonly Observer _observer;

    private TemporaryFile(string destination, Observer observer)
    {
        _destination = destination;
        _observer = observer;
        Path = System.IO.Path.Combine(System.IO.Path.GetDirectoryName(destination)!, $".{Guid.NewGuid():N}.tmp");
    }

    public string Path { get; }

    /// <param name="like">The file that it is as private as.</param>
    public static TemporaryFile Beside(string destination, byte[] content, string? like, Observer observer)
    {
        var file = new TemporaryFile(destination, observer);
        try
        {
            FileWork.Write(destination, observer, () =>
            {
                using var stream = PrivateFile.Create(file.Path, like);
                stream.Write(content);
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

    public void Publish(bool overwrite = false) =>
        FileWork.Write(_destination, _observer, () => File.Move(Path, _destination, overwrite));

    public void Dispose()
    {
        try
        {
            File.Delete(Path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // A stray temporary file does no harm, and must not hide the error that led here.
        }
    }
}
