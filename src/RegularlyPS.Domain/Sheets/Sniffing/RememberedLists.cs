using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;

namespace RegularlyPS.Domain.Sheets.Sniffing;

/// <summary>Tells which part of a workbook a remembered reading is for.</summary>
internal static class RememberedLists
{
    /// <summary>
    /// The reading of this Table, or of the sheet outside its Tables. A Table is known by its name. A list that has
    /// become a Table, or whose sheet has been renamed, is known by its headers.
    /// </summary>
    public static RememberedReading? For(
        WorkbookSheet sheet,
        SheetTable? table,
        Grid grid,
        IReadOnlyList<WorkbookSheet> allSheets,
        IReadOnlyList<RememberedReading> remembered
    )
    {
        return remembered.FirstOrDefault(known => table is not null && Names.Same(known.Table, table.Name))
            ?? remembered.FirstOrDefault(known => !HasItsTable(known) && IsHere(known));

        bool HasItsTable(RememberedReading known) =>
            allSheets.SelectMany(each => each.Tables).Any(each => Names.Same(each.Name, known.Table));

        bool IsHere(RememberedReading known)
        {
            if (Names.Same(known.Sheet, sheet.Name))
            {
                return sheet.Tables.Count == 0 || HasHeadersOf(known);
            }

            return !allSheets.Any(other => Names.Same(known.Sheet, other.Name)) && HasHeadersOf(known);
        }

        bool HasHeadersOf(RememberedReading known)
        {
            var rows = table is null
                ? grid.Rows.Take(HeaderFinder.RowsSearched)
                : grid.Rows.Where(row => row.Number == table.Range.FirstRow);
            return rows.Any(row =>
                RecalledColumns.AreAmong(known, grid.ColumnsUnder(row).FindAll(column => IsInArea(row, column)))
            );
        }

        bool IsInArea(GridRow row, Column column) =>
            sheet.Tables.FirstOrDefault(each => each.Range.Contains(row.Number, column.Number!.Value)) == table;
    }
}
