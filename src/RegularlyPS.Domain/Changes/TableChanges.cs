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
        var (added, changed, removed) = (new List<T>(), new List<RowChange<T>>(), new List<T>());
        for (int b = 0, a = 0; b < before.Count || a < after.Count; )
        {
            if (a == after.Count || (b < before.Count && before[b].Id < after[a].Id))
            {
                removed.Add(before[b++]);
            }
            else if (b == before.Count || after[a].Id < before[b].Id)
            {
                added.Add(after[a++]);
            }
            else if (!EqualityComparer<T>.Default.Equals(before[b++], after[a++]))
            {
                changed.Add(new(before[b - 1], after[a - 1]));
            }
        }

        return new(added, changed, removed);
    }

    public IEnumerable<string> Counts(string noun) =>
        new[] { (Added.Count, Verb: "added"), (Changed.Count, Verb: "changed"), (Removed.Count, Verb: "removed") }
            .Where(part => part.Count > 0)
            .Select(part => $"{Wording.Count(part.Count, noun)} {part.Verb}");

    public TableChanges<T> Inverse() =>
        new(Removed, [.. Changed.Select(change => new RowChange<T>(change.New, change.Old))], Added);

    public TableChanges<T> Where(Func<T, bool> keep) =>
        new([.. Added.Where(keep)], [.. Changed.Where(change => keep(change.New))], [.. Removed.Where(keep)]);
}
