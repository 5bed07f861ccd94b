using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Tags;

/// <summary>What the cmdlets that act on tags themselves share.</summary>
internal static class TagCommand
{
    public const int HighestPosition = 1_000_000;

    /// <summary>A request for each name, and for each piped tag, string or row. Other input is reported.</summary>
    public static IReadOnlyList<TagRequest> TagRequests(
        this RegularlyCommand command,
        DatabaseLocation database,
        IEnumerable<NamePattern> names,
        IReadOnlyList<Piped> input,
        object? newName = null,
        TagRole? role = null
    )
    {
        TagRequest WithArguments(TagRequest request, Piped? item) =>
            request with
            {
                NewName = Piped.Evaluate(item, newName, "NewName") is { } name ? Arguments.Name(name) : request.NewName,
                Role = role ?? request.Role,
            };

        var (requests, remarks) = (names.Select(name => WithArguments(new(name), null)).ToList(), new Remarks());
        foreach (var item in input)
        {
            remarks.Try(item.Place, () => requests.Add(WithArguments(RequestOf(item, database), item)));
        }

        command.Report(remarks);
        return requests;
    }

    /// <summary>Writes an edit that gives the ids of its tags, and emits those if asked. A deleted tag is emitted as it was.</summary>
    public static void WriteTags(
        this RegularlyCommand command,
        DatabaseLocation database,
        bool emits,
        Func<Draft, IEnumerable<long>> edit
    ) =>
        command.Emit(
            command
                .Write(database, session =>
                {
                    var draft = new Draft(session.Household, command.Today);
                    var ids = edit(draft).ToHashSet();
                    return new Plan(draft)
                    {
                        Results = !emits
                            ? null
                            : (after, _) =>
                                [
                                    .. RegularlyTag.Of(after, after.Tags.Where(tag => ids.Contains(tag.Id))),
                                    .. RegularlyTag.Of(
                                        draft.Stored,
                                        draft.Stored.Tags.Where(tag =>
                                            ids.Contains(tag.Id) && after.FindTag(tag.Id) is null
                                        )
                                    ),
                                ],
                    };
                })
                .Results
        );

    private static TagRequest RequestOf(Piped item, DatabaseLocation database) =>
        item.Value switch
        {
            RegularlyTag tag => database.IsHomeOf(tag)
                ? new(new(tag.Name), tag.Id)
                : new(new(tag.Name), Role: tag.Role == TagRole.None ? null : tag.Role),
            string name => new(new(Arguments.Name(name))),
            _ when item.IsRow
                    && (item.IsTag || (item.OwnType is null && !item.Has("Period")))
                    && item.GetText("Name") is { } name => new(
                new(name),
                NewName: item.GetText("NewName"),
                Position: PositionOf(item.Get("Position")),
                Role: RoleOf(item.GetText("Role"))
            ),
            _ => throw item.IsNot("tags, or their names"),
        };

    private static int? PositionOf(object? value) =>
        value is null ? null
        : Scalars.WholeNumber(value) is <= HighestPosition and { } position ? (int)position
        : throw Problems.InvalidTagValue("Position", value, "a whole number from 0").ToException();

    private static TagRole? RoleOf(string? text) =>
        text is null ? null
        : Enum.TryParse<TagRole>(text, ignoreCase: true, out var role) && Enum.IsDefined(role) ? role
        : throw Problems.InvalidTagValue("Role", text, "Owner, Room or None").ToException();
}
