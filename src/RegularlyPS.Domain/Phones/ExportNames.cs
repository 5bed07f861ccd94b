using System.Globalization;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Domain.Phones;

/// <summary>What the apps call their exports. A file of such a name is known by its folder.</summary>
internal static class ExportNames
{
    public const string OfRegularly = "regularly.db";

    public const string DatedPattern = QuadrantTwoDo.NameStart + "*" + Extension;

    private const string Extension = ".db";

    public static bool IsAppsOwn(string path) =>
        Path.GetFileName(path).Equals(OfRegularly, StringComparison.OrdinalIgnoreCase) || IsDated(path);

    /// <summary>Whether it is named as Quadrant Two Do names its exports.</summary>
    public static bool IsDated(string path) => DayOf(path) is not null;

    public static DateOnly? DayOf(string path)
    {
        var name = Path.GetFileName(path.AsSpan());
        var isFramed =
            name.StartsWith(QuadrantTwoDo.NameStart, StringComparison.OrdinalIgnoreCase)
            && name.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);
        var date = isFramed ? name[QuadrantTwoDo.NameStart.Length..^Extension.Length] : [];
        return DateOnly.TryParseExact(date, "O", CultureInfo.InvariantCulture, default, out var day) ? day : null;
    }

    /// <summary>What stays the same from one export of a phone to its next: the folder, or else the whole path.</summary>
    public static string PlaceOf(string path) => IsAppsOwn(path) ? Path.GetDirectoryName(path)! : path;
}
