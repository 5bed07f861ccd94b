namespace RegularlyPS.Domain.Phones;

/// <summary>What to do on each phone. An import wipes all that was done on a phone since its export.</summary>
internal static class TripAdvice
{
    public const string AfterPreview = "Nothing has been written, so do not import yet.";

    /// <param name="unread">The phones whose export could not be read.</param>
    /// <param name="saysNothingNew">No warning has said which phones brought nothing.</param>
    public static IEnumerable<string> ForPhones(
        IReadOnlyList<Visit> visits,
        IEnumerable<Phone> unread,
        bool saysNothingNew
    )
    {
        foreach (var visit in visits)
        {
            yield return $"{visit.Phone.Name}: {Obstacle(visit) ?? Import(visit, saysNothingNew)}";
        }

        foreach (var phone in unread)
        {
            yield return $"{phone.Name}: its file is unreadable. Export on it again, and run this again.";
        }

        if (visits.Any(visit => Obstacle(visit) is null))
        {
            yield return "If a phone has been used since then, export on it first and run this again.";
        }
    }

    public static string ForAbsent(Phone phone, bool isFileMissing) =>
        isFileMissing
            ? $"{phone.Name}: there is no '{phone.Path}'. Export on it, or if it is gone, use Remove-RegularlyPhone."
            : $"{phone.Name}: not on this trip. Export on it before it imports anything.";

    /// <summary>
    /// After a trip without exports. If no phone is known, the database itself is what a phone imports.
    /// </summary>
    /// <param name="waiting">The known phones whose files have changed since their last trip.</param>
    public static IEnumerable<string> ForDatabase(
        string database,
        bool hasChanged,
        IReadOnlyList<Phone> known,
        IReadOnlyList<Phone> waiting
    )
    {
        var name = Path.GetFileName(database);
        if (!hasChanged && waiting.Count == 0)
        {
            yield return $"'{name}' lacks nothing. To make a trip, name the phones' exports.";
        }
        else if (hasChanged && known.Count > 0)
        {
            yield return $"Do not import yet. Export on each phone ({NamesOf(known)}),";
            yield return "and name their files to this command.";
        }
        else if (hasChanged)
        {
            yield return $"Import '{name}', if the phone has not been used since its export.";
            yield return "If it has, export on it first, and name that file to this command.";
        }

        if (waiting.Count > 0)
        {
            yield return $"New exports are waiting from {NamesOf(waiting)}. Sync-RegularlyHousehold merges them.";
        }
    }

    private static string? Obstacle(Visit visit) =>
        visit switch
        {
            { IsDelivered: false } => "its file lacks the result. Run this again before you import.",
            { IsInDoubt: true } or { Phone.ExportedAt: null } =>
                "we may lack its work. Export on it first, and run this again.",
            { MayLackNewestTicks: true } => "check its last tick before you import, as the warning says.",
            _ => null,
        };

    // Quadrant Two Do's other way, Merge, keeps what was deleted or changed elsewhere. The advice names no time, since
    // a file's may be that of its copying, hours after the export.
    private static string Import(Visit visit, bool saysNothingNew)
    {
        var path = visit.Phone.Path;
        var how = ExportNames.IsDated(path) ? $" {Path.GetFileName(path)} with \"Replace all\"" : "";
        return saysNothingNew && visit.HasNothingNew
            ? $"sent nothing new. Import{how}, if it has not been used since you exported."
            : $"import{how}, if the phone has not been used since you exported.";
    }

    private static string NamesOf(IEnumerable<Phone> phones) => string.Join(", ", phones.Select(phone => phone.Name));
}
