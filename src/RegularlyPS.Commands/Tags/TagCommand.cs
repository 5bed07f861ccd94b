using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Tasks;

namespace RegularlyPS.Commands.Tags;

/// <summary>What the cmdlets that act on tags themselves share.</summary>
internal static class TagCommand
{
    public const int HighestPosition = 1_000_000;

    /// <summary>The name of each piped tag, string or row. Other input is reported.</summary>
    public static IReadOnlyList<(Piped? Input, NamePattern Name)> TagNames(this RegularlyCommand command, IReadOnlyList<Piped> input)
    {
        var (names, remarks) = (new List<(Piped?, NamePattern)>(), new Remarks());
        foreach (var item in input)
        {
            remarks.Try(item.Place, () => names.Add((item, new NamePattern(NameOf(item)))));
        }

        command.Report(remarks);
        return names;
    }

    /// <summary>Writes an edit that gives the ids of its tags, and emits those if asked. A deleted tag is emitted as it was.</summary>
    public static void WriteTags(this RegularlyCommand command, DatabaseLocation database, bool emits, Func<Draft, IEnumerable<long>> edit) =>
        command.Emit(command.Write(database, session =>
        {
            var draft = new Draft(session.Household, command.Today);
            var ids = edit(draft).ToHashSet();
            return new Plan(draft)
            {
                Results = !emits ? null : (after, _) =>
                [
                    .. RegularlyTag.Of(after, after.Tags.Where(tag => ids.Contains(tag.Id))),
                    .. RegularlyTag.Of(draft.Stored, draft.Stored.Tags.Where(tag => ids.Contains(tag.Id) && after.FindTag(tag.Id) is null)),
                ],
            };
        }).Results);

    private static string NameOf(Piped item) => item.Value switch
    {
        RegularlyTag tag => tag.Name,
        string name => Arguments.Name(name),
        _ when item.IsRow && !item.Is<RegularlyTask>() && !item.Is<RegularlyCompletion>() && item.GetText("Name") is { } name => name,
        _ => throw item.IsNot("tags, or their names"),
    };
}
