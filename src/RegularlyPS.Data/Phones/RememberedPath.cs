namespace RegularlyPS.Data.Phones;

/// <summary>
/// A file is remembered both by its full path and by its path from the database, so that it is found again whether the
/// two move together or the database moves alone.
/// </summary>
internal static class RememberedPath
{
    /// <summary>With slashes, which every system reads.</summary>
    public static string Relative(string path, string database) =>
        Path.GetRelativePath(Path.GetDirectoryName(database)!, path).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>The relative path goes first, so that a copy of the whole folder never writes into the original.</summary>
    public static string Find(string full, string? relative, string database)
    {
        var moved = relative is null ? full : Path.GetFullPath(relative, Path.GetDirectoryName(database)!);
        return moved == full || File.Exists(moved) || (FolderExists(moved) && !FolderExists(full)) ? moved : full;
    }

    public static bool FolderExists(string file) => Directory.Exists(Path.GetDirectoryName(file));
}
