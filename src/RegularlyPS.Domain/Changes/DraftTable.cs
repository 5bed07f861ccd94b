using System.Runtime.InteropServices;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>
/// One table of a <see cref="Draft"/>. Rows are found by a key: their own id, or for links and the log their task's.
/// </summary>
internal sealed class DraftTable<T>(Func<T, long> keyOf, Func<long> highestId)
    where T : IStoredRow
{
    private readonly Dictionary<long, List<T>> _rows = [];

    // The stored rows under each key that has been edited.
    private readonly Dictionary<long, T[]> _originals = [];
    private long? _lastId;

    public IEnumerable<T> All => _rows.Values.SelectMany(rows => rows);

    public IReadOnlyList<T> Of(long key) => _rows.TryGetValue(key, out var rows) ? rows : [];

    public long NextId()
    {
        _lastId = (_lastId ?? highestId()) + 1;
        return _lastId.Value;
    }

    /// <summary>Takes in stored rows, which are no change.</summary>
    public DraftTable<T> Load(IEnumerable<T> stored)
    {
        foreach (var row in stored)
        {
            RowsUnder(keyOf(row)).Add(row);
        }

        return this;
    }

    public T Add(T row)
    {
        Edit(row).Add(row);
        return row;
    }

    /// <summary>Replaces the row that has the same id and key.</summary>
    public T Update(T row)
    {
        var rows = Edit(row);
        rows[rows.FindIndex(other => other.Id == row.Id)] = row;
        return row;
    }

    public void Remove(T row) => Edit(row).RemoveAll(other => other.Id == row.Id);

    public void RemoveAll(long key)
    {
        if (Of(key) is [var first, ..])
        {
            Edit(first).Clear();
        }
    }

    public TableChanges<T> Changes()
    {
        var before = new List<T>(_originals.Values.Sum(rows => rows.Length));
        var after = new List<T>(_originals.Keys.Sum(key => _rows[key].Count));
        foreach (var (key, stored) in _originals)
        {
            before.AddRange(stored);
            after.AddRange(_rows[key]);
        }

        return TableChanges<T>.Between(InIdOrder(before), InIdOrder(after));
    }

    // Sorting by an array of keys calls no comparer, which counts over a million log rows.
    private static List<T> InIdOrder(List<T> rows)
    {
        var ids = rows.ConvertAll(row => row.Id);
        CollectionsMarshal.AsSpan(ids).Sort(CollectionsMarshal.AsSpan(rows));
        return rows;
    }

    private List<T> Edit(T row)
    {
        var key = keyOf(row);
        var rows = RowsUnder(key);
        if (!_originals.ContainsKey(key))
        {
            _originals[key] = [.. rows];
        }

        return rows;
    }

    private List<T> RowsUnder(long key) => _rows.TryGetValue(key, out var rows) ? rows : _rows[key] = new List<T>(1);
}
