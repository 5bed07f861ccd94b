using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Merging;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Data.Phones;

/// <summary>The folder to which one phone exports.</summary>
internal static class ExportFolder
{
    private const int SmallestPage = 512;

    // SQLite keeps the schema in the first pages.
    private const int SchemaLength = 64 * 1024;

    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    /// <summary>The file that the folder stands for: Regularly's, or else the newest of Quadrant Two Do's.</summary>
    public static string ExportIn(string folder)
    {
        var ofRegularly = Path.Combine(folder, ExportNames.OfRegularly);
        return File.Exists(ofRegularly) ? ofRegularly : NewestDatedIn(folder) ?? ofRegularly;
    }

    /// <summary>Where the phone's export is now, which may have another date in its name than last time.</summary>
    public static string ExportOf(string lastPath)
    {
        var now = ExportNames.IsAppsOwn(lastPath) ? ExportIn(Path.GetDirectoryName(lastPath)!) : lastPath;
        return File.Exists(now) ? now : lastPath;
    }

    public static string? NewestDatedIn(string folder)
    {
        var files = Directory.Exists(folder) ? Directory.GetFiles(folder, ExportNames.DatedPattern, AnyCase) : [];
        return files.Where(ExportNames.IsDated).OrderBy(DayOfExport).ThenBy(ExportNames.DayOf).LastOrDefault();
    }

    /// <summary>An export of Quadrant Two Do that was made after this file of Regularly's, which hides it.</summary>
    public static string? NewerOfOtherApp(string export)
    {
        var isOfRegularly = ExportNames.IsAppsOwn(export) && !ExportNames.IsDated(export);
        var dated = isOfRegularly ? NewestDatedIn(Path.GetDirectoryName(export)!) : null;
        return dated is not null && File.GetLastWriteTimeUtc(dated) > File.GetLastWriteTimeUtc(export) ? dated : null;
    }

    /// <summary>Whether the phone's file differs from all that we have written for it.</summary>
    public static bool HasNewExport(Phone phone, Observer observer) =>
        FalseIfUnreadable(() =>
            !phone.Written.Contains(Fingerprint.OfBytes(DatabaseBytes.Read(ExportOf(phone.Path), observer)))
        );

    /// <summary>
    /// Whether the file begins as a database of the app does. It is not opened with SQLite, which may write.
    /// </summary>
    public static bool LooksLikeExport(string path) =>
        FalseIfUnreadable(() =>
        {
            // A cloud folder downloads whatever is opened.
            var length = new FileInfo(path).Length;
            if (length == 0 || length % SmallestPage != 0)
            {
                return false;
            }

            using var file = FileWork.Open(path);
            var start = new byte[SchemaLength];
            file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            return DatabaseHeader.HasSignature(start) && start.AsSpan().IndexOf("tasktags"u8) >= 0;
        });

    /// <summary>
    /// Deletes the temporary files of killed trips that writing this export does not: those for an export of another
    /// date, and that of version 1.1.
    /// </summary>
    public static void DeleteLeftovers(string export, Observer observer)
    {
        var (folder, name) = (Path.GetDirectoryName(export)!, Path.GetFileName(export));
        var ofOtherDays = ExportNames.IsDated(export)
            ? Directory.GetFiles(folder, $".{ExportNames.DatedPattern}.*.tmp")
            : [];
        var leftovers = ofOtherDays
            .Where(path => !Path.GetFileName(path).StartsWith($".{name}", StringComparison.Ordinal))
            .Append(Path.Combine(folder, $".{name}.tmp"));
        foreach (var leftover in leftovers.Where(File.Exists))
        {
            FileWork.Write(leftover, observer, () => File.Delete(leftover));
        }
    }

    // These files are read only to give a warning, so a failure must not stop the trip.
    private static bool FalseIfUnreadable(Func<bool> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ProblemException)
        {
            return false;
        }
    }

    // A file from a clock that ran ahead would stay the newest, and hide all later exports.
    private static DateOnly DayOfExport(string path)
    {
        var named = ExportNames.DayOf(path)!.Value;
        return named > DateOnly.FromDateTime(DateTime.Today)
            ? DateOnly.FromDateTime(File.GetLastWriteTime(path))
            : named;
    }
}
