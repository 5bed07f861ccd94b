using RegularlyPS.Commands.Common;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Tags;

/// <summary>What the cmdlets that act on tags themselves share.</summary>
internal static class TagCommand
{
    /// <summary>Far above any real position, and low enough that the tags after it cannot overflow.</summary>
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

        var requests = names.Select(name => WithArguments(new TagRequest(name), null)).ToList();
        var remarks = new Remarks();
        foreach (var item in input)
        {
            remarks.Try(item.Place, () => requests.Add(WithArguments(RequestOf(item, database), item)));
        }

        command.Report(remarks);
        return requests;
    }

    /// <summary>
    /// Writes an edit that gives the ids of its tags, and emits those if asked. A deleted tag is emitted as it was.
    /// </summary>
    public static void WriteTags(
        this RegularlyCommand command,
        DatabaseLocation database,
        bool emits,
        Func<Draft, IEnumerable<long>> edit
    )
    {
        var outcome = command.Write(database, session =>
        {
            var draft = new Draft(session.Household, command.Today);
            var ids = edit(draft).ToHashSet();
            return new Plan(draft)
            {
                BeforeCommit = locked => draft.Tags.RenamedOwners.ForEach(locked.RenameOwnerOfPhones),
                Results = emits ? (after, _) => TagsAfter(draft.Stored, after, ids) : null,
            };
        });
        command.Emit(outcome.Results);
    }

    private static IEnumerable<RegularlyTag> TagsAfter(Household before, Household after, HashSet<long> ids)
    {
        var kept = after.Tags.Where(tag => ids.Contains(tag.Id));
        var deleted = before.Tags.Where(tag => ids.Contains(tag.Id) && after.FindTag(tag.Id) is null);
        return RegularlyTag.Of(after, kept).Concat(RegularlyTag.Of(before, deleted));
    }

    private static TagRequest RequestOf(Piped item, DatabaseLocation database) =>
        item.Value switch
        {
            RegularlyTag tag when database.IsHomeOf(tag) => new(new NamePattern(tag.Name), tag.Id),
            RegularlyTag { Role: TagRole.None } tag => new(new NamePattern(tag.Name)),
            RegularlyTag tag => new(new NamePattern(tag.Name), Role: tag.Role),
            string name => new(new NamePattern(Arguments.Name(name))),
            _ when MayBeTag(item) && item.GetText("Name") is { } name => RequestOfRow(item, name),
            _ => throw item.IsNot("tags, or their names"),
        };

    private static bool MayBeTag(Piped item)
    {
        var isPlainRow = item.IsRow && item.OwnType is null;
        return item.IsTag || (isPlainRow && !item.Has(nameof(RegularlyTask.Period)));
    }

    private static TagRequest RequestOfRow(Piped row, string name) =>
        new(
            new NamePattern(name),
            NewName: row.GetText("NewName"),
            Position: row.Get("Position") is { } position ? ReadPosition(position) : null,
            Role: row.GetText("Role") is { } role ? ReadRole(role) : null
        );

    private static int ReadPosition(object value)
    {
        var position = Scalars.WholeNumber(value);
        return position <= HighestPosition
            ? (int)position
            : throw Problems.InvalidTagValue("Position", value, "a whole number from 0").ToException();
    }

    private static TagRole ReadRole(string text) =>
        Enum.TryParse<TagRole>(text, ignoreCase: true, out var role) && Enum.IsDefined(role)
            ? role
            : throw Problems.InvalidTagValue("Role", text, "Owner, Room or None").ToException();
}
