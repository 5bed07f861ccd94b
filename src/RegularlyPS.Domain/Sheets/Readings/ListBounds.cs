using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>Where a list stands in its sheet.</summary>
/// <param name="Place">Its header, or its first row if it has none.</param>
/// <param name="Body">The cells below the header. A list that ends its sheet reaches to the last possible row.</param>
internal sealed record ListBounds(RowPlace Place, CellRange Body)
{
    public SheetTable? Table { get; init; }

    /// <summary>Tables that lie within the body, and are lists of their own.</summary>
    public IReadOnlyList<CellRange> Holes { get; init; } = [];

    /// <summary>The headers run down the first column, and each further column is a chore.</summary>
    public bool IsSideways { get; init; }

    public string File => Place.File!;

    public string? Sheet => Place.Sheet;

    public int HeaderRow => Place.Row;

    public static ListBounds Whole(Grid grid) => new(grid.PlaceOf(1), new(1, 1, int.MaxValue, int.MaxValue));

    public bool Contains(int row, int column) =>
        Body.Contains(row, column) && (Holes.Count == 0 || !Holes.Any(hole => hole.Contains(row, column)));

    /// <summary>The filled rows of the body, without the cells that lie outside it.</summary>
    public IReadOnlyList<GridRow> RowsIn(Grid grid)
    {
        var within = grid.Rows.Skip(grid.IndexFrom(Body.FirstRow)).TakeWhile(row => row.Number <= Body.LastRow);
        var spansSheet = Holes.Count == 0 && grid.Columns.All(column => Body.Contains(Body.FirstRow, column));
        var rows = spansSheet ? [.. within] : (grid with { Rows = [.. within] }).Where(Contains).Rows;
        if (!IsSideways)
        {
            return rows;
        }

        var chores = grid.ColumnsUnder(grid.RowAt(HeaderRow)!)
            .Where(column =>
                column.Header != "" && column.Number > Body.FirstColumn && column.Number <= Body.LastColumn
            );
        return
        [
            .. chores.Select(chore => new GridRow(
                HeaderRow,
                [chore.Header, .. rows.Select(row => row.Cells.At(chore))]
            )),
        ];
    }
}
