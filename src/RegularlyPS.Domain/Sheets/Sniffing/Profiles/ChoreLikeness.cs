using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Sniffing.Profiles;

/// <summary>Whether rows that belong to no list look like chores all the same.</summary>
internal static class ChoreLikeness
{
    private const int RowsSampled = 100;

    /// <summary>
    /// Most rows are chores and one names some work; or a period stands beside a chore, or beside any words twice.
    /// </summary>
    public static bool IsIn(IReadOnlyList<GridRow> rows, CellTypes types)
    {
        var typed = rows.Take(RowsSampled)
            .Select(row => row.Cells.Select(types.Of).OfType<TypedCell>().ToList())
            .ToList();
        var names = typed.Select(row => row.FirstOrDefault()).OfType<TypedCell>().Where(IsName).ToList();
        var areMostChores = names.Count > 1 && names.Count * 2 > typed.Count;
        var withPeriods = typed.FindAll(row => row.Exists(cell => cell.StatesRhythm));
        return (areMostChores && names.Exists(name => name.IsWork))
            || withPeriods.Exists(row => row.Exists(IsName))
            || withPeriods.Count(row =>
                row[0] is { IsWords: true, HasPeriodAmongWords: false } cell && !cell.Text!.EndsWith(':')
            ) > 1;
    }

    // "Do this weekly." is advice, and "Bins out:" a label.
    private static bool IsName(TypedCell cell) =>
        cell is { IsChore: true, HasPeriodAmongWords: false }
        && !TitleText.IsSentence(cell.Text!)
        && !cell.Text!.EndsWith(':');
}
