using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>
/// A tag, and the values to give it. <paramref name="Id"/> tells it from a tag that differs only in case.
/// </summary>
internal sealed record TagRequest(
    NamePattern Name,
    long? Id = null,
    string? NewName = null,
    int? Position = null,
    TagRole? Role = null
);

/// <summary>Creating, changing and deleting tags by name. Each gives the ids of the tags it dealt with.</summary>
internal static class TagEdits
{
    public static IReadOnlyList<TagRow> Choose(Draft draft, IEnumerable<TagRequest> requests) =>
        [.. requests.SelectMany(request => Choose(draft, request)).Distinct()];

    /// <param name="first">
    /// The position of the first tag, with the others after it, in place of the requests' own.
    /// </param>
    public static IReadOnlyList<long> Create(Draft draft, IEnumerable<TagRequest> requests, int? first)
    {
        var tags = new List<(long, TagRequest)>();
        foreach (var request in requests)
        {
            if (draft.Tags.Find(request.Name.Text) is { } existing)
            {
                draft.Remarks.Error(Problems.TagExists(existing.Name, "Change it with Set-RegularlyTag."));
            }
            else
            {
                tags.Add((draft.Tags.Ensure(request.Name.Text).Id, request));
            }
        }

        return Arrange(draft, tags, first);
    }

    public static IReadOnlyList<long> Update(Draft draft, IEnumerable<TagRequest> requests, int? first, bool mayJoin)
    {
        var tags = new List<(long Id, TagRequest)>();
        foreach (var request in requests)
        {
            foreach (var tag in Choose(draft, request).Where(tag => StillExists(draft, tag.Id)))
            {
                draft.Remarks.Try(null, () => tags.Add((Rename(draft, tag, request.NewName, mayJoin), request)));
            }
        }

        return Arrange(draft, tags.FindAll(tag => StillExists(draft, tag.Id)), first);
    }

    public static IReadOnlyCollection<long> Delete(Draft draft, IEnumerable<TagRequest> requests, bool evenInUse)
    {
        var ids = new HashSet<long>();
        var taskCounts = draft.Stored.TaskCountsByTag();
        foreach (var tag in Choose(draft, requests).Order(Household.TagOrder))
        {
            if (!evenInUse && taskCounts.TryGetValue(tag.Id, out var taskCount))
            {
                draft.Remarks.Error(Problems.TagInUse(tag.Name, taskCount));
            }
            else
            {
                ids.Add(tag.Id);
            }
        }

        draft.Tags.Delete(ids);
        return ids;
    }

    private static IEnumerable<TagRow> Choose(Draft draft, TagRequest request)
    {
        var named = new TaskChooser(draft.Stored, draft.Remarks, forWriting: true).Tags(request.Name);
        return named.FirstOrDefault(tag => tag.Id == request.Id) is { } meant ? [meant] : named;
    }

    // An earlier request may have joined this tag to another, and so deleted it.
    private static bool StillExists(Draft draft, long tagId) => draft.Tags.Rows.Of(tagId).Count > 0;

    // Gives the id of the tag that has the name afterwards.
    private static long Rename(Draft draft, TagRow tag, string? newName, bool mayJoin)
    {
        if (newName is null)
        {
            return tag.Id;
        }

        var namesake = draft.Tags.Find(newName);
        if (namesake is null || namesake.Id == tag.Id)
        {
            draft.Tags.Rename(tag.Id, newName);
            FollowOwner(draft, tag, draft.Tags.Get(tag.Id));
            return tag.Id;
        }

        if (!mayJoin)
        {
            throw Problems.TagExists(namesake.Name, $"Use -Force to join '{tag.Name}' to it.").ToException();
        }

        draft.Tags.Join(tag.Id, namesake.Id);
        FollowOwner(draft, tag, draft.Tags.Get(namesake.Id));
        return namesake.Id;
    }

    private static void FollowOwner(Draft draft, TagRow before, TagRow after)
    {
        var isRenamedOwner = after.Role == TagRole.Owner && after.Name != before.Name;
        if (isRenamedOwner && !CompletionNote.CannotCredit(after.Name))
        {
            var owner = new RenamedOwner(before.Name, after.Name);
            draft.Tags.RenamedOwners.Add(owner);
            LogEdits.RenameCredits(draft, owner);
            foreach (
                var task in draft.TaskRows.All.Where(task => Names.Same(task.Extras.Starter, before.Name)).ToList()
            )
            {
                draft.TaskRows.Update(task.WithStarter(after.Name));
            }
        }
    }

    private static List<long> Arrange(Draft draft, List<(long Id, TagRequest Request)> tags, int? first)
    {
        if (first is null)
        {
            MoveAsRequested(draft, tags);
        }

        draft.Tags.Place(tags.Select(tag => tag.Id), first);
        foreach (var (id, request) in tags)
        {
            draft.Tags.SetRole(id, request.Role ?? draft.Tags.Get(id).Role);
        }

        return tags.ConvertAll(tag => tag.Id);
    }

    private static void MoveAsRequested(Draft draft, List<(long Id, TagRequest Request)> tags)
    {
        var moves = tags.Where(tag => tag.Request.Position is not null)
            .Select(tag => (tag.Id, Position: tag.Request.Position!.Value))
            .Where(move => move.Position != draft.Tags.Get(move.Id).Position)
            .OrderBy(move => move.Position)
            .ToList();
        moves.ForEach(move => draft.Tags.Move(move.Id, move.Position));
    }
}
