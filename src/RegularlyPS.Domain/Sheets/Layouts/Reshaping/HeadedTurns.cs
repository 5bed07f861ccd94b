using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// <code>
/// ## Week 1
/// - Sweep the porch - Alex
/// ## Week 2
/// - Sweep the porch - Sam
/// </code>
/// Items under weeks or dates are the turns of a rota or a log, and are read as its rows.
/// </summary>
internal sealed class HeadedTurns(Grid grid, List<Item> items)
{
    public List<Item> Items => items;

    /// <summary>Weeks make a rota even if no chore comes twice, since it then starts over.</summary>
    public bool AreUnderWeeks => Timeline.NamesWeek(FirstTime.Title!);

    /// <summary>The document with its titles as its rows, since "Cleaning log" makes a log.</summary>
    public Grid Titles
    {
        get
        {
            var titles = new List<GridRow>();
            for (var above = FirstTime.Above!; above.Title is not null; above = above.Above!)
            {
                titles.Insert(0, new(above.Row, [above.Title]));
            }

            return grid with
            {
                Rows = titles,
            };
        }
    }

    private Section FirstTime => items[0].Section.Time!;

    /// <summary>Beside other chores, a dated list counts only if a frequency heads it.</summary>
    public static HeadedTurns? Among(List<Item> items, Grid grid, bool hasTableOfPeriods)
    {
        var timed = items.FindAll(item => item.Text.Frequency is null && item.Section.Time is not null);
        var hasOtherChores = hasTableOfPeriods || items.Except(timed).Any(item => item.Frequency is not null);
        var turns = timed.FindAll(item => !hasOtherChores || item.Frequency is not null);
        return turns.Count == 0 ? null : new(grid, turns);
    }

    public Block ToBlock()
    {
        // An empty column headed Done would say that nothing was.
        string[] headers = ["Date", "Chore", "Who", "Room", "Notes", "Done"];
        var hasBoxes = items.Exists(item => item.IsTicked is not null);
        var columns = headers.SkipLast(hasBoxes ? 0 : 1).Select((header, slot) => new Column(slot, header));
        var isLog = LogLayout.IsCalledLog(Titles, FirstTime.Row);
        var rows = items.ConvertAll(item => RowOf(item, isDone: item.IsTicked ?? isLog));
        return new(HeaderFit.None, new(FirstTime.Row, [.. headers]), [.. columns], rows);
    }

    private static GridRow RowOf(Item item, bool isDone) =>
        new(item.Row, [item.Section.Time!.Title, item.Text.Name, item.Owners, item.Section.Room, item.Details, isDone]);
}
