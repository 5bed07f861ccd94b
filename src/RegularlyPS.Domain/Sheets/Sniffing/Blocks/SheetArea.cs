using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;

namespace RegularlyPS.Domain.Sheets.Sniffing.Blocks;

/// <summary>A part of a sheet that is searched for a list: a Table, or all that lies outside the Tables.</summary>
internal sealed class SheetArea(Grid sheet, ListBounds bounds, ColumnRules rules)
{
    /// <summary>The sheet with only the cells of this area.</summary>
    public Grid Grid { get; } = sheet with { Rows = bounds.RowsIn(sheet) };

    public ListBounds Bounds => bounds;

    public ColumnRules Rules => rules;

    /// <summary>Each Table without its totals, and then the rest.</summary>
    public static IEnumerable<ListBounds> BoundsIn(Grid grid, IReadOnlyList<SheetTable> tables)
    {
        foreach (var table in tables)
        {
            var range = table.Range with { LastRow = table.Range.LastRow - table.TotalsRows };
            yield return new(grid.PlaceOf(range.FirstRow), range) { Table = table };
        }

        // A Table that was made with no header of its own has the real one as its first row.
        var holes = tables
            .Select(table => table.Range)
            .Where(range => grid.Value(range.FirstRow, range.FirstColumn) is not "Column1");
        yield return ListBounds.Whole(grid) with
        {
            Holes = [.. holes],
        };
    }

    /// <summary>This row as a header, above the rest of the area.</summary>
    public HeadedRows Under(GridRow header, IReadOnlyList<Column> columns) =>
        new(
            Grid,
            bounds with
            {
                Place = Grid.PlaceOf(header.Number),
                Body = bounds.Body with { FirstRow = header.Number + 1 },
            },
            columns,
            rules
        );
}
