using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// Merges the logs of one task. A chore that two people logged on one day is logged once, and credits both.
/// </summary>
internal static class LogMerge
{
    /// <param name="afterUntick">
    /// Given our entry and the one that their side has unticked, what is left of ours, if anything.
    /// </param>
    public static Entry[] Run(
        Entry[] @base,
        Entry[] ours,
        Entry[] theirs,
        bool theyMayDelete,
        Func<Entry, Entry, Entry?>? afterUntick = null
    )
    {
        if (Entry.AreSame(@base, theirs) || Entry.AreSame(ours, theirs))
        {
            return ours;
        }

        var logs = new AlignedLogs(@base, ours, theirs);
        var merged = new List<Entry>(ours[..logs.CommonStart]);
        foreach (var group in logs.Remaining)
        {
            var (inBase, inOurs, inTheirs) = (group[0], group[1], group[2]);
            var theirCount = theyMayDelete ? inTheirs.Count : Math.Max(inTheirs.Count, inBase.Count);
            var count = MergeCounts(inBase.Count, inOurs.Count, theirCount);
            merged.AddRange(Candidates(inBase, inOurs, inTheirs, theyMayDelete).Take(count));
            if (count == 0 && inOurs.Count > 0 && afterUntick?.Invoke(inOurs[0], inBase[0]) is { } rest)
            {
                merged.Add(rest);
            }
        }

        return Entry.Sort([.. merged]);
    }

    /// <summary>Whether the log has a completion that the base lacks.</summary>
    public static bool HasNews(Entry[] @base, Entry[] log) =>
        new AlignedLogs(@base, log).Remaining.Any(group => group[1].Count > group[0].Count);

    /// <summary>The task with a day that only <c>LastPerformed</c> recorded as a completion of its own.</summary>
    public static TaskVersion Rescue(TaskVersion task, int? day) =>
        day is null || task.IsLogged(day.Value)
            ? task
            : task with
            {
                Log = Entry.Sort([.. task.Log, new Entry(Entry.NoId, day.Value, "")]),
            };

    /// <summary>
    /// The task with <c>LastPerformed</c> taken from its log. Text that is no date stays if the log is empty.
    /// </summary>
    public static TaskVersion FollowLog(TaskVersion task)
    {
        var hasNoDay = task.NewestDay == Entry.NoDay;
        if (task.FollowsLog || (hasNoDay && task.Row.LastPerformed.Day is null))
        {
            return task;
        }

        return task with
        {
            Row = task.Row with { LastPerformed = hasNoDay ? default : task.Log[^1].Date },
        };
    }

    // What both sides added is added once, and what both removed is removed once.
    private static int MergeCounts(int @base, int ours, int theirs) =>
        Math.Max(@base, Math.Max(ours, theirs)) - @base + Math.Min(@base, Math.Min(ours, theirs));

    /// <summary>The entry without the names of those whose tick was taken back.</summary>
    public static Entry WithoutCreditOf(Entry entry, Entry unticked, string? unticker)
    {
        var note = CompletionNote.Parse(entry.Note);
        var others = note.By.Where(name => !Names.Same(name, unticker)).ToList();
        var unknownToThem = others.Except(CompletionNote.Parse(unticked.Note).By, Names.Comparer).ToList();
        return entry.WithNote(note.CreditedOnlyTo(unknownToThem.Count > 0 ? unknownToThem : others).ToString());
    }

    // In the order in which they are kept: those that both sides have, then the new ones, ours before theirs.
    private static List<Entry> Candidates(List<Entry> @base, List<Entry> ours, List<Entry> theirs, bool theyMayDelete)
    {
        var partnersInBase = AlignedLogs.Partners(theirs, @base);
        var partnersInOurs = AlignedLogs.Partners(theirs, ours);
        var (shared, onlyOurs, onlyTheirs) = (new List<Entry>(), new List<Entry>(ours), new List<Entry>());
        for (var i = 0; i < theirs.Count; i++)
        {
            if (partnersInOurs[i] is { } our)
            {
                onlyOurs.Remove(our);
                shared.Add(MergeCredits(partnersInBase[i], our, theirs[i], theyMayDelete));
            }
            else
            {
                onlyTheirs.Add(theirs[i]);
            }
        }

        return [.. shared, .. onlyOurs.Concat(onlyTheirs).OrderBy(@base.Contains)];
    }

    /// <summary>Our entry, with the names that their side has added to the credit or taken off it.</summary>
    public static Entry MergeCredits(Entry? @base, Entry ours, Entry theirs, bool theyMayDelete)
    {
        if (ours.Text == theirs.Text || @base?.Text == theirs.Text)
        {
            return ours;
        }

        var note = CompletionNote.Parse(ours.Note);
        var before = CompletionNote.Parse(@base?.Note ?? "").By;
        var theirNames = CompletionNote.Parse(theirs.Note).By;
        var takenOff = theyMayDelete ? before.Except(theirNames, Names.Comparer) : [];
        var kept = new CompletionNote(note.Text, [.. note.By.Except(takenOff, Names.Comparer)]);
        var merged = kept.CreditedTo(theirNames.Except(before, Names.Comparer));
        var inOrder = new CompletionNote(note.Text, [.. merged.By.Order(Names.Comparer)]);
        return merged.By.SequenceEqual(note.By) ? ours : ours.WithNote(inOrder.ToString());
    }
}
