using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files.Sheets.Writing.Memory;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>
/// Drops the stored result of each formula that depends on a changed cell. Excel recalculates on opening when asked to,
/// but LibreOffice believes a stored result, and so does any program that only reads the file.
/// </summary>
internal sealed class StaleResults(OpenWorkbook book, ListArea list, ListEdit edit)
{
    // A round follows any chain of formulas that runs down the sheets. Only a step backwards takes another.
    private const int MostRounds = 10;

    private readonly string _sheet = list.List.Grid.Sheet!;
    private readonly HashSet<int> _changedRows = [];
    private readonly Dictionary<string, Dictionary<int, SortedSet<int>>> _changed = new(
        StringComparer.OrdinalIgnoreCase
    );
    private readonly CellRange _appended = list.Bounds with
    {
        FirstRow = list.List.LastRow + 1,
        LastRow = list.List.LastRow + edit.NewRows.Count,
    };

    public void Drop()
    {
        var results = StoredResults();
        foreach (var cell in results.Count > 0 ? edit.Cells : [])
        {
            Note(_sheet, cell.Row, cell.Column);
        }

        for (var round = 0; round < MostRounds && results.Count > 0; round++)
        {
            var names = StaleNames();
            if (results.RemoveAll(result => IsStale(result, names) && Drop(result)) == 0)
            {
                break;
            }
        }
    }

    // A column that we read keeps its results, or its rows could not be read until the workbook was saved again.
    private List<Result> StoredResults() =>
        [
            .. from sheet in book.Worksheets
            where sheet.Name != MemorySheet.Name
            let cells = book.CellsOf(sheet.Part)
            from placed in cells.FormulaCells
            where placed.Cell.CellValue is { Text.Length: > 0 }
            let isInList = cells == list.Cells
                && (list.Bounds with { LastRow = _appended.LastRow }).Contains(placed.Row, placed.Column)
            where !isInList || !list.IsRead(placed.Column)
            select new Result(sheet.Name, cells, placed, cells.FormulaOf(placed)!, isInList),
        ];

    private string[] StaleNames() =>
        [
            .. book
                .Root.Descendants<DefinedName>()
                .Where(name => ReadsChangedCell(name.Text, home: null))
                .Select(name => name.Name?.Value)
                .Append(list.Table?.DisplayName?.Value)
                .OfType<string>(),
        ];

    private bool IsStale(Result result, string[] names) =>
        result.IsInList && result.Formula.Contains("[#This Row]", StringComparison.OrdinalIgnoreCase)
            ? _changedRows.Contains(result.Placed.Row) || ReadsChangedCell(result.Formula, result.Sheet)
            : names.Any(name => Formulas.Mentions(result.Formula, name))
                || ReadsChangedCell(result.Formula, result.Sheet);

    private bool Drop(Result result)
    {
        book.Write(result.Placed.Cell, null);
        book.Touch(result.Cells.Root);
        Note(result.Sheet, result.Placed.Row, result.Placed.Column);
        return true;
    }

    private void Note(string sheet, int row, int column)
    {
        var columns = _changed.GetValueOrDefault(sheet) ?? (_changed[sheet] = []);
        (columns.GetValueOrDefault(column) ?? (columns[column] = [])).Add(row);
        if (
            sheet == _sheet
            && list.Bounds.Contains(row, column)
            && !edit.NewColumns.Any(added => added.Column == column)
        )
        {
            _changedRows.Add(row);
        }
    }

    private bool ReadsChangedCell(string formula, string? home) =>
        Formulas.References(formula).Any(reference => HasChanged(reference.Sheet ?? home ?? "", reference.Range));

    private bool HasChanged(string sheet, CellRange range) =>
        (
            edit.NewRows.Count > 0
            && _sheet.Equals(sheet, StringComparison.OrdinalIgnoreCase)
            && range.Overlaps(_appended)
        )
        || (
            _changed.TryGetValue(sheet, out var columns)
            && range.FirstRow <= range.LastRow
            && columns.Any(column =>
                range.FirstColumn <= column.Key
                && column.Key <= range.LastColumn
                && column.Value.GetViewBetween(range.FirstRow, range.LastRow).Min > 0
            )
        );

    private sealed record Result(string Sheet, SheetCells Cells, PlacedCell Placed, string Formula, bool IsInList);
}
