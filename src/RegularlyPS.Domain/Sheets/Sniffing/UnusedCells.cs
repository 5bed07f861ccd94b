using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Sniffing;

/// <summary>Accounts for the filled cells that the chosen lists do not use.</summary>
internal static class UnusedCells
{
    public static List<SniffedList> Account(
        List<SniffedList> lists,
        List<FoundList> passedOver,
        IEnumerable<Grid> seen
    ) => lists.ConvertAll(list => list with { Reading = list.Reading.With(AboutChoreBelowTable(list)) });

    private static IEnumerable<Guess> AboutChoreBelowTable(SniffedList list)
    {
        var (grid, reading) = list;
        if (
            reading is not { Bounds.Table: { TotalsRows: 0 } table, Chores: null }
            || grid.RowAt(table.Range.LastRow + 1) is not { } below
        )
        {
            yield break;
        }

        var name = below.Cells.At(reading.Columns[ChoreField.Name]);
        if (name is string && !TotalLabel.IsIn(name) && below.Cells.At(reading.Columns[ChoreField.Period]) is not null)
        {
            var text = $"{Wording.Quote(name)} stands below Table '{table.Name}', and is not read.";
            yield return new Guess(GuessKind.LeftOut, text, "If it is a chore, extend the Table.").At(
                grid.PlaceOf(below.Number)
            );
        }
    }
}
