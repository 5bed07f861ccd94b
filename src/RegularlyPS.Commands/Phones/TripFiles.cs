using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Merging;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

/// <summary>Which of the files that a trip was given are exports, since it writes over those.</summary>
internal static class TripFiles
{
    private const string AppFileName = "regularly.db";

    // What SQLite, sync tools and we ourselves leave beside a database.
    private static readonly string[] SideFileEndings = [".history", "-journal", "-wal", "-shm", ".tmp"];

    /// <summary>The exports, in the order given. A folder stands for the app's file in it.</summary>
    public static List<string> Exports(IEnumerable<InputFile> named, string database, string? sheet)
    {
        var exports = new List<string>();
        foreach (var file in named.Select(InFolder))
        {
            var isOurs = file.Is(database) || KeptExports.IsKeptCopy(file.Path) || IsBeside(file.Path, database);
            if (isOurs && !file.IsMatch)
            {
                throw Problems.NotAnExport(file.Path, database).ToException();
            }

            var isPassedOver =
                isOurs || file.Is(sheet) || IsSideFile(file.Path) || ConflictCopies.SaysConflict(file.Path);
            if (!file.IsMatch || (File.Exists(file.Path) && !isPassedOver))
            {
                exports.Add(file.Path);
            }
        }

        return [.. exports.Distinct(DatabaseLocation.PathComparer)];
    }

    /// <summary>A warning for each conflict copy that lies beside an export and is not in the trip itself.</summary>
    public static IEnumerable<string> ConflictCopyWarnings(IReadOnlyList<string> exports, string database) =>
        from export in exports
        let folder = Path.GetDirectoryName(export)
        where Directory.Exists(folder)
        from file in Directory.GetFiles(folder, "*", new EnumerationOptions()).Order()
        where ConflictCopies.IsCopyOf(file, export)
        where !exports.Append(database).Contains(file, DatabaseLocation.PathComparer)
        select TripWarnings.ConflictCopy(file, export, database);

    public static bool FolderExists(string file) => Directory.Exists(Path.GetDirectoryName(file));

    private static InputFile InFolder(InputFile file) =>
        Directory.Exists(file.Path) ? InputFile.At(Path.Combine(file.Path, AppFileName), file.IsMatch) : file;

    // Such as its history, or a copy that was set aside.
    private static bool IsBeside(string path, string database) =>
        path.StartsWith(database + '.', StringComparison.OrdinalIgnoreCase);

    private static bool IsSideFile(string path) =>
        Array.Exists(SideFileEndings, ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
}
