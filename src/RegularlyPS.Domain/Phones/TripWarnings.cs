using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Phones;

/// <summary>What a trip has to say beyond what its merge does.</summary>
internal static class TripWarnings
{
    public static string NoNewExport(Phone phone) =>
        $"No new export from {phone.Name}: '{phone.Path}' is still the file that we wrote. If that phone has been used "
        + $"since {phone.LastExport}, export on it first and run this again.";

    public static string NotHeardFrom(Phone phone) =>
        $"We have not heard from {phone.Name} ('{phone.Path}') since {phone.LastExport}, and have left its file alone. "
        + "Export on that phone first, before it imports anything. If it is gone, forget it with Remove-RegularlyPhone.";

    public static string ConflictCopy(string copy, string export, string database) =>
        $"'{copy}' looks like a sync tool's conflict copy of '{export}', and may hold work that is not merged. "
        + $"Before you import, merge it into '{database}' with Merge-RegularlyDatabase, delete it, and run this again.";

    public static string ChangedMeanwhile(Phone phone) =>
        $"'{phone.Path}' has changed since we read it, so it is left as it is. Run this again to merge it.";

    /// <summary>
    /// A phone's owner has no tag while an owner has no phone: a typo, or a tag that was renamed on a phone.
    /// </summary>
    public static IEnumerable<string> OfUnknownOwners(IReadOnlyList<Phone> phones, IReadOnlyList<TagRow> tags)
    {
        var withoutPhone = tags.Where(tag => tag.Role == TagRole.Owner)
            .Select(tag => tag.Name)
            .Except(phones.Select(phone => phone.Owner).OfType<string>(), Names.Comparer)
            .ToList();
        if (withoutPhone.Count == 0)
        {
            return [];
        }

        return phones
            .Where(phone => phone.Owner is { } owner && !tags.Any(tag => Names.Same(tag.Name, owner)))
            .Select(phone =>
                $"Ticks on {phone.Name} are credited to '{phone.Owner}', who is not an owner. If the phone belongs to "
                + $"{string.Join(" or ", withoutPhone.Select(Wording.Quote))}, say so with -By. "
                + $"If not, add '{phone.Owner}' with New-RegularlyTag."
            );
    }

    public static string StartedInDataFolder(string database) =>
        $"No database was named, so the household's has been started as '{database}'. -Database chooses another.";
}
