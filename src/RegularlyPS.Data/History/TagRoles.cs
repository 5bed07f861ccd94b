using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.History;

/// <summary>Roles are remembered by the tag's name, since an export from another phone numbers its tags differently.</summary>
internal sealed class TagRoles(Connection connection, HistoryFile file)
{
    public Dictionary<string, TagRole> Read()
    {
        var roles = new Dictionary<string, TagRole>(Names.Comparer);
        if (file.TryOpen())
        {
            foreach (
                var (tag, role) in connection.Query("SELECT tag, role FROM history.roles", row =>
                    (row.Text(0), row.Text(1))
                )
            )
            {
                roles[tag] = role switch
                {
                    "Owner" => TagRole.Owner,
                    "Room" => TagRole.Room,
                    _ => TagRole.None,
                };
            }
        }

        return roles;
    }

    /// <summary>The role of a tag that goes is kept: an older export may bring the tag back.</summary>
    public void Write(TableChanges<TagRow> changes)
    {
        var roles = Read();
        var tags = changes
            .Added.Concat(changes.Changed.Select(change => change.New))
            .Where(tag => roles.GetValueOrDefault(tag.Name) != tag.Role)
            .ToList();
        if (tags.Count == 0)
        {
            return;
        }

        file.OpenOrCreate();
        tags.ForEach(tag => roles[tag.Name] = tag.Role);
        connection.Execute("DELETE FROM history.roles");
        using var insert = connection.Prepare("INSERT INTO history.roles VALUES (?1, ?2)");
        foreach (var (tag, role) in roles.Where(pair => pair.Value != TagRole.None))
        {
            insert.Run(tag, role.ToString());
        }
    }
}
