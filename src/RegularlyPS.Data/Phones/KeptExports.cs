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
        var earlier = Directory
            .GetFiles(Folder, "*.db")
            .Where(path => phone.Equals(PhoneOf(path), StringComparison.OrdinalIgnoreCase))
            .OrderByDescending(Path.GetFileName, StringComparer.OrdinalIgnoreCase)
            .ToList();
        if (earlier.Count > 0 && export.HasBytesOf(earlier[0], observer) && !File.Exists(SideFiles.Wal(export.Path)))
        {
            return;
        }

        var time = DateTime.Now.ToString(TimeFormat, CultureInfo.InvariantCulture);
        export.CopyTo(Path.Combine(Folder, $"{phone}-{time}.db"), observer);
        foreach (var old in earlier.Skip(KeptForEachPhone - 1))
        {
            FileWork.Write(old, observer, () => File.Delete(old));
        }
    }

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
