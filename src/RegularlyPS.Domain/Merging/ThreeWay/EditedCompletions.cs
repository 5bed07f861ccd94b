using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// Follows a completion whose day or note their side has edited. Logs are otherwise merged by day and note, which would
/// make two completions of one that both sides have edited, and drop a credit that only our side knows.
/// </summary>
/// <param name="preferred">The log whose values win conflicts, if any.</param>
internal sealed class EditedCompletions(long key, MergeRules rules, Entry[]? preferred, List<Conflict> conflicts)
{
    public const string DateField = "Date";
    public const string NoteField = "Note";

    /// <summary>The three logs, each with the merged completion in the place of its own version.</summary>
    public (Entry[] Base, Entry[] Ours, Entry[] Theirs) Settle(Entry[] @base, Entry[] ours, Entry[] theirs)
    {
        if (!rules.TheyMayDelete || Entry.AreSame(@base, theirs))
        {
            return (@base, ours, theirs);
        }

        foreach (var (old, their) in Edits(@base, theirs))
        {
            if (Counterpart(old, @base, ours) is { } our)
            {
                var merged = Merge(old, our, their);
                (@base, ours, theirs) = (
                    Replace(@base, old, merged),
                    Replace(ours, our, merged),
                    Replace(theirs, their, merged)
                );
            }
        }

        return (@base, ours, theirs);
    }

    /// <summary>The day or the note, as scripts see it.</summary>
    public static object? ValueOf(string field, Entry entry) =>
        field == DateField ? Fields.Value(entry.Date) : TextOf(entry);

    /// <summary>The log with the first row that equals <paramref name="old"/> replaced.</summary>
    public static Entry[] Replace(Entry[] log, Entry old, Entry @new)
    {
        Entry[] copy = [.. log];
        copy[Array.IndexOf(log, old)] = @new;
        return Entry.Sort(copy);
    }

    // An edited row keeps its id on a phone. In the database a merge renumbers it, so there only its day tells.
    private static List<(Entry Old, Entry New)> Edits(Entry[] before, Entry[] after)
    {
        var groups = new AlignedLogs(before, after).Remaining;
        var gone = groups.SelectMany(group => Unpaired(group[0], group[1])).ToList();
        var come = gone.Count == 0 ? [] : groups.SelectMany(group => Unpaired(group[1], group[0])).ToList();
        var edits = new List<(Entry, Entry)>();
        Pair((old, @new) => old.Id == @new.Id && old.Id != Entry.NoId);
        Pair((old, @new) => old.Day == @new.Day && old.Day != Entry.NoDay);
        return edits;

        void Pair(Func<Entry, Entry, bool> isEdit)
        {
            foreach (var old in gone.ToList())
            {
                if (come.FindAll(@new => isEdit(old, @new)) is [var edited])
                {
                    edits.Add((old, edited));
                    gone.Remove(old);
                    come.Remove(edited);
                }
            }
        }
    }

    private static IEnumerable<Entry> Unpaired(List<Entry> entries, List<Entry> others) =>
        entries
            .Zip(AlignedLogs.Partners(entries, others))
            .Where(pair => pair.Second is null)
            .Select(pair => pair.First);

    private static Entry? Counterpart(Entry old, Entry[] @base, Entry[] ours)
    {
        if (Edits(@base, ours).FindAll(edit => edit.Old == old) is [var (_, edited)])
        {
            return edited;
        }

        List<Entry> Alike(Entry[] log) => [.. log.Where(old.IsSameCompletion)];
        var inBase = Alike(@base);
        return AlignedLogs.Partners(inBase, Alike(ours))[inBase.IndexOf(old)];
    }

    private static string TextOf(Entry entry) => CompletionNote.TextOf(entry.Note);

    // Of two notes that are equally long, the one that sorts first wins.
    private static bool SaysMore(string note, string other) =>
        note.Length != other.Length ? note.Length > other.Length : string.CompareOrdinal(note, other) < 0;

    private Entry Merge(Entry old, Entry our, Entry their)
    {
        var dated = Choose(DateField, theirsIsBetter: their.Day < our.Day);
        var noted = Choose(NoteField, theirsIsBetter: SaysMore(TextOf(their), TextOf(our)));
        var by = CompletionNote.Parse(LogMerge.MergeCredits(old, our, their, theyMayDelete: true).Note).By;
        return dated.WithNote(new CompletionNote(TextOf(noted), by).ToString()) with { Id = our.Id };

        Entry Choose(string field, bool theirsIsBetter)
        {
            object? Value(Entry entry) => ValueOf(field, entry);
            var (weChanged, theyChanged) = (!Equals(Value(old), Value(our)), !Equals(Value(old), Value(their)));
            if (!weChanged || !theyChanged || Equals(Value(our), Value(their)))
            {
                return theyChanged ? their : our;
            }

            var prefersOurs = preferred?.Any(our.IsSameCompletion) ?? false;
            var (theyWin, reason) = rules.Decide(prefersOurs, theirsIsBetter);
            var (winner, loser) = theyWin ? (their, our) : (our, their);
            conflicts.Add(new Conflict(key, field, Value(loser), !theyWin, reason) { Entries = (winner, loser) });
            return winner;
        }
    }
}
