using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Syncing;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>
/// Drops the stored result of each formula that depends on a changed cell. Excel recalculates on opening when asked
/// to, but LibreOffice believes a stored result, and so does any program that only reads the file.
/// </summary>
internal sealed class StaleResults(OpenWorkbook book, ListArea list, ListEdit edit)
{
    // A round follows any chain of formulas that runs down the sheets. Only a step backwards takes another.
    private const int MostRounds = 10;

    private readonly string _listSheet = list.List.Grid.Sheet!;
    private readonly HashSet<int> _changedListRows = [];
    private readonly Dictionary<string, ChangedCells> _changedBySheet = new(StringComparer.OrdinalIgnoreCase);

    private CellRange Appended =>
        list.Bounds with
        {
            FirstRow = list.List.LastRow + 1,
            LastRow = list.List.LastRow + edit.NewRows.Count,
        };

    public void Drop()
    {
        var results = StoredResults().ToList();
        if (results.Count == 0)
        {
            return;
        }

        foreach (var cell in edit.Cells)
        {
            NoteChange(_listSheet, cell.Row, cell.Column);
        }

        for (var round = 0; round < MostRounds; round++)
        {
            var names = StaleNames();
            if (results.RemoveAll(result => DropIfStale(result, names)) == 0)
            {
                return;
            }
        }
    }

    // A column that we read keeps its results, or its rows could not be read until the workbook was saved again.
    private IEnumerable<Result> StoredResults()
    {
        var listCells = list.Bounds with { LastRow = Appended.LastRow };
        foreach (var (sheet, part) in book.SheetsWithReferences)
        {
            var cells = book.CellsOf(part);
            foreach (var placed in cells.FormulaCells.Where(placed => placed.Cell.CellValue is { Text.Length: > 0 }))
            {
                var isInList = cells == list.Cells && listCells.Contains(placed.Row, placed.Column);
                if (!isInList || !list.IsRead(placed.Column))
                {
                    yield return new Result(sheet, cells, placed, cells.FormulaOf(placed), isInList);
                }
            }
        }
    }

    // The defined names that cover a changed cell, and the list's own Table.
    private List<string> StaleNames()
    {
        var defined = book.Root.Descendants<DefinedName>().Where(name => ReadsChangedCell(name.Text, home: null));
        return [.. defined.Select(name => name.Name?.Value).Append(list.Table?.DisplayName?.Value).OfType<string>()];
    }

    private bool DropIfStale(Result result, List<string> staleNames)
    {
        var readsOwnRow = result.IsInList && result.Formula.Contains("[#This Row]", StringComparison.OrdinalIgnoreCase);
        var isStaleByName = readsOwnRow
            ? _changedListRows.Contains(result.Placed.Row)
            : staleNames.Exists(name => Formulas.Mentions(result.Formula, name));
        if (!isStaleByName && !ReadsChangedCell(result.Formula, result.Sheet))
        {
            return false;
        }

        book.Write(result.Placed.Cell, null);
        book.Touch(result.Cells.Root);
        NoteChange(result.Sheet, result.Placed.Row, result.Placed.Column);
        return true;
    }

    private void NoteChange(string sheet, int row, int column)
    {
        if (!_changedBySheet.TryGetValue(sheet, out var changed))
        {
            _changedBySheet[sheet] = changed = new();
        }

        changed.Add(row, column);

        // No formula can name a column that has only just been added.
        var isInList = sheet == _listSheet && list.Bounds.Contains(row, column);
        if (isInList && !edit.NewColumns.Any(added => added.Column == column))
        {
            _changedListRows.Add(row);
        }
    }

    private bool ReadsChangedCell(string formula, string? home) =>
        Formulas.References(formula).Exists(reference => HasChanged(reference.Sheet ?? home ?? "", reference.Range));

    private bool HasChanged(string sheet, CellRange range)
    {
        var hasNewRows = edit.NewRows.Count > 0 && _listSheet.Equals(sheet, StringComparison.OrdinalIgnoreCase);
        if (hasNewRows && range.Overlaps(Appended))
        {
            return true;
        }

        return _changedBySheet.TryGetValue(sheet, out var changed) && changed.AnyIn(range);
    }

    private sealed record Result(string Sheet, SheetCells Cells, PlacedCell Placed, string Formula, bool IsInList);

    private sealed class ChangedCells
    {
        private readonly Dictionary<int, SortedSet<int>> _rowsByColumn = [];

        public void Add(int row, int column)
        {
            if (!_rowsByColumn.TryGetValue(column, out var rows))
            {
                _rowsByColumn[column] = rows = [];
            }

            rows.Add(row);
        }

        // The least of no rows is 0. Unlike Count, Min does not walk the view.
        public bool AnyIn(CellRange range) =>
            range.Height > 0
            && _rowsByColumn.Any(column =>
                range.HasColumn(column.Key) && column.Value.GetViewBetween(range.FirstRow, range.LastRow).Min > 0
            );
    }
}
