using RegularlyPS.Commands.Common;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

/// <summary>A file beside one of a trip's own, which may hold work that the trip does not see.</summary>
/// <param name="MayBeDeliberate">It may as well be a backup or a report, so that one warning is enough.</param>
internal sealed record StrayCopy(string Path, string Warning, bool MayBeDeliberate)
{
    /// <summary>What the warning is remembered by. It has the time of writing, so a changed file warns again.</summary>
    public string Notice => $"{System.IO.Path.GetFileName(Path)} {File.GetLastWriteTimeUtc(Path).Ticks}";
}

/// <summary>Finds the copies that lie beside the exports, the database and the workbook.</summary>
internal sealed class StrayCopies(TripRequest trip)
{
    private readonly string _database = trip.Database.Path;

    private readonly HashSet<string> _exports = new(
        trip.Phones.Concat(trip.Known).Select(phone => phone.Path),
        Paths.Comparer
    );

    public IEnumerable<StrayCopy> Find() =>
        trip
            .Phones.SelectMany(phone => OfExport(phone.Path))
            .Concat(NamedAfter(_database, copy => TripWarnings.CopyOfDatabase(copy, _database, _database)))
            .Concat(NamedAfter(trip.Sheet, copy => TripWarnings.CopyOfWorkbook(copy, trip.Sheet!)))
            .DistinctBy(copy => copy.Path);

    // The first sync keeps the list as it was, as in 'Chores.original.xlsx'.
    private static bool IsOurCopyOf(string original, string file) =>
        file.StartsWith(Path.ChangeExtension(original, ".original."), StringComparison.Ordinal);

    // In a folder of the phone's own, any file in the app's format is a copy, whatever it is called.
    private IEnumerable<StrayCopy> OfExport(string export)
    {
        var isOwnFolder =
            ExportNames.PlaceOf(export) == Path.GetDirectoryName(export)
            && Path.GetDirectoryName(export) != Path.GetDirectoryName(_database);
        return from file in Beside(export)
            let isNamedSo = CopyNames.IsNamedAfter(file, export)
            where isNamedSo || (isOwnFolder && ExportFolder.LooksLikeExport(file))
            select new StrayCopy(file, TripWarnings.CopyOfDatabase(file, export, _database), !isNamedSo);
    }

    private IEnumerable<StrayCopy> NamedAfter(string? original, Func<string, string> warningOf) =>
        from file in Beside(original)
        where CopyNames.IsNamedAfter(file, original!) && !IsOurCopyOf(original!, file)
        select new StrayCopy(file, warningOf(file), MayBeDeliberate: !CopyNames.SaysConflict(file));

    private IEnumerable<string> Beside(string? path)
    {
        var folder = Path.GetDirectoryName(path);
        var files = Directory.Exists(folder) ? Directory.GetFiles(folder, "*", new EnumerationOptions()) : [];
        return files
            .Where(file => !_exports.Contains(file) && !ExportNames.IsDated(file))
            .Where(file => !TripFiles.IsSideFile(file) && !TripFiles.BelongsTo(_database, file))
            .Order(StringComparer.Ordinal);
    }
}
