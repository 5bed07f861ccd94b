using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.History;

/// <summary>
/// Which tags are owners and rooms. They are remembered by name, since each phone numbers its tags in its own way.
/// </summary>
internal sealed class TagRoles(ObservedConnection connection, HistoryFile file)
{
    public Dictionary<string, TagRole> Read()
    {
        var roles = new Dictionary<string, TagRole>(Names.Comparer);
        if (!file.TryOpen())
        {
            return roles;
        }

        foreach (var record in connection.Query<RoleRecord>("SELECT tag, role FROM history.roles WHERE tag NOT NULL"))
        {
            roles[record.Tag] = record.Role switch
            {
                nameof(TagRole.Owner) => TagRole.Owner,
                nameof(TagRole.Room) => TagRole.Room,
                _ => TagRole.None,
            };
        }

        return roles;
    }

    /// <summary>The role of a deleted tag is kept: an older export may bring the tag back.</summary>
    public void Write(TableChanges<TagRow> changes)
    {
        var roles = Read();
        var written = changes.Added.Concat(changes.Changed.Select(change => change.New));
        var withNewRole = written.Where(tag => roles.GetValueOrDefault(tag.Name) != tag.Role).ToList();
        if (withNewRole.Count == 0)
        {
            return;
        }

        foreach (var tag in withNewRole)
        {
            roles[tag.Name] = tag.Role;
        }

        var records = roles
            .Where(pair => pair.Value != TagRole.None)
            .Select(pair => new RoleRecord(pair.Key, pair.Value.ToString()));
        file.OpenOrCreate();
        connection.Execute("DELETE FROM history.roles");
        connection.Execute("INSERT INTO history.roles (tag, role) VALUES (@Tag, @Role)", records);
    }

    internal sealed record RoleRecord(string Tag, string Role);
}
