using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;

/// <summary>
/// <code>
/// From   | Who  | Sweep the porch | Bins
/// 6 Oct  | Alex |                 |
/// 13 Oct | Sam  |                 |
/// </code>
/// A chart to be ticked by pen. Each chore comes up in every row, for whoever is on duty then.
/// </summary>
/// <param name="Chores">The blank columns, whose headers are the chores.</param>
/// <param name="OnDuty">The column of people, if there is one.</param>
internal sealed record DutyChart(List<Column> Chores, Column? OnDuty)
{
    /// <param name="columns">Those that do not say when.</param>
    public static DutyChart? In(HeadedRows block, List<Column> columns)
    {
        var chores = columns.FindAll(column => IsToBeTicked(block, column));
        var filled = columns.FindAll(column => block[column].Any(cell => cell.IsWords || cell.IsTick));
        if (chores.Count < 2 || chores.Count(column => Resembles.Chore(column.Header)) * 2 <= chores.Count)
        {
            return null;
        }

        // People under "Bins" have turns at that chore alone.
        return filled switch
        {
            [] => new(chores, null),
            [var people] when block[people].MayHoldPeople && !IsHeadedByChore(people) => new(chores, people),
            _ => null,
        };

        // A title may be merged over the dates and the people.
        bool IsHeadedByChore(Column column) =>
            block.Rules.Mapped(ChoreField.Owner, columns) != column
            && Headers.FieldOf(column) != ChoreField.Owner
            && block.Columns.Count(other => other.Header == column.Header) == 1
            && Resembles.Chore(column.Header);
    }

    /// <summary>It is blank or holds unticked boxes, and its header names no field.</summary>
    public static bool IsToBeTicked(HeadedRows block, Column column) =>
        column.Header != ""
        && Headers.Match(column.Header) is null or { IsLoose: true }
        && !block[column].Any(cell => cell.Value is not false);

    public List<RotaLine> Lines(HeadedRows block, Timeline timeline)
    {
        const string Anyone = "✓";
        var turns = block
            .CorrectedRows.Select((row, i) => (Row: row, When: timeline[i]))
            .Where(each => each.When is not null)
            .Select(each => new RotaCell(
                each.Row.Number,
                each.When!.Value,
                Cells.TextOrNull(each.Row.Cells.At(OnDuty)) ?? Anyone
            ))
            .ToList();
        return Chores.ConvertAll(column => new RotaLine(block.Place.Row, column.Header.TrimEnd('*'), turns));
    }
}
