using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>
/// Tag roles as a batch of rows sees them: what its Owner and Room columns say, or else what is remembered.
/// </summary>
internal sealed class BatchRoles
{
    private readonly Dictionary<string, TagRole> _given = new(Names.Comparer);

    public BatchRoles(IEnumerable<ChoreRow> rows)
    {
        foreach (var row in rows)
        {
            foreach (var owner in row.Owners ?? [])
            {
                _given.TryAdd(owner, TagRole.Owner);
            }

            if (row.Room is not null)
            {
                _given[row.Room] = TagRole.Room;
            }
        }
    }

    public TagRole Of(TagRow tag) => _given.GetValueOrDefault(tag.Name, tag.Role);
}
