namespace RegularlyPS.Domain.Phones;

/// <summary>The names that sync tools give to the second of two versions of a file.</summary>
internal static class ConflictCopies
{
    // Syncthing, Dropbox, Nextcloud and Seafile say so, in the user's language.
    private static readonly string[] Words = ["conflict", "konflikt", "conflit"];

    /// <summary>Whether the name leaves no doubt, so that a wildcard must not take the file for a phone.</summary>
    public static bool SaysConflict(string path)
    {
        var name = Path.GetFileName(path);
        return Array.Exists(Words, word => name.Contains(word, StringComparison.OrdinalIgnoreCase));
    }

    public static bool IsCopyOf(string path, string original)
    {
        var (name, stem) = (Path.GetFileNameWithoutExtension(path), Path.GetFileNameWithoutExtension(original));
        var isVariant =
            name.Length > stem.Length
            && name.StartsWith(stem, StringComparison.OrdinalIgnoreCase)
            && Path.GetExtension(path).Equals(Path.GetExtension(original), StringComparison.OrdinalIgnoreCase);
        return isVariant
            && (SaysConflict(path) || IsNumber(name[stem.Length..]) || IsComputerName(name[stem.Length..]));
    }

    // Google Drive adds " (1)", and iCloud " 2".
    private static bool IsNumber(string suffix)
    {
        var digits = suffix.Trim(' ', '(', ')');
        return digits.Length > 0 && digits.Length < suffix.Length && digits.All(char.IsAsciiDigit);
    }

    // OneDrive adds "-DESKTOP-4F2K1".
    private static bool IsComputerName(string suffix) =>
        suffix.StartsWith('-') && suffix.Any(char.IsUpper) && !suffix.Any(char.IsLower);
}
