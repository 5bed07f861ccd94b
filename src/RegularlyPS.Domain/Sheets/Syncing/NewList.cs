using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>The columns and rows of a list that does not exist yet. The rows are also its first memory.</summary>
internal sealed record NewList(IReadOnlyList<ChoreField> Fields, IReadOnlyList<RememberedTask> Rows)
{
    private static readonly ChoreField[] Columns =
    [
        ChoreField.Id,
        ChoreField.Name,
        ChoreField.Period,
        ChoreField.Owner,
        ChoreField.Room,
        ChoreField.Tags,
        ChoreField.LastPerformed,
        ChoreField.Due,
        ChoreField.Details,
        .. ExtraColumn.Fields,
    ];

    /// <summary>What a workbook is to remember of it.</summary>
    public ListMemory MemoryOn(string sheet, string table) =>
        new(sheet, table, Rows)
        {
            Reading = new(sheet, table, [.. Fields.Select(field => RememberedColumn.Ours(field))]),
        };

    public static NewList Of(Household household, IReadOnlyList<TaskRow> tasks, DateOnly today)
    {
        var fields = Array.FindAll(Columns, IsNeeded);
        var cells = new TaskCells(fields);
        var rows = tasks.Select(task => RememberedTask.Of(task, cells.Of(task, household, today).RequireFit()));
        return new(fields, [.. rows]);

        bool IsNeeded(ChoreField field) =>
            field switch
            {
                ChoreField.Owner => IsUsed(TagRole.Owner),
                ChoreField.Room => IsUsed(TagRole.Room),
                _ when ExtraColumn.IsExtra(field) => tasks.Any(task => field.AsPlain()!.Get(task) is not null),
                _ => true,
            };

        bool IsUsed(TagRole role) =>
            household.Tags.Any(tag => tag.Role == role)
            && tasks.Any(task => household.TagsOf(task.Id).Any(tag => tag.Role == role));
    }
}
