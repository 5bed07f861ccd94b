using System.Globalization;
using RegularlyPS.Data.Disk;

namespace RegularlyPS.Data.Phones;

/// <summary>The folder beside a database that holds each phone's last exports, as plain dated files.</summary>
internal sealed class KeptExports(string databasePath)
{
    private const int KeptForEachPhone = 12;
    private const string TimeFormat = "yyyy-MM-dd-HHmmss-fff";
    private const string Suffix = ".exports";

    public string Folder { get; } = databasePath + Suffix;

    /// <summary>Null before the first trip.</summary>
    public string? ExistingFolder => Directory.Exists(Folder) ? Folder : null;

    /// <summary>Whether the file is a kept copy, of this database or any other.</summary>
    public static bool IsKeptCopy(string path) =>
        Path.GetDirectoryName(path)?.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase) == true
        && PhoneOf(path) is not null;

    /// <summary>Keeps the export unless it is kept already, and lets the oldest go.</summary>
    public void Keep(ExportFile export, string phone, Observer observer)
    {
        FileWork.Write(Folder, observer, () => Directory.CreateDirectory(Folder));
        var now = DateTime.Now;
        var earlier = NewestFirst(phone, now, observer);
        if (earlier.Count == 0 || !export.HasBytesOf(earlier[0], observer) || File.Exists(SideFiles.Wal(export.Path)))
        {
            export.CopyTo(PathFor(phone, now), observer);
            earlier.Insert(0, PathFor(phone, now));
        }

        // Trips keep their exports one at a time, under the database's lock, so a temporary file is a killed trip's.
        foreach (var old in earlier.Skip(KeptForEachPhone).Concat(Directory.GetFiles(Folder, ".*.tmp")))
        {
            FileWork.Write(old, observer, () => File.Delete(old));
        }
    }

    // Copies from a clock that ran ahead would crowd out all later ones, so they are dated back to just before now.
    private List<string> NewestFirst(string phone, DateTime now, Observer observer)
    {
        var copies = Directory
            .GetFiles(Folder, "*.db")
            .Where(path => phone.Equals(PhoneOf(path), StringComparison.OrdinalIgnoreCase))
            .OrderDescending(StringComparer.OrdinalIgnoreCase)
            .ToList();
        for (var index = 0; index < copies.Count; index++)
        {
            var (copy, latest) = (copies[index], PathFor(phone, now.AddMilliseconds(-1 - index)));
            if (StringComparer.OrdinalIgnoreCase.Compare(copy, latest) > 0 && !File.Exists(latest))
            {
                FileWork.Write(copy, observer, () => File.Move(copy, latest));
                copies[index] = latest;
            }
        }

        return copies;
    }

    private string PathFor(string phone, DateTime time) =>
        Path.Combine(Folder, $"{phone}-{time.ToString(TimeFormat, CultureInfo.InvariantCulture)}.db");

    private static string? PhoneOf(string path)
    {
        var name = Path.GetFileNameWithoutExtension(path);
        var timeStart = name.Length - TimeFormat.Length;
        var isDated =
            timeStart > 1
            && DateTime.TryParseExact(name[timeStart..], TimeFormat, CultureInfo.InvariantCulture, default, out _);
        return isDated ? name[..(timeStart - 1)] : null;
    }
}
