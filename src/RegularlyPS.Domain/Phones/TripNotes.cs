using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Phones;

/// <summary>What a trip's screen says once, when it becomes true.</summary>
internal static class TripNotes
{
    public static string StartedDatabase(string path) => $"The household's database is {path}";

    /// <param name="database">The value of -Database, if it was given.</param>
    public static string NextTime(string? database) =>
        $"Next time, run just: Sync-RegularlyHousehold{(database is null ? "" : $" -Database {ScriptText.Word(database)}")}";

    /// <summary>The phones that have got an owner on this trip, and the new ones that have none.</summary>
    public static IEnumerable<string> OfOwners(IReadOnlyList<Phone> phones, IReadOnlyList<Phone> known)
    {
        var owned = phones.Where(phone => phone.Owner is not null && phone.Owner != Before(phone)?.Owner).ToList();
        if (owned.Count > 0)
        {
            yield return $"Ticks are credited to {string.Join(", ", owned.Select(phone => $"{phone.Owner} on {phone.Name}"))}.";
        }

        var unowned = phones
            .Where(phone => phone is { Owner: null, IsShared: false } && Before(phone) is null)
            .ToList();
        if (unowned.Count > 0)
        {
            yield return $"Ticks on {string.Join(", ", unowned.Select(phone => phone.Name))} are credited to nobody, until -By says to whom.";
        }

        Phone? Before(Phone phone) => known.FirstOrDefault(other => other.Name == phone.Name);
    }
}
