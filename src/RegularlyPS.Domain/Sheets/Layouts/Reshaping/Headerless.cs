using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// A rota or a log that has no header, as a program appends one: a day, a chore and a person in each row.
/// </summary>
internal static class Headerless
{
    /// <summary>The table with its first row as a turn and its columns known by their values; else null.</summary>
    public static Table? Turns(Table table)
    {
        var top = table.Block.Header.Cells;
        var startsWithDay = table.IsDay(top.FirstOrDefault(cell => cell is not null)!);
        if (!startsWithDay || top.Count(cell => cell is not null && table.IsDay(cell)) > 2)
        {
            return null;
        }

        var rows = table.With(table.Block.WithHeaderAsChore(), table.Rules);
        var texts = rows.Columns.Where(column => rows.Sample.HoldsText(column) && !rows.SaysDoneIn(column)).ToList();
        var names = texts.FindAll(rows.Sample.HoldsChores);
        if (names is not [var chores, ..])
        {
            return null;
        }

        var people = texts.Find(rows.Sample.MayHoldPeople);
        var rules = table.Rules.With(ChoreField.Name, chores);
        return rows.With(rows.Block, people is null ? rules : rules.With(ChoreField.Owner, people));
    }
}
