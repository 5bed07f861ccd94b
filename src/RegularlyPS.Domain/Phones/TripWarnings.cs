using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Domain.Phones;

/// <summary>What a trip has to say beyond what its merge does.</summary>
internal static class TripWarnings
{
    private const int MostDeletionsNamed = 3;

    public static string NoNewExport(Phone phone) =>
        $"No new export from {phone.Name}: '{phone.Path}' is still the file that we wrote. If that phone has been used "
        + "since you exported, export on it first and run this again.";

    public static string NotHeardFrom(Phone phone) =>
        $"We have not heard from {phone.Name} ('{phone.Path}') on this trip, and have left its file alone. "
        + "Export on that phone first, before it imports anything. If it is gone, forget it with Remove-RegularlyPhone.";

    /// <param name="original">An export, or the database.</param>
    public static string CopyOfDatabase(string copy, string original, string database) =>
        $"'{copy}' looks like a conflict copy of {Path.GetFileName(original)}, and may hold work that is not merged. "
        + $"Before you import, take it in with Merge-RegularlyDatabase -Destination {ScriptText.Literal(database)}, "
        + "delete it, and run this again. If it is another phone's export, name it in full.";

    public static string CopyOfWorkbook(string copy, string workbook) =>
        $"'{copy}' looks like a conflict copy of {Path.GetFileName(workbook)}, and is not synced. "
        + "Type any edits that only it has into the workbook, and delete it.";

    public static string ExportOfOtherApp(Phone phone, string dated) =>
        $"'{dated}' is newer than the {Path.GetFileName(phone.Path)} that its folder stands for. If {phone.Name} now "
        + $"uses Quadrant Two Do, delete {Path.GetFileName(phone.Path)} and run this again before you import.";

    public static string WorkbookIsGone(string workbook) =>
        $"The workbook '{workbook}' is not there, so this trip leaves it out. "
        + "Name its new path with -Sheet, or forget it with -Sheet ''.";

    public static string ChangedMeanwhile(Phone phone) =>
        $"'{phone.Path}' has changed since we read it, so it is left as it is. Run this again to merge it.";

    public static string MayLackNewestTicks(Visit visit)
    {
        var newest = visit.Side.Rows.Tasks.Where(task => task.Log.Length > 0).MaxBy(task => task.NewestDay);
        var last = newest is null
            ? "it has no tick"
            : $"its last tick is {Wording.Quote(newest.Row.Name)}, {newest.Log[^1].Date}";
        return $"The export of {visit.Phone.Name} has nothing new, and may lack what Android had not yet saved (WAL mode): "
            + $"{last}. Check that the phone has no later one. If it has, do not import: restart the phone, export, and "
            + "run this again.";
    }

    /// <summary>The tasks that the phones have deleted, with completions that the database had. Null if none.</summary>
    /// <param name="isDatabaseNamed">The commands of the advice would not find the database by themselves.</param>
    public static string? OfDeletedHistory(Merge merge, IEnumerable<RegularlyObject> changes, bool isDatabaseNamed)
    {
        var exports = merge.Exports.Select(export => export.Side.Path).ToList();
        var deleted = changes
            .OfType<RegularlyMergeChange>()
            .Where(line => line is { Action: RegularlyMergeAction.Removed, Kind: RegularlyItemKind.Task })
            .Where(line => line.Task!.Log.Length > 0 && exports.Contains(line.Source!))
            .OrderByDescending(line => line.Task!.Log.Length)
            .ToList();
        if (deleted.Count == 0)
        {
            return null;
        }

        var names = string.Join(
            ", ",
            deleted
                .Take(MostDeletionsNamed)
                .Select(line => Wording.Quote(line.Name) + (line.Room is null ? "" : $" ({line.Room})"))
        );
        var more = deleted.Count > MostDeletionsNamed ? $" and {deleted.Count - MostDeletionsNamed} more" : "";
        var completions = Wording.Count(deleted.Sum(line => line.Task!.Log.Length), "completion");
        var ids = string.Join(", ", deleted.Select(line => line.Task!.Row.Id).Order());
        return $"Deleting {names}{more} takes {completions} from every phone. To keep the history, retire instead: "
            + $"run Undo-RegularlyChange, then Disable-RegularlyTask -Id {ids}"
            + $"{(isDatabaseNamed ? ", both with this -Database" : "")}, and then this again.";
    }

    /// <summary>The phones that -By has given to the person after whom another is named.</summary>
    public static IEnumerable<string> OfCrossedOwners(IReadOnlyList<Phone> phones) =>
        from phone in phones
        where phones.Any(other => other != phone && Names.Same(other.Name, phone.Owner))
        select $"Ticks on {phone.Name} are credited to '{phone.Owner}', since -By follows the order of the exports. "
            + "If that is the wrong way round, run this again with the names in that order.";

    /// <summary>A phone's owner has no tag while an owner has no phone, which looks like a typo.</summary>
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
            .Select(phone => UnknownOwner(phone, withoutPhone));
    }

    public static string StartedInDataFolder(string database) =>
        $"No database was named, so the household's has been started as '{database}'. -Database chooses another.";

    // Joining two tags also moves the old name's credits and phones.
    private static string UnknownOwner(Phone phone, List<string> withoutPhone)
    {
        var (owner, other) = (ScriptText.Literal(phone.Owner!), ScriptText.Literal(withoutPhone[0]));
        return $"Ticks on {phone.Name} are credited to '{phone.Owner}', who is not an owner. Add one with "
            + $"New-RegularlyTag {owner} -Role Owner. If the phone belongs to "
            + $"{string.Join(" or ", withoutPhone.Select(Wording.Quote))}, then join the two, as in "
            + $"Set-RegularlyTag {owner} -NewName {other} -Force.";
    }
}
