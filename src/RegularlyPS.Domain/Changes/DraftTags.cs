using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>The tags of a <see cref="Draft"/>, and their links to tasks.</summary>
internal sealed class DraftTags(Household stored)
{
    private Dictionary<string, long>? _idsByName;
    private int? _nextPosition;

    public DraftTable<TagRow> Rows { get; } =
        new DraftTable<TagRow>(tag => tag.Id, () => stored.Log.HighestId(Table.Tags)).Load(stored.Tags);

    public DraftTable<LinkRow> Links =>
        field ??= new DraftTable<LinkRow>(link => link.TaskId, () => stored.Log.HighestId(Table.Links)).Load(
            stored.Links
        );

    public List<RenamedOwner> RenamedOwners { get; } = [];

    public TagRow Get(long id) => Rows.Of(id)[0];

    public TagRow? Find(string name) => IdsByName.TryGetValue(name, out var id) ? Get(id) : null;

    public IReadOnlyList<TagRow> Of(long taskId) => [.. Links.Of(taskId).SelectMany(link => Rows.Of(link.TagId))];

    /// <summary>The tag of that name. A new one goes last.</summary>
    public TagRow Ensure(string name)
    {
        if (Find(name) is { } found)
        {
            return found;
        }

        var position = _nextPosition ?? Rows.All.Select(tag => tag.Position + 1).DefaultIfEmpty().Max();
        _nextPosition = position + 1;
        var added = Rows.Add(new TagRow(Rows.NextId(), name.Trim(), position));
        IdsByName[name] = added.Id;
        return added;
    }

    /// <summary>Tags the task, creating the tag if need be, and never twice.</summary>
    public void Attach(long taskId, string name)
    {
        var tag = Ensure(name);
        var links = Links.Of(taskId);
        for (var i = 0; i < links.Count; i++)
        {
            if (links[i].TagId == tag.Id || (HasTwins && IsNamed(links[i], tag)))
            {
                return;
            }
        }

        Links.Add(new LinkRow(Links.NextId(), taskId, tag.Id));
    }

    public void Detach(long taskId, Func<TagRow, bool> which)
    {
        foreach (var link in Links.Of(taskId).Where(link => Rows.Of(link.TagId).Any(which)).ToList())
        {
            Links.Remove(link);
        }
    }

    public void SetRole(long tagId, TagRole role) => Rows.Update(Get(tagId) with { Role = role });

    public void Rename(long tagId, string name)
    {
        Rows.Update(Get(tagId) with { Name = name.Trim() });
        _idsByName = null;
    }

    /// <summary>Gives the tags the positions from <paramref name="first"/> on, if that is given.</summary>
    public void Place(IEnumerable<long> tagIds, int? first)
    {
        if (first is not { } position)
        {
            return;
        }

        foreach (var id in tagIds.Distinct().ToList())
        {
            Move(id, position++);
        }
    }

    /// <summary>
    /// Gives the tag a position. Where another has it, the tags between there and the nearest free position move along.
    /// </summary>
    public void Move(long tagId, int position)
    {
        var from = Get(tagId).Position;
        var step = position < from ? 1 : -1;
        var others = Rows.All.Where(tag => tag.Id != tagId).ToLookup(tag => tag.Position);
        for (var taken = position; taken != from && others.Contains(taken); taken += step)
        {
            foreach (var tag in others[taken])
            {
                Rows.Update(tag with { Position = taken + step });
            }
        }

        Rows.Update(Get(tagId) with { Position = position });
        _nextPosition = null;
    }

    /// <summary>Gives the tasks of one tag to another, and deletes the first.</summary>
    public void Join(long tagId, long intoId)
    {
        foreach (var link in Links.All.Where(link => link.TagId == tagId).ToList())
        {
            if (!Links.Of(link.TaskId).Any(other => other.TagId == intoId))
            {
                Links.Update(link with { TagId = intoId });
            }
        }

        if (Get(intoId).Role == TagRole.None)
        {
            SetRole(intoId, Get(tagId).Role);
        }

        Delete([tagId]);
    }

    /// <summary>Takes the tags off every task and deletes them.</summary>
    public void Delete(HashSet<long> tagIds)
    {
        foreach (var link in Links.All.Where(link => tagIds.Contains(link.TagId)).ToList())
        {
            Links.Remove(link);
        }

        foreach (var id in tagIds)
        {
            Rows.RemoveAll(id);
        }

        (_idsByName, _nextPosition) = (null, null);
    }

    // Of tags that differ only in case, the oldest answers to the name.
    private Dictionary<string, long> IdsByName =>
        _idsByName ??= Rows
            .All.OrderBy(tag => tag.Id)
            .DistinctBy(tag => tag.Name, Names.Comparer)
            .ToDictionary(tag => tag.Name, tag => tag.Id, Names.Comparer);

    private bool HasTwins { get; } =
        stored.Tags.DistinctBy(tag => tag.Name, Names.Comparer).Count() < stored.Tags.Count;

    private bool IsNamed(LinkRow link, TagRow tag) =>
        Rows.Of(link.TagId) is [var linked] && Names.Same(linked.Name, tag.Name);
}
