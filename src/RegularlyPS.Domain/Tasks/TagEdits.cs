using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Storage;

namespace RegularlyPS.Domain.Tasks;

/// <summary>Creating, changing and deleting tags by name. Each gives the ids of the tags it dealt with.</summary>
internal static class TagEdits
{
    public static IReadOnlyList<TagRow> Choose(Draft draft, IEnumerable<NamePattern> names) =>
        [.. names.SelectMany(new TaskChooser(draft.Stored, draft.Remarks, forWriting: true).Tags).Distinct()];

    public static IReadOnlyList<long> Create(Draft draft, IEnumerable<string> names, int? position, TagRole? role)
    {
        var ids = new List<long>();
        foreach (var name in names)
        {
            if (draft.Tags.Find(name) is { } existing)
            {
                draft.Remarks.Error(Problems.TagExists(existing.Name, "Change it with Set-RegularlyTag."));
            }
            else
            {
                ids.Add(draft.Tags.Ensure(name).Id);
            }
        }

        return Arrange(draft, ids, position, role);
    }

    public static IReadOnlyList<long> Update(Draft draft, IEnumerable<(NamePattern Name, string? NewName)> renames, int? position, TagRole? role, bool mayJoin)
    {
        var ids = new List<long>();
        foreach (var (name, newName) in renames)
        {
            foreach (var tag in Choose(draft, [name]).Where(tag => draft.Tags.Rows.Of(tag.Id) is not []))
            {
                draft.Remarks.Try(null, () => ids.Add(newName is null ? tag.Id : Rename(draft, tag, newName, mayJoin)));
            }
        }

        return Arrange(draft, [.. ids.Distinct().Where(id => draft.Tags.Rows.Of(id) is not [])], position, role);
    }

    public static IReadOnlyCollection<long> Delete(Draft draft, IEnumerable<NamePattern> names, bool evenInUse)
    {
        var ids = new HashSet<long>();
        foreach (var tag in RegularlyTag.Of(draft.Stored, Choose(draft, names)))
        {
            if (evenInUse || tag.TaskCount == 0)
            {
                ids.Add(tag.Id);
            }
            else
            {
                draft.Remarks.Error(Problems.TagInUse(tag.Name, tag.TaskCount));
            }
        }

        draft.Tags.Delete(ids);
        return ids;
    }

    private static long Rename(Draft draft, TagRow tag, string newName, bool mayJoin)
    {
        if (draft.Tags.Find(newName) is not { } other || other.Id == tag.Id)
        {
            draft.Tags.Rename(tag.Id, newName);
            return tag.Id;
        }

        draft.Tags.Join(tag.Id, mayJoin ? other.Id : throw Problems.TagExists(other.Name, $"Use -Force to join '{tag.Name}' to it.").ToException());
        return other.Id;
    }

    private static List<long> Arrange(Draft draft, List<long> ids, int? position, TagRole? role)
    {
        draft.Tags.Place(ids, position);
        ids.ForEach(id => draft.Tags.SetRole(id, role ?? draft.Tags.Get(id).Role));
        return ids;
    }
}
