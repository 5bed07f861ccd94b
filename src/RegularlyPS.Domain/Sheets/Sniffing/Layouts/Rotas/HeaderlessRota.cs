using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;

/// <summary>
/// A rota or a log that has no header, as a program appends one: a day, a chore and a person in each row.
/// </summary>
internal static class HeaderlessRota
{
    /// <summary>
    /// The block with its first row as an occurrence and its columns known by their values; else null.
    /// </summary>
    public static HeadedRows? In(HeadedRows block)
    {
        var areDays = block.HeaderCells.OfType<object>().Select(cell => block.TypeOf(cell) is { IsDay: true }).ToList();
        if (areDays is not [true, ..] || areDays.Count(isDay => isDay) > 2)
        {
            return null;
        }

        var rows = block.WithHeaderAsChore();
        var texts = rows.Columns.Where(column => rows[column] is { HoldsText: true, SaysDone: false }).ToList();
        if (texts.Find(column => rows[column].HoldsChores) is not { } chores)
        {
            return null;
        }

        var rules = block.Rules.With(ChoreField.Name, chores, "it holds chores");
        var people = texts.Find(column => rows[column].MayHoldPeople);
        return rows.With(people is null ? rules : rules.With(ChoreField.Owner, people, "it holds people"));
    }
}
