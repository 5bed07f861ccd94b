using System.Globalization;

namespace RegularlyPS.Data.Disk;

/// <summary>The files that lie beside a database: SQLite's own, and those that we keep rather than lose.</summary>
internal static class SideFiles
{
    /// <summary>The old pages of a write that is under way, or was killed.</summary>
    public static string Journal(string path) => path + "-journal";

    /// <summary>The write-ahead log: in WAL mode, the newest pages are here and not yet in the database.</summary>
    public static string Wal(string path) => path + "-wal";

    /// <summary>The index of the write-ahead log, which holds no data of its own.</summary>
    public static string WalIndex(string path) => path + "-shm";

    /// <summary>Such as <c>regularly.db.damaged-20260304-181502-123</c>.</summary>
    public static string DatedName(string path, string label) =>
        $"{path}.{label}-{DateTime.Now.ToString("yyyyMMdd-HHmmss-fff", CultureInfo.InvariantCulture)}";

    /// <summary>Renames the file, and gives its new path.</summary>
    public static string SetAside(string path, string label, Observer observer)
    {
        var aside = DatedName(path, label);
        FileWork.Write(path, observer, () => File.Move(path, aside));
        return aside;
    }

    /// <summary>Copies the file, and gives the path of the copy.</summary>
    public static string KeepCopy(string path, string label, Observer observer)
    {
        var copyPath = DatedName(path, label);
        Copy(path, copyPath, observer);
        return copyPath;
    }

    /// <summary>The copy appears whole, and is as private as the file.</summary>
    public static void Copy(string path, string copyPath, Observer observer)
    {
        using var copy = TemporaryFile.Beside(copyPath, FileWork.ReadAllBytes(path, observer), like: path, observer);
        copy.Publish();
    }
}
