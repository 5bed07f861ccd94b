namespace RegularlyPS.Domain.Phones;

/// <summary>The lines that end a trip. An import wipes all that was done on a phone since its export.</summary>
internal static class TripAdvice
{
    /// <param name="delivered">The paths that hold the result.</param>
    /// <param name="unread">The phones whose export could not be read.</param>
    public static IEnumerable<string> ForPhones(
        List<Visit> visits,
        HashSet<string> delivered,
        IEnumerable<Phone> unread
    )
    {
        var mayImport = false;
        foreach (var visit in visits)
        {
            var phone = visit.Phone;
            if (!delivered.Contains(phone.Path))
            {
                yield return $"{phone.Name}: its file lacks the result. Run this again before you import.";
            }
            else if (visit.IsInDoubt || phone.ExportedAt is null)
            {
                yield return $"{phone.Name}: we may lack its work. Export on it first, and run this again.";
            }
            else
            {
                mayImport = true;
                yield return $"{phone.Name}: import, if the phone has not been used since {phone.LastExport}.";
            }
        }

        foreach (var phone in unread)
        {
            yield return $"{phone.Name}: its file is unreadable. Export on it again, and run this again.";
        }

        if (mayImport)
        {
            yield return "If a phone has been used since then, export on it first and run this again.";
        }
    }

    /// <summary>
    /// After a trip without exports. If no phone is known, the database itself is what a phone imports.
    /// </summary>
    public static string[] ForDatabase(string database, bool hasChanged, IReadOnlyList<Phone> known)
    {
        var name = Path.GetFileName(database);
        if (!hasChanged)
        {
            return [$"'{name}' lacks nothing. To make a trip, name the phones' exports."];
        }

        if (known.Count > 0)
        {
            return
            [
                $"Do not import yet. Export on each phone ({string.Join(", ", known.Select(phone => phone.Name))}),",
                "and name their files to this command.",
            ];
        }

        return
        [
            $"Import '{name}', if the phone has not been used since its export.",
            "If it has, export on it first, and name that file to this command.",
        ];
    }
}
