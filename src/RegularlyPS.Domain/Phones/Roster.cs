using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Phones;

/// <summary>The phones of one trip.</summary>
internal static class Roster
{
    /// <summary>A phone for each path: the known one, or a new one.</summary>
    /// <param name="owners">If given, whose each phone is, in the same order. An empty name is nobody.</param>
    /// <param name="folderExists">Whether the folder of a file is still there.</param>
    public static List<Phone> Of(
        List<string> paths,
        string[]? owners,
        List<Phone> known,
        StringComparer pathComparer,
        Func<string, bool> folderExists
    )
    {
        if (owners is not null && owners.Length != paths.Count)
        {
            throw Problems.OwnersDoNotPair(owners, paths).ToException();
        }

        var phones = new List<Phone>();
        foreach (var (index, path) in paths.Index())
        {
            var phone = known.Find(phone => pathComparer.Equals(phone.Path, path))
                ?? known.Find(phone => HasMovedTo(path, phone))
                ?? Phone.At(path, [.. known, .. phones]);
            phones.Add(phone with { Path = path, Owner = owners is null ? phone.Owner : Owner(owners[index]) });
        }

        return phones;

        // As when the folder is renamed, gets another drive letter, or goes to a new computer.
        bool HasMovedTo(string path, Phone phone)
        {
            var isOnTrip = paths.Contains(phone.Path, pathComparer) || phones.Exists(other => other.Name == phone.Name);
            return !isOnTrip && Names.Same(phone.Name, Phone.At(path, []).Name) && !folderExists(phone.Path);
        }
    }

    private static string? Owner(string name)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            return null;
        }

        return CompletionNote.CannotCredit(name) ? throw Problems.UnfitOwner(name).ToException() : name.Trim();
    }
}
