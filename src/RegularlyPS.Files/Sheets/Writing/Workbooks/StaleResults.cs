using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Domain.Rows;
using RegularlyPS.Domain.Syncing;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>
/// Drops the stored result of each formula that reads a changed cell. Excel recalculates on opening when asked to,
/// but LibreOffice believes a stored result, and so does any program that only reads the file.
/// </summary>
internal sealed class StaleResults(OpenWorkbook book, ListArea list, ListEdit edit)
{
    private readonly string _sheet = list.List.Grid.Sheet!;
    private readonly HashSet<int> _changedRows = [.. edit.Cells.Select(cell => cell.Row)];
    private readonly Dictionary<int, List<int>> _rowsByColumn = edit.Cells.GroupBy(cell => cell.Column).ToDictionary(column => column.Key, column => column.Select(cell => cell.Row).Order().ToList());
    private readonly CellRange _appended = list.Bounds with { FirstRow = list.List.LastRow + 1, LastRow = list.List.LastRow + edit.NewRows.Count };

    public void Drop()
    {
        string[] names = [.. book.Root.Descendants<DefinedName>().Where(name => IsStale(name.Text, home: null, [])).Select(name => name.Name?.Value).OfType<string>()];
        foreach (var (home, part) in book.Worksheets.Where(sheet => sheet.Name != MemorySheet.Name))
        {
            var cells = part == list.Cells.Part ? list.Cells : new SheetCells(part);
            foreach (var placed in cells.All.Where(placed => placed.Cell is { CellFormula: not null, CellValue.Text.Length: > 0 }))
            {
                var isInList = cells == list.Cells && (list.Bounds with { LastRow = _appended.LastRow }).Contains(placed.Row, placed.Column);
                var formula = cells.FormulaOf(placed)!;
                if (isInList ? IsStaleInList(placed, formula, names) : IsStale(formula, home, names))
                {
                    book.Write(placed.Cell, null);
                    book.Touch(cells.Root);
                }
            }
        }
    }

    // A column that we read keeps its results, or its rows could not be read until the workbook was saved again.
    private bool IsStaleInList(PlacedCell placed, string formula, string[] names) =>
        !list.IsRead(placed.Column) && (formula.Contains("[#This Row]", StringComparison.OrdinalIgnoreCase) ? _changedRows.Contains(placed.Row) : IsStale(formula, _sheet, names));

    private bool IsStale(string formula, string? home, string[] names)
    {
        var isStale = names.Append(list.Table?.DisplayName?.Value).Any(name => name is not null && Formulas.Mentions(formula, name));
        Formulas.Rewrite(formula, reference =>
        {
            isStale |= _sheet.Equals(reference.Sheet ?? home, StringComparison.OrdinalIgnoreCase) && HasChanged(reference.Range);
            return reference;
        });
        return isStale;
    }

    private bool HasChanged(CellRange area) => (edit.NewRows.Count > 0 && area.Overlaps(_appended)) || _rowsByColumn.Any(column =>
        area.FirstColumn <= column.Key && column.Key <= area.LastColumn
        && column.Value.BinarySearch(area.FirstRow) is var index && (index >= 0 || (~index < column.Value.Count && column.Value[~index] <= area.LastRow)));
}
