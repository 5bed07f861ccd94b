namespace RegularlyPS.Domain.Phones;

/// <summary>
/// The names that sync tools and file managers give to a copy. In any language they keep the original's name and
/// extension, and put their own words before, between or after the two.
/// </summary>
internal static class CopyNames
{
    // Syncthing, Dropbox, Nextcloud and Seafile say so, in the user's language.
    private static readonly string[] ConflictWords = ["conflict", "konflikt", "conflit"];

    /// <summary>Whether the name is a copy's, even if the original is gone.</summary>
    public static bool SaysConflict(string path)
    {
        var name = Path.GetFileName(path);
        return Array.Exists(ConflictWords, word => name.Contains(word, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Such as <c>Copy of mine.db</c>, <c>mine-laptop.db</c> or <c>mine.db (1)</c>, in the same folder.</summary>
    public static bool IsNamedAfter(string path, string original)
    {
        var name = Path.GetFileName(path);
        var isHidden = name.StartsWith('.') || name.StartsWith("~$", StringComparison.Ordinal);
        return !isHidden
            && name.Length > Path.GetFileName(original).Length
            && Path.GetDirectoryName(path) == Path.GetDirectoryName(original)
            && HoldsWord(name, Path.GetFileNameWithoutExtension(original))
            && HoldsExtension(name, Path.GetExtension(original));
    }

    // 'samantha.db' is not named after 'sam.db'. Japanese puts no space before its word for a copy.
    private static bool HoldsWord(string name, string word)
    {
        var start = name.IndexOf(word, StringComparison.OrdinalIgnoreCase);
        return start >= 0 && !IsInWord(start - 1) && !IsInWord(start + word.Length);

        bool IsInWord(int index) => char.IsAsciiLetterOrDigit(name.ElementAtOrDefault(index));
    }

    // After a dot or a dash comes the ending of a side file, such as '.history' or '-journal'.
    private static bool HoldsExtension(string name, string extension)
    {
        var start = extension == "" ? -1 : name.LastIndexOf(extension, StringComparison.OrdinalIgnoreCase);
        var rest = start < 0 ? null : name[(start + extension.Length)..];
        return rest is "" || (rest is [' ' or '(' or '_', ..] && !rest.Contains('.'));
    }
}
