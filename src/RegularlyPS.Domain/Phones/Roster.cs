using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Phones;

/// <summary>The phones of one trip.</summary>
internal static class Roster
{
    /// <summary>A phone for each path: the known one, or a new one.</summary>
    /// <param name="owners">If given, whose each phone is, in the same order. An empty name is nobody.</param>
    public static List<Phone> Of(List<string> paths, string[]? owners, List<Phone> known, StringComparer pathComparer)
    {
        if (owners is not null && owners.Length != paths.Count)
        {
            throw Problems.OwnersDoNotPair(owners, paths).ToException();
        }

        var phones = new List<Phone>();
        foreach (var (index, path) in paths.Index())
        {
            var phone = known.Find(phone => pathComparer.Equals(phone.Path, path))
                ?? Phone.At(path, [.. known, .. phones]);
            phones.Add(phone with { Path = path, Owner = owners is null ? phone.Owner : Owner(owners[index]) });
        }

        return phones;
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
