using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Domain.Phones;

/// <summary>A phone that has been on a trip. It is known by the path of its export.</summary>
internal sealed record Phone(string Path, string Name)
{
    // A sync tool may hand back a file that we wrote several trips ago.
    private const int MostWrittenFiles = 24;

    /// <summary>Who is credited with its new completions.</summary>
    public string? Owner { get; init; }

    /// <summary>The user has said that it is nobody's, so its name gives it no owner.</summary>
    public bool IsShared { get; init; }

    /// <summary>
    /// The file time of the newest export that is surely its own, which may be when that was copied. Null if there has
    /// been none.
    /// </summary>
    public DateTimeOffset? ExportedAt { get; init; }

    /// <summary>Whether that export had loaded the result that we last gave it. Null if we had given it none.</summary>
    public bool? HadLoaded { get; init; }

    /// <summary>
    /// The fingerprint of the export last found at the path, for which the files that we write there stand.
    /// </summary>
    public long Export { get; init; }

    /// <summary>The log counter of the result that we last gave it, which is that state's stamp.</summary>
    public long? GivenStamp { get; init; }

    /// <summary>The fingerprints of the bytes that we have written for it, newest last.</summary>
    public long[] Written { get; init; } = [];

    /// <summary>A new phone, named by its file, or by its folder if the file has the app's own name.</summary>
    public static Phone At(string path, IEnumerable<Phone> others)
    {
        var file = System.IO.Path.GetFileNameWithoutExtension(path);
        var folder = System.IO.Path.GetFileName(System.IO.Path.GetDirectoryName(path)) ?? "";
        var isNamedByApp = ExportNames.IsAppsOwn(path) && folder.Length > 0;
        var wanted = isNamedByApp ? folder : file;

        var taken = others.Select(phone => phone.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var name = wanted;
        for (var number = 2; taken.Contains(name); number++)
        {
            name = FormattableString.Invariant($"{wanted}{number}");
        }

        return new Phone(path, name);
    }

    public Phone After(OwnerRenames renames) => Owner is null ? this : this with { Owner = renames.Rename(Owner) };

    public Phone Given(long stamp, long bytes) =>
        this with
        {
            GivenStamp = stamp,
            Written = [.. Written.Where(other => other != bytes).Append(bytes).TakeLast(MostWrittenFiles)],
        };
}
