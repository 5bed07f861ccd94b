using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>A tag, and the values to give it. <paramref name="Id"/> tells it from a tag that differs only in case.</summary>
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
        [
            .. requests
                .SelectMany(request =>
                    new TaskChooser(draft.Stored, draft.Remarks, forWriting: true).Tags(request.Name) is var named
                    && named.Any(tag => tag.Id == request.Id)
                        ? named.Where(tag => tag.Id == request.Id)
                        : named
                )
                .Distinct(),
        ];

    /// <param name="first">The position of the first tag, with the others after it, in place of the requests' own.</param>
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
            foreach (var tag in Choose(draft, [request]).Where(tag => draft.Tags.Rows.Of(tag.Id) is not []))
            {
                draft.Remarks.Try(null, () =>
                    tags.Add((request.NewName is null ? tag.Id : Rename(draft, tag, request.NewName, mayJoin), request))
                );
            }
        }

        return Arrange(draft, tags.FindAll(tag => draft.Tags.Rows.Of(tag.Id) is not []), first);
    }

    public static IReadOnlyCollection<long> Delete(Draft draft, IEnumerable<TagRequest> requests, bool evenInUse)
    {
        var ids = new HashSet<long>();
        foreach (var tag in RegularlyTag.Of(draft.Stored, Choose(draft, requests)))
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

        draft.Tags.Join(
            tag.Id,
            mayJoin
                ? other.Id
                : throw Problems.TagExists(other.Name, $"Use -Force to join '{tag.Name}' to it.").ToException()
        );
        return other.Id;
    }

    private static List<long> Arrange(Draft draft, List<(long Id, TagRequest Request)> tags, int? first)
    {
        var moved = tags.Where(tag =>
                first is null && tag.Request.Position is { } position && position != draft.Tags.Get(tag.Id).Position
            )
            .OrderBy(tag => tag.Request.Position)
            .ToList();
        moved.ForEach(tag => draft.Tags.Move(tag.Id, tag.Request.Position!.Value));
        draft.Tags.Place(tags.Select(tag => tag.Id), first);
        tags.ForEach(tag => draft.Tags.SetRole(tag.Id, tag.Request.Role ?? draft.Tags.Get(tag.Id).Role));
        return tags.ConvertAll(tag => tag.Id);
    }
}
