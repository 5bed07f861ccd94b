using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Commands.Tasks;

/// <summary>
/// After Import-Clixml or Receive-Job a task's Tags and Owner are plain lists, which Export-Csv joins with spaces.
/// Such a text stands for the tags that the task has, and not for one new tag in their place.
/// </summary>
internal static class JoinedTags
{
    public static TaskRequest WithTagsApart(this TaskRequest request, Household household)
    {
        var (row, exported) = (request.Row, request.Exported);
        var areTagsInDoubt = request.Arguments.Tags is null && MayBeJoined(row.Tags);
        if (!areTagsInDoubt && !MayBeJoined(exported.Owners))
        {
            return request;
        }

        var taskIds = IdsMeantBy(row, household);
        return request with
        {
            Row = areTagsInDoubt ? row with { Tags = Apart(row.Tags, taskIds.Select(household.TagsOf)) } : row,
            Exported = exported with { Owners = Apart(exported.Owners, taskIds.Select(household.OwnersOf)) },
        };
    }

    private static bool MayBeJoined(IReadOnlyList<string>? names) => names?.Any(name => name.Contains(' ')) == true;

    private static List<long> IdsMeantBy(ChoreRow row, Household household)
    {
        var namesakes = household.TasksNamed(row.Name ?? "").Select(task => task.Id);
        return row.Id is { } id ? [id, .. namesakes] : [.. namesakes];
    }

    private static List<string>? Apart(IReadOnlyList<string>? names, IEnumerable<IReadOnlyList<TagRow>> storedLists)
    {
        var lists = storedLists.Select(tags => tags.Select(tag => tag.Name)).ToList();
        return names?.SelectMany(name => lists.Find(list => string.Join(' ', list) == name) ?? [name]).ToList();
    }
}
