using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Merging;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

/// <summary>
/// Picks the exports from the files that a trip was given. A trip overwrites them, so no other file may pass.
/// </summary>
internal sealed class TripFiles(string database, string? sheet, IReadOnlyList<Phone> known)
{
    // What SQLite, sync tools and we ourselves leave beside a database.
    private static readonly string[] SideFileEndings = [".history", "-journal", "-wal", "-shm", ".tmp"];

    /// <summary>A folder stands for the app's file in it.</summary>
    public static InputFile FolderAsExport(InputFile file) =>
        Directory.Exists(file.Path) ? InputFile.At(ExportFolder.ExportIn(file.Path), file.IsMatch) : file;

    public static bool IsSideFile(string path) =>
        Array.Exists(SideFileEndings, ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    /// <summary>The file is the database, its history, a copy that was set aside, or a kept export.</summary>
    public static bool BelongsTo(string database, string path) =>
        Paths.Comparer.Equals(path, database)
        || KeptExports.IsKeptCopy(path)
        || path.StartsWith(database + '.', StringComparison.OrdinalIgnoreCase);

    /// <summary>The exports, in the order given.</summary>
    /// <param name="matchedFolders">
    /// The exports in folders that wildcards match, used if those match no .db file.
    /// </param>
    public List<string> Exports(IReadOnlyList<InputFile> named, IEnumerable<InputFile> matchedFolders)
    {
        var exports = ExportsAmong(named);
        var hasMatchedDatabase = exports.Exists(file =>
            file.IsMatch && file.Path.EndsWith(".db", StringComparison.OrdinalIgnoreCase)
        );
        if (!hasMatchedDatabase && ExportsAmong(matchedFolders) is [_, ..] inFolders)
        {
            exports = [.. exports.Where(file => !file.IsMatch), .. inFolders];
        }

        return [.. exports.Select(file => file.Path).Distinct(Paths.Comparer)];
    }

    private List<InputFile> ExportsAmong(IEnumerable<InputFile> named)
    {
        var files = named.Select(FolderAsExport).ToList();
        if (files.Find(file => !file.IsMatch && BelongsTo(database, file.Path)) is { } ours)
        {
            throw Problems.NotAnExport(ours.Path, database).ToException();
        }

        files.RemoveAll(file => file.IsMatch && !MayBeExport(file));
        var paths = files.ConvertAll(file => file.Path);
        files.RemoveAll(file => file.IsMatch && (IsOlderExport(file.Path, paths) || IsCopy(file, paths)));
        return files;
    }

    private bool MayBeExport(InputFile file) =>
        File.Exists(file.Path) && !BelongsTo(database, file.Path) && !file.Is(sheet) && !IsSideFile(file.Path);

    // Quadrant Two Do leaves a file for each day.
    private static bool IsOlderExport(string path, List<string> paths)
    {
        var folder = Path.GetDirectoryName(path)!;
        return ExportNames.IsDated(path)
            && (
                paths.Contains(Path.Combine(folder, ExportNames.OfRegularly))
                || ExportFolder.NewestDatedIn(folder) != path
            );
    }

    private bool IsCopy(InputFile file, List<string> paths)
    {
        if (ExportNames.IsAppsOwn(file.Path) || known.Any(phone => file.Is(phone.Path)))
        {
            return false;
        }

        // Before the first trip, 'regularly-sam.db' beside the database 'regularly.db' is more likely a phone.
        var originals = paths.Append(known.Count > 0 ? database : null).Append(sheet).OfType<string>();
        var folder = Path.GetDirectoryName(file.Path);
        var hasEachPhoneAFolder = paths.Exists(path => Path.GetDirectoryName(path) != folder);
        return CopyNames.SaysConflict(file.Path)
            || originals.Any(original => CopyNames.IsNamedAfter(file.Path, original))
            || (hasEachPhoneAFolder && paths.Exists(path => ExportNames.PlaceOf(path) == folder));
    }
}
