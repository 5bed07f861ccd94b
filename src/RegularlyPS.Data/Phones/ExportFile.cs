using RegularlyPS.Data.Disk;
using RegularlyPS.Data.Merging;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Phones;

/// <summary>A phone's export as a trip found it. A sync tool may put another in its place at any moment.</summary>
internal sealed class ExportFile
{
    private readonly byte[] _bytes;
    private readonly byte[] _walBytes;
    private TemporaryFile? _replacement;

    private ExportFile(Side side, byte[] bytes, byte[] walBytes)
    {
        (Side, _bytes, _walBytes) = (side, bytes, walBytes);
        BytesFingerprint = Fingerprint.OfBytes(walBytes.Length == 0 ? bytes : [.. bytes, .. walBytes]);
    }

    public Side Side { get; }

    public string Path => Side.Path;

    public long BytesFingerprint { get; }

    /// <summary>It is in WAL mode, and its write-ahead log has not come with it.</summary>
    public bool LacksWal => DatabaseHeader.IsInWalMode(_bytes) && !File.Exists(SideFiles.Wal(Path));

    /// <summary>Throws if the file is not a whole and sound database.</summary>
    public static ExportFile Read(string path, Observer observer)
    {
        // The bytes are read first. If the file changes before its rows are, it is then not replaced.
        DatabaseSession.ForReading(path, observer).Dispose();
        var time = new DateTimeOffset(File.GetLastWriteTime(path));
        var (bytes, walBytes) = (DatabaseBytes.Read(path, observer), ReadWal(path, observer));

        using var session = DatabaseSession.ForReading(path, observer);
        session.Connection.RequireSound();

        return new ExportFile(session.ReadSide() with { FileTime = time }, bytes, walBytes);
    }

    public bool HasBytesOf(string otherPath, Observer observer) =>
        new FileInfo(otherPath).Length == _bytes.Length
        && DatabaseBytes.Read(otherPath, observer).SequenceEqual(_bytes);

    public bool IsUnchanged(Observer observer) =>
        File.Exists(Path) && HasBytesOf(Path, observer) && ReadWal(Path, observer).SequenceEqual(_walBytes);

    /// <summary>Writes one plain file that holds all of the export, and appears whole.</summary>
    public void CopyTo(string path, Observer observer)
    {
        if (_walBytes.Length > 0)
        {
            using var session = DatabaseSession.ForReading(Path, observer);
            session.CopyTo(path);
            return;
        }

        using var copy = TemporaryFile.Beside(path, _bytes, like: Path, observer);
        copy.Publish();
    }

    /// <summary>Writes what is to replace the export beside it.</summary>
    public void PrepareReplacement(byte[] bytes, Observer observer)
    {
        if (new FileInfo(Path).IsReadOnly)
        {
            throw Problems.FileReadOnly(Path).ToException();
        }

        ExportFolder.DeleteLeftovers(Path, observer);
        _replacement = TemporaryFile.Beside(Path, bytes, like: Path, observer);
    }

    /// <summary>Puts the replacement in place, unless the export has changed since it was read.</summary>
    public bool TryReplace(Observer observer) =>
        _replacement!.PublishIf(() =>
        {
            if (!IsUnchanged(observer))
            {
                return false;
            }

            // SQLite would play the export's journal or log into the new file.
            File.Delete(SideFiles.Journal(Path));
            File.Delete(SideFiles.Wal(Path));
            File.Delete(SideFiles.WalIndex(Path));
            return true;
        });

    public void DiscardReplacement() => _replacement?.Dispose();

    private static byte[] ReadWal(string path, Observer observer) =>
        File.Exists(SideFiles.Wal(path)) ? DatabaseBytes.Read(SideFiles.Wal(path), observer) : [];
}
