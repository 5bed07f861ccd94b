using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Columns;

/// <summary>
/// Short lists beside the chores, such as the people or rooms that a drop-down offers. Their rows have nothing to do
/// with the chores'.
/// </summary>
internal static class Sidebars
{
    public static List<ColumnRole> Among(
        IReadOnlyList<Column> columns,
        List<Column> free,
        IReadOnlyList<object?[]> rows,
        Action<Guess> guess
    )
    {
        var names = columns.FirstOrDefault(column => Headers.FieldOf(column) == ChoreField.Name);
        var periods = columns.FirstOrDefault(column => Headers.FieldOf(column) == ChoreField.Period);
        if (names is null || periods is null)
        {
            return [];
        }

        var own = UpToGap(columns, Math.Max(names.Slot, periods.Slot));
        var choreCount = rows.Count(row => row.At(names) is not null);
        var sidebars = columns
            .Skip(own.Count)
            .Intersect(free)
            .Where(column => IsSidebar(column, own, rows, choreCount))
            .ToList();
        foreach (var column in sidebars)
        {
            var text = $"Column '{column.Header}' stands apart and looks like a list of its own, so it is not read.";
            guess(
                new Guess(GuessKind.LeftOut, text).OrMap(
                    "If it belongs to the chores",
                    Headers.FieldOf(column)!.Value,
                    column
                )
            );
        }

        return sidebars.ConvertAll(column => ColumnRole.Unused(column, "a list of its own"));
    }

    /// <summary>The columns up to the first empty one that lies to the right of this slot.</summary>
    private static List<Column> UpToGap(IReadOnlyList<Column> columns, int slot) =>
        [.. columns.TakeWhile((column, i) => column.Slot <= slot || column.Number == columns[i - 1].Number + 1)];

    private static bool IsSidebar(Column column, List<Column> own, IReadOnlyList<object?[]> rows, int choreCount)
    {
        var field = Headers.FieldOf(column);
        if (field is not (ChoreField.Owner or ChoreField.Room or ChoreField.Period or ChoreField.Tags))
        {
            return false;
        }

        // A list of choices has different values, from the top down without a break.
        var cells = rows.Select(row => row.At(column)).ToList();
        var choices = cells.TakeWhile(cell => cell is not null).Distinct().Count();
        var isListOfChoices = choices > 1 && choices == cells.Count(cell => cell is not null);
        if (!isListOfChoices || choices == choreCount)
        {
            return false;
        }

        // A column that merely lacks its last cell or two is the chores' own.
        var hasOtherLength = choices > choreCount || choices * 2 < choreCount;
        var isHeadedInPlural = field != ChoreField.Tags && Words.Key(column.Header) is "people" or [.., 's'];
        return hasOtherLength || isHeadedInPlural || own.Exists(other => Headers.FieldOf(other) == field);
    }
}
