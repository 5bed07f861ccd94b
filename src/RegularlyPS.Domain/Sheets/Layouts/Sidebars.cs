using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts;

/// <summary>
/// Short lists beside the chores, such as the people or rooms that a drop-down offers. Their rows have nothing to do
/// with the chores'.
/// </summary>
internal static class Sidebars
{
    public static IReadOnlyList<Column> Without(IReadOnlyList<Column> columns, List<GridRow> rows, Action<string> warn)
    {
        var names = columns.FirstOrDefault(column => FieldOf(column) == ChoreField.Name);
        var periods = columns.FirstOrDefault(column => FieldOf(column) == ChoreField.Period);
        if (names is null || periods is null)
        {
            return columns;
        }

        var own = UpToGap(columns, Math.Max(names.Slot, periods.Slot));
        var choreCount = rows.Count(row => row.Cells.At(names) is not null);
        var sidebars = columns.Skip(own.Count).Where(column => IsSidebar(column, own, rows, choreCount)).ToList();
        foreach (var column in sidebars)
        {
            warn(
                $"Column '{column.Header}' stands apart and looks like a list of its own, so it is not read. "
                    + "If it belongs to the chores, delete the empty column before it."
            );
        }

        return [.. columns.Except(sidebars)];
    }

    /// <summary>The columns up to the first empty one that lies to the right of this slot.</summary>
    private static List<Column> UpToGap(IReadOnlyList<Column> columns, int slot) =>
        [.. columns.TakeWhile((column, i) => column.Slot <= slot || column.Number == columns[i - 1].Number + 1)];

    private static bool IsSidebar(Column column, List<Column> own, List<GridRow> rows, int choreCount)
    {
        var field = FieldOf(column);
        if (field is not (ChoreField.Owner or ChoreField.Room or ChoreField.Period or ChoreField.Tags))
        {
            return false;
        }

        // A list of choices has different values, from the top down without a break.
        var cells = rows.ConvertAll(row => row.Cells.At(column));
        var choices = cells.TakeWhile(cell => cell is not null).Distinct().Count();
        var isListOfChoices = choices > 1 && choices == cells.Count(cell => cell is not null);
        if (!isListOfChoices || choices == choreCount)
        {
            return false;
        }

        // A column that merely lacks its last cell or two is the chores' own.
        var hasOtherLength = choices > choreCount || choices * 2 < choreCount;
        var isHeadedInPlural = field != ChoreField.Tags && Words.Key(column.Header) is "people" or [.., 's'];
        return hasOtherLength || isHeadedInPlural || own.Exists(other => FieldOf(other) == field);
    }

    private static ChoreField? FieldOf(Column column) => Headers.Match(column.Header)?.Field;
}
