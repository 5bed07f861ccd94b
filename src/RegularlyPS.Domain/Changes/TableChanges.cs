using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

internal readonly record struct RowChange<T>(T Old, T New);

/// <summary>What a change set does to one table.</summary>
internal sealed record TableChanges<T>(
    IReadOnlyList<T> Added,
    IReadOnlyList<RowChange<T>> Changed,
    IReadOnlyList<T> Removed
)
    where T : IStoredRow
{
    public static TableChanges<T> None { get; } = new([], [], []);

    public int Count => Added.Count + Changed.Count + Removed.Count;

    /// <summary>Every row that is touched: as it becomes, or as it was if it goes.</summary>
    public IEnumerable<T> Rows => Added.Concat(Changed.Select(change => change.New)).Concat(Removed);

    /// <summary>What turns one list of rows into the other. Both must be in id order.</summary>
    public static TableChanges<T> Between(IReadOnlyList<T> before, IReadOnlyList<T> after)
    {
        var added = new List<T>();
        var changed = new List<RowChange<T>>();
        var removed = new List<T>();
        var next = 0;
        foreach (var old in before)
        {
            while (next < after.Count && after[next].Id < old.Id)
            {
                added.Add(after[next++]);
            }

            if (next == after.Count || after[next].Id != old.Id)
            {
                removed.Add(old);
                continue;
            }

            var now = after[next++];
            if (!EqualityComparer<T>.Default.Equals(old, now))
            {
                changed.Add(new(old, now));
            }
        }

        added.AddRange(after.Skip(next));
        return new(added, changed, removed);
    }

    /// <summary>The rows as these changes leave them, with the added ones last.</summary>
    public IEnumerable<T> AppliedTo(IEnumerable<T> rows)
    {
        var removedIds = Removed.Select(row => row.Id).ToHashSet();
        var changedRows = Changed.ToDictionary(change => change.Old.Id, change => change.New);
        return rows.Where(row => !removedIds.Contains(row.Id))
            .Select(row => changedRows.GetValueOrDefault(row.Id, row))
            .Concat(Added);
    }

    public IEnumerable<string> Counts(string noun)
    {
        (int Count, string Verb)[] parts =
        [
            (Added.Count, "added"),
            (Changed.Count, "changed"),
            (Removed.Count, "removed"),
        ];
        return parts.Where(part => part.Count > 0).Select(part => $"{Wording.Count(part.Count, noun)} {part.Verb}");
    }

    public TableChanges<T> Inverse() =>
        new(Removed, [.. Changed.Select(change => new RowChange<T>(change.New, change.Old))], Added);

    public TableChanges<T> Where(Func<T, bool> keep) =>
        new([.. Added.Where(keep)], [.. Changed.Where(change => keep(change.New))], [.. Removed.Where(keep)]);
}
