using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Walks several sorted logs of one task together, a completion at a time.</summary>
internal sealed class Tally(params Entry[][] logs)
{
    private readonly int[] _starts = new int[logs.Length];
    private readonly int[] _ends = new int[logs.Length];

    public Entry Current { get; private set; }

    /// <summary>The rows that one of the logs has for the current completion.</summary>
    public ReadOnlySpan<Entry> this[int log] => logs[log].AsSpan(_starts[log], Count(log));

    public int Count(int log) => _ends[log] - _starts[log];

    public bool MoveNext()
    {
        var found = false;
        for (var i = 0; i < logs.Length; i++)
        {
            _starts[i] = _ends[i];
            if (_ends[i] < logs[i].Length && (!found || Entry.CompareCompletions(logs[i][_ends[i]], Current) < 0))
            {
                (Current, found) = (logs[i][_ends[i]], true);
            }
        }

        for (var i = 0; i < logs.Length; i++)
        {
            while (_ends[i] < logs[i].Length && Entry.CompareCompletions(logs[i][_ends[i]], Current) == 0)
            {
                _ends[i]++;
            }
        }

        return found;
    }
}
