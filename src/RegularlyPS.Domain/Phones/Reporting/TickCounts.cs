using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Domain.Phones;

/// <summary>A trip's new completions by who did them, or else by where they were logged.</summary>
internal sealed class TickCounts
{
    private readonly SortedDictionary<string, int> _byPerson = new(Names.Comparer);
    private readonly SortedDictionary<string, int> _byPlace = new(Names.Comparer);
    private readonly OwnerRenames _renames;

    /// <param name="placeOf">Where a change was made, as in <c>on alex</c>.</param>
    public TickCounts(IEnumerable<RegularlyObject> changes, OwnerRenames renames, Func<RegularlyObject, string> placeOf)
    {
        _renames = renames;
        foreach (var change in changes)
        {
            foreach (var people in TicksOf(change))
            {
                Count(people, placeOf(change));
            }
        }
    }

    public IReadOnlyDictionary<string, int> ByPerson => _byPerson;

    public bool IsEmpty => _byPerson.Count + _byPlace.Count == 0;

    public override string ToString()
    {
        var counts = _byPerson
            .Select(person => $"{person.Key} {person.Value}")
            .Concat(_byPlace.Select(place => $"{place.Value} {place.Key}"));
        return IsEmpty ? "none" : string.Join(", ", counts);
    }

    // For each tick that the change stands for, the people who are credited with it.
    private static IEnumerable<IEnumerable<string>> TicksOf(RegularlyObject change) =>
        change switch
        {
            RegularlyMergeChange { Action: RegularlyMergeAction.Added, Entry: { } entry } => [PeopleOf(entry)],
            RegularlyMergeChange { Action: RegularlyMergeAction.Added, Kind: RegularlyItemKind.Task } added =>
                added.Task!.Log.Select(PeopleOf),
            RegularlyMergeChange { Field: nameof(CompletionNote.By), Value: string now, OldValue: string before } =>
                TagList.Parse(now).Except(TagList.Parse(before), Names.Comparer).Select(person => new[] { person }),
            RegularlySyncResult { Action: SyncAction.Completed, Target: SyncSide.Database } =>
            [
                [],
            ],
            _ => [],
        };

    private static IEnumerable<string> PeopleOf(Entry entry) => CompletionNote.Parse(entry.Note).By;

    private void Count(IEnumerable<string> people, string place)
    {
        var names = people.Select(_renames.Rename).ToList();
        var (counts, keys) = names.Count > 0 ? (_byPerson, names) : (_byPlace, [place]);
        keys.ForEach(key => counts[key] = counts.GetValueOrDefault(key) + 1);
    }
}
