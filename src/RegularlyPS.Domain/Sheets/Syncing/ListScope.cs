using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>Which tasks belong in a list when the user does not say.</summary>
internal static class ListScope
{
    /// <summary>A list that cannot show tags gains only chores: private habits stay out of it.</summary>
    public static IReadOnlyList<TaskRow> Wanted(ChoreList list, Household household) =>
        list.Columns.ContainsKey(ChoreField.Tags)
            ? TaskScope.InUse.Of(household.Tasks)
            : TaskScope.InUse.Of(household.Tasks.Where(task => household.HasTag(task.Id, ChoreList.DefaultTag)));

    /// <summary>The tasks with one of these tags. One that does not exist yet is about to be given, and no fault.</summary>
    public static IReadOnlyList<TaskRow> Tagged(Household household, IReadOnlyList<NamePattern> tags) =>
        new TaskChooser(household, new Remarks(), forWriting: false).WithTags(
            TaskScope.InUse.Of(household.Tasks),
            tags
        );

    /// <summary>The tasks in use that are not <see cref="Wanted"/>.</summary>
    public static IEnumerable<TaskRow> LeftOut(ChoreList list, Household household) =>
        TaskScope.InUse.Of(household.Tasks).ExceptBy(Wanted(list, household).Select(task => task.Id), task => task.Id);

    /// <summary>The tags that a task gets for being in the list. An export says them itself.</summary>
    public static IReadOnlyList<string> Given(ChoreList list, IReadOnlyList<NamePattern>? tags)
    {
        if (tags is not null)
        {
            return [.. tags.Where(tag => tag.Wildcard is null).Select(tag => tag.Unescaped ?? tag.Text)];
        }

        return list.IsExport ? [] : [ChoreList.DefaultTag];
    }
}
