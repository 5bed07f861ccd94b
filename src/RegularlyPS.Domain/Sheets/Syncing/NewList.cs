using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>The columns and rows of a list that does not exist yet. The rows are also its first memory.</summary>
internal sealed record NewList(IReadOnlyList<ChoreField> Fields, IReadOnlyList<RememberedTask> Rows)
{
    public static NewList Of(Household household, IReadOnlyList<TaskRow> tasks)
    {
        ChoreField[] fields =
        [
            ChoreField.Id,
            ChoreField.Name,
            ChoreField.Period,
            .. IfUsed(TagRole.Owner, ChoreField.Owner),
            .. IfUsed(TagRole.Room, ChoreField.Room),
            ChoreField.Tags,
            ChoreField.LastPerformed,
            ChoreField.Due,
            ChoreField.Details,
        ];
        var cells = new TaskCells(fields);
        return new(
            fields,
            [.. tasks.Select(task => RememberedTask.Of(task, cells.Of(task, household.TagsOf(task.Id)).RequireFit()))]
        );

        ChoreField[] IfUsed(TagRole role, ChoreField field) =>
            household.Tags.Any(tag => tag.Role == role)
            && tasks.Any(task => household.TagsOf(task.Id).Any(tag => tag.Role == role))
                ? [field]
                : [];
    }
}
