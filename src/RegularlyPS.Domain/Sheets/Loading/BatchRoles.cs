using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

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
                AddOwner(owner);
            }

            if (row.Room is not null)
            {
                _given[row.Room] = TagRole.Room;
            }
        }
    }

    public TagRole Of(TagRow tag) => _given.GetValueOrDefault(tag.Name, tag.Role);

    private void AddOwner(string owner)
    {
        if (_given.TryAdd(owner, TagRole.Owner) && owner.Contains(' '))
        {
            foreach (var person in OwnerWords.Alternatives(owner))
            {
                _given.TryAdd(person, TagRole.Owner);
            }
        }
    }
}
