using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Phones;

/// <summary>The phones of one trip, and whose they are.</summary>
internal static class Roster
{
    /// <summary>A phone for each path: the known one, or a new one.</summary>
    /// <param name="folderExists">Whether the folder of a file is still there.</param>
    public static List<Phone> Of(
        List<string> paths,
        List<Phone> known,
        StringComparer pathComparer,
        Func<string, bool> folderExists
    )
    {
        var phones = new List<Phone>();
        var absent = known.FindAll(phone => !paths.Contains(phone.Path, pathComparer));
        foreach (var path in paths)
        {
            var phone = known.Find(phone => pathComparer.Equals(phone.Path, path))
                ?? absent.Where(phone => SharesPlace(path, phone)).MaxBy(phone => phone.ExportedAt)
                ?? absent.Find(phone => HasMovedTo(path, phone))
                ?? Phone.At(path, [.. known, .. phones]);
            absent.Remove(phone);
            phones.Add(phone with { Path = path });
        }

        return phones;

        bool SharesPlace(string path, Phone phone) =>
            pathComparer.Equals(ExportNames.PlaceOf(path), ExportNames.PlaceOf(phone.Path));

        // As when the folder is renamed, gets another drive letter, or goes to a new computer.
        bool HasMovedTo(string path, Phone phone) =>
            Names.Same(phone.Name, Phone.At(path, []).Name) && !folderExists(phone.Path);
    }

    /// <summary>The phones with the owners of -By. An empty name is nobody.</summary>
    /// <param name="isOrderTyped">
    /// The user has listed the phones one by one, so the names pair in that order. Otherwise a phone first takes the
    /// name that is its own.
    /// </param>
    public static List<Phone> WithOwners(List<Phone> phones, string[] owners, bool isOrderTyped)
    {
        if (owners.Length != phones.Count)
        {
            throw Problems.OwnersDoNotPair(owners, phones.Count).ToException();
        }

        var unpaired = owners.ToList();
        var namesakes = phones.ConvertAll(phone => isOrderTyped ? null : Take(name => Names.Same(name, phone.Name)));
        return [.. phones.Zip(namesakes, (phone, namesake) => OwnedBy(phone, namesake ?? Take(_ => true)!))];

        string? Take(Predicate<string> isWanted)
        {
            var name = unpaired.Find(isWanted);
            return name is not null && unpaired.Remove(name) ? name : null;
        }
    }

    /// <summary>The owner who has the phone's name, unless the user has said whose the phone is.</summary>
    public static string? NamesakeOwnerOf(Phone phone, IEnumerable<TagRow> tags)
    {
        if (phone.Owner is not null || phone.IsShared)
        {
            return null;
        }

        var owner = tags.FirstOrDefault(tag => tag.Role == TagRole.Owner && Names.Same(tag.Name, phone.Name));
        return owner is null || CompletionNote.CannotCredit(owner.Name) ? null : owner.Name.Trim();
    }

    private static Phone OwnedBy(Phone phone, string name)
    {
        var isShared = string.IsNullOrWhiteSpace(name);
        if (!isShared && CompletionNote.CannotCredit(name))
        {
            throw Problems.UnfitOwner(name).ToException();
        }

        return phone with
        {
            Owner = isShared ? null : name.Trim(),
            IsShared = isShared,
        };
    }
}
