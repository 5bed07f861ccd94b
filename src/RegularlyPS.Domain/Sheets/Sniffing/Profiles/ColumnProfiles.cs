using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Sniffing.Profiles;

/// <summary>Some rows, and the profile of each column in them.</summary>
internal sealed class ColumnProfiles(IReadOnlyList<object?[]> rows, CellTypes types)
{
    private const int RowsSampled = 200;

    private readonly Dictionary<Column, ColumnProfile> _profiles = [];

    public IReadOnlyList<object?[]> AllRows => rows;

    public IEnumerable<object?[]> FirstRows => rows.Take(RowsSampled);

    public ColumnProfile this[Column column]
    {
        get
        {
            if (!_profiles.TryGetValue(column, out var profile))
            {
                var cells = rows.Select(row => types.Of(row.At(column))).OfType<TypedCell>().Take(RowsSampled);
                profile = _profiles[column] = new(column, [.. cells.CountBy(cell => cell)]);
            }

            return profile;
        }
    }

    /// <summary>The profiles of some of the rows. If those are all of them, nothing is worked out again.</summary>
    public ColumnProfiles Where(Func<object?[], bool> keep)
    {
        var kept = rows.Where(keep).ToList();
        return kept.Count == rows.Count ? this : new(kept, types);
    }
}
