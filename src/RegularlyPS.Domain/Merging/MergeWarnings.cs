using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>What a merge has to say of its inputs.</summary>
internal static class MergeWarnings
{
    public static string UnrelatedBase(Side @base) =>
        $"No file has a task in common with the base '{@base.Path}', so the merge does without it.";

    public static string DamagedMemory(string path) =>
        $"What '{path}' remembers of earlier merges is damaged, so this merge is guessing: it deletes nothing, and "
        + "what was deleted may come back.";

    public static string UnknownCopy(string path) =>
        $"We cannot tell what the export that was copied over '{path}' started from. So this merge is guessing: it "
        + "brings back all that the export lacks. Check the chores that were last edited or deleted on the phones.";

    public static string MergedImport(Export export) =>
        $"{export.Side.Name} has imported with Quadrant Two Do's Merge, which takes over no edit or deletion, and doubles "
        + "credited ticks and renamed tasks on that phone. We have taken only its own work. Import with \"Replace all\".";

    /// <summary>The slips that the inputs show: a file used again, and one phone taken for two.</summary>
    public static IEnumerable<string> OfSlips(IReadOnlyList<Export> exports, bool expectsOldExports)
    {
        var old = exports.Where(export => export.IsMerged && export.Side.StandsFor is null).ToList();
        if (old.Count > 0 && !expectsOldExports)
        {
            yield return $"No new export: {List(old)} {(old.Count == 1 ? "has" : "have")} been merged before. If a phone "
                + "has been used since, export on that phone first and merge again. An import would wipe what it has not "
                + "exported.";
        }

        var twins = exports.Where(export => export.Twin is not null).ToList();
        if (twins.Count > 0)
        {
            yield return $"{List(twins)} hold the same phone's work. Unless both phones really are alike, we have "
                + "not heard from one of them: export on each first and merge again. An import would wipe what a phone "
                + "has not exported.";
        }
    }

    /// <summary>The inputs whose ancestor is not known, where one should be.</summary>
    /// <param name="databaseLacksHistory">
    /// The database has been merged into, and its history does not know of it.
    /// </param>
    public static IEnumerable<string> OfUnknownAncestors(IReadOnlyList<Export> exports, bool databaseLacksHistory)
    {
        var ambiguous = exports.Where(export => export.IsAmbiguous).ToList();
        if (ambiguous.Count > 0)
        {
            yield return $"We cannot tell what {List(ambiguous)} started from: a phone is behind with its import, and the "
                + $"files may be swapped. So this merge is guessing: it deletes nothing on {Their(ambiguous)} word. "
                + "Check the chores that were last edited or deleted on the phones.";
        }

        var unstamped = exports.Where(export => export is { MayHideImport: true, IsAmbiguous: false }).ToList();
        if (unstamped.Count > 0)
        {
            yield return $"We cannot tell what {List(unstamped)} last imported: the app seems to drop the id counters, "
                + "and none of its completions carries our stamp. So this merge is guessing: it may miss what the phone has deleted "
                + "or set back. Check those chores, and import the file that a trip wrote for that phone.";
        }

        var uncertain = exports
            .Except(unstamped)
            .Where(export => export is { Trust: not Trust.Certain, IsAmbiguous: false, Rows.Tasks.Count: > 0 })
            .ToList();
        var forgotten = uncertain.FindAll(export =>
            databaseLacksHistory || (export.Base?.Kind != StateKind.Tombstones && Stamp.ShowsMerge(export.Rows))
        );
        if (forgotten.Count > 0)
        {
            yield return $"The database's history does not know what {List(forgotten)} started from: the history file was "
                + "left behind, lost, or restored from a backup. So this merge is guessing: it deletes nothing on "
                + $"{Their(forgotten)} word, and what was deleted may come back.";
        }

        var unknown = uncertain.Except(forgotten).Where(export => export.Trust != Trust.NoBase).ToList();
        if (unknown.Count > 0)
        {
            yield return $"We do not know what {List(unknown)} started from: a phone that is new here, or an export "
                + $"older than the base. So this merge is guessing: what is new is merged, but nothing is deleted on "
                + $"{Their(unknown)} word.";
        }
    }

    /// <summary>What an input holds that the result does not take.</summary>
    public static IEnumerable<string> OfLeftovers(Side side, Side target, bool targetExists)
    {
        foreach (var edit in side.MarkerEdits)
        {
            yield return $"'{side.Path}': {edit}";
        }

        var extras = side.Extras.Except(target.Extras, StringComparer.OrdinalIgnoreCase).ToList();
        if (targetExists && extras.Count > 0)
        {
            yield return $"'{side.Path}' has {string.Join(", ", extras)}, which the app's format and the destination lack. "
                + "To keep that, merge into a new destination.";
        }

        var orphans = side.Rows.Orphans.Count == 0 ? 0 : side.Rows.Orphans.Except(target.Rows.Orphans).Count();
        if (orphans > 0)
        {
            yield return $"'{side.Path}' has {Wording.Count(orphans, "log row")} of no task, which a merge leaves out. "
                + "Test-RegularlyDatabase -Detailed lists them.";
        }
    }

    /// <summary>
    /// The tasks that lose what their details line said, because it was edited into one that we cannot read.
    /// </summary>
    public static IEnumerable<string> OfSpoiltDetailsLines(Snapshot before, Snapshot after)
    {
        foreach (var (task, _) in after.Tasks)
        {
            var old = before.FindTask(task.Id)?.Row;
            var hasLostExtras = old is not null && old.Details != task.Details && old.Extras != task.Extras;
            if (hasLostExtras && old!.Extras != TaskExtras.None && DetailsLine.UnreadableIn(task.Details) is { } line)
            {
                yield return $"The details line of '{task.Name}' can no longer be read, so it is now plain text: '{line}'. "
                    + $"It was '{DetailsLine.Join("", old.Extras)}'. Mend it on the phone, or with Set-RegularlyTask.";
            }
        }
    }

    private static string List(List<Export> exports) =>
        string.Join(" and ", exports.Select(export => $"'{export.Side.Path}'").Order(StringComparer.Ordinal));

    private static string Their(List<Export> exports) => exports.Count == 1 ? "its" : "their";
}
