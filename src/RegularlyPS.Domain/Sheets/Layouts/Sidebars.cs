using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts;

/// <summary>Short lists beside the chores, such as the people or rooms that a drop-down offers. Their rows have nothing to do with the chores'.</summary>
internal static class Sidebars
{
    public static IReadOnlyList<Column> Without(IReadOnlyList<Column> columns, List<GridRow> rows, Action<string> warn)
    {
        var name = columns.FirstOrDefault(column => Headers.Match(column.Header)?.Field == ChoreField.Name);
        var period = columns.FirstOrDefault(column => Headers.Match(column.Header)?.Field == ChoreField.Period);
        var gap =
            name is null || period is null
                ? null
                : columns
                    .Skip(1)
                    .Where(
                        (column, i) =>
                            columns[i].Slot >= Math.Max(name.Slot, period.Slot) && column.Number > columns[i].Number + 1
                    )
                    .FirstOrDefault();
        if (gap is null)
        {
            return columns;
        }

        var chores = rows.Count(row => row.Cells.At(name) is not null);
        var sidebars = columns.Where(column => column.Slot >= gap.Slot && IsSidebar(column)).ToList();
        sidebars.ForEach(column =>
            warn(
                $"Column '{column.Header}' stands apart and looks like a list of its own, so it is not read. If it belongs to the chores, delete the empty column before it."
            )
        );
        return [.. columns.Except(sidebars)];

        // Different values, from the top down without a break. A column that merely lacks its last cell or two is the chores' own.
        bool IsSidebar(Column column) =>
            Headers.Match(column.Header)?.Field
                is (ChoreField.Owner or ChoreField.Room or ChoreField.Period or ChoreField.Tags)
                    and var field
            && rows.Select(row => row.Cells.At(column)).ToList() is var cells
            && cells.TakeWhile(cell => cell is not null).Distinct().Count() is > 1 and var count
            && count == cells.Count(cell => cell is not null)
            && count != chores
            && (
                count > chores
                || count * 2 < chores
                || NamesMany(column, field)
                || columns.Any(other => other.Slot < gap.Slot && Headers.Match(other.Header)?.Field == field)
            );
    }

    private static bool NamesMany(Column column, ChoreField field) =>
        field != ChoreField.Tags && Words.Key(column.Header) is "people" or [.., 's'];
}
