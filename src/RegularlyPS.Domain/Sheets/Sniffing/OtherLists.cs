using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;

namespace RegularlyPS.Domain.Sheets.Sniffing;

/// <summary>The lists and sheets of a file that are not read.</summary>
internal static class OtherLists
{
    /// <summary>The cells of each, with a guess if they look like a list of chores.</summary>
    public static IEnumerable<(LeftOut Cells, Guess? Guess)> Beside(
        List<SniffedList> chosen,
        List<FoundList> passedOver,
        IEnumerable<Grid> seen,
        CellTypes types
    )
    {
        var chosenSheets = chosen.ConvertAll(list => list.Grid.Sheet);
        foreach (var other in passedOver)
        {
            var rows = other.Readings.SelectMany(reading => reading.Bounds.RowsIn(other.Grid)).ToList();
            if (rows.Count == 0)
            {
                continue;
            }

            // No parameter chooses the part of a sheet that lies outside its Tables.
            var answer = other.Table is { } table ? $"-Table {ScriptText.Literal(table.Name)}" : ToChoose(other.Grid);
            var canBeChosen = other.Table is not null || !chosenSheets.Contains(other.Grid.Sheet);
            var guess = IsListOfChores(other, rows, types)
                ? About($"{other}", other.Grid, rows, canBeChosen ? answer : null)
                : null;
            yield return (LeftOut.Of($"{other}", rows, "another list"), guess);
        }

        var withLists = chosenSheets.Concat(passedOver.Select(list => list.Grid.Sheet)).ToHashSet();
        foreach (var grid in seen.Where(grid => grid.Rows.Count > 0 && !withLists.Contains(grid.Sheet)))
        {
            var where = $"sheet '{grid.Sheet}'";
            var guess = ChoreLikeness.IsIn(grid.Rows, types) ? About(where, grid, grid.Rows, ToChoose(grid)) : null;
            yield return (LeftOut.Of(where, grid.Rows, "no list found"), guess);
        }
    }

    private static bool IsListOfChores(FoundList list, List<GridRow> rows, CellTypes types)
    {
        var reading = list.Readings[0];
        var hasNames = reading.Chores is not null || reading.Columns[ChoreField.Name] is not null;
        var hasPeriods = list.Fit > Fit.HeadedNames || reading.HasPeriods;
        return list.Fit != Fit.Lookup && hasNames && (hasPeriods || ChoreLikeness.IsIn(rows, types));
    }

    private static string ToChoose(Grid grid) => $"-Worksheet {ScriptText.Literal(grid.Name)}";

    private static Guess About(string where, Grid grid, IReadOnlyList<GridRow> rows, string? answer)
    {
        var text = $"What looks like another list of chores is not read: {where}.";
        var amount = $"That leaves out {Wording.Count(rows.Count, "row")}.";
        var guess = new Guess(GuessKind.LeftOut, text, amount).At(grid.PlaceOf(rows[0].Number));
        return answer is null ? guess : guess.Or("If that is the list", answer);
    }
}
