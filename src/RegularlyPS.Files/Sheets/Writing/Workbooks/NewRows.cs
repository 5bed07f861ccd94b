using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Syncing;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>Appends rows to a list: into empty rows if there are enough, else by moving down what is below.</summary>
internal sealed class NewRows(OpenWorkbook book, ListArea list, ListEdit edit, string path)
{
    private readonly int _last = list.List.LastRow;
    private readonly int _count = edit.NewRows.Count;

    private IEnumerable<int> Columns => Enumerable.Range(list.Bounds.FirstColumn, list.Bounds.Width);

    private Dictionary<int, ColumnFormula?> ColumnFormulas =>
        field ??= Columns.ToDictionary(column => column, column => ColumnFormula.Of(list, column));

    public void Add()
    {
        if (_count == 0)
        {
            return;
        }

        if (PlanGrowth() is { Count: > 0 } growth)
        {
            Grow(growth);
        }

        list.Cells.EndMergesAbove(list.Bounds with { FirstRow = _last + 1, LastRow = _last + _count });
        ClearEmptyTableMark();
        var height = ChosenRowHeight();
        foreach (var (index, values) in edit.NewRows.Index())
        {
            FillRow(_last + 1 + index, values, height);
        }
    }

    // Excel marks the blank row of an empty Table, and would go on taking the first chore for that.
    private void ClearEmptyTableMark()
    {
        if (list.Table is { InsertRow: not null } table)
        {
            (table.InsertRow, table.InsertRowShift) = (null, null);
            book.Touch(table);
        }
    }

    private double? ChosenRowHeight()
    {
        var lastChore = list.List.Rows.Count > 0 ? list.Cells.FindRow(_last) : null;
        return lastChore?.CustomHeight?.Value == true ? lastChore.Height?.Value : null;
    }

    private Growth PlanGrowth()
    {
        var spareRows = SpareRowsInTable();
        var end = _last + spareRows;
        var missing = _count - spareRows;

        // One more row than needed, so that what stands apart from the list goes on doing so.
        var fits = end >= list.Bounds.LastRow && Enumerable.Range(end + 1, missing + 1).All(IsSpare);
        var rows = list.Bounds with { FirstRow = list.Bounds.FirstRow + 1, LastRow = end };
        return new(list.List.Grid.Sheet!, rows, missing, Pushed: fits ? null : CellsToPush(end + 1));
    }

    // A Table may end in empty rows, which are used first.
    private int SpareRowsInTable()
    {
        if (list.Table is null)
        {
            return 0;
        }

        var lastAboveTotals = list.Bounds.LastRow - (int)(list.Table.TotalsRowCount?.Value ?? 0);
        return Enumerable.Range(_last + 1, Math.Clamp(lastAboveTotals - _last, 0, _count)).TakeWhile(IsSpare).Count();
    }

    // Empty, but for the formulas that were filled down in readiness.
    private bool IsSpare(int row)
    {
        var area = list.Bounds with { FirstRow = row, LastRow = row };
        var isBlocked = list.Blocks.Any(block => block.Overlaps(area) && !block.IsOneCell);
        return !isBlocked && list.Cells.FilledIn(area).All(IsFilledInReadiness);
    }

    private bool IsFilledInReadiness(PlacedCell placed) =>
        KeepsFormula(placed.Column) && ColumnFormulas[placed.Column]?.At(placed.Row) == list.Cells.FormulaOf(placed);

    // Whole rows move, which keeps what is below in one piece, unless that would cut through something beside the list.
    private CellRange CellsToPush(int top)
    {
        var band = list.Bounds with { FirstRow = top, LastRow = Ranges.MaxRow };
        var rows = band.WholeRows;
        var filledAbove = FilledColumns(rows with { FirstRow = 1, LastRow = top - 1 });
        var filledBelow = FilledColumns(rows);
        var rowsCutNeighbour = filledAbove.Any(column => !band.HasColumn(column) && filledBelow.Contains(column));

        var bandTearsBlock = list.Blocks.Any(block => block.Overlaps(band) && !band.SpansColumnsOf(block));
        var bandAdjoinsCells = filledBelow.Contains(band.FirstColumn - 1) || filledBelow.Contains(band.LastColumn + 1);
        return rowsCutNeighbour && !bandTearsBlock && !bandAdjoinsCells ? band : rows;
    }

    private HashSet<int> FilledColumns(CellRange area) =>
        [.. list.Cells.FilledIn(area).Select(placed => placed.Column)];

    private void Grow(Growth growth)
    {
        var moving = growth.Pushed is null ? [] : list.Cells.FilledIn(growth.Pushed.Value);
        var lowestRow = moving.Select(placed => placed.Row).Append(growth.Rows.LastRow).Max();
        if (lowestRow + growth.Count > Ranges.MaxRow)
        {
            throw Problems.SheetFull(path).ToException();
        }

        new References(book, list.Cells, growth).Follow();
        if (growth.Pushed is { } pushed)
        {
            list.Cells.Push(pushed, growth.Count);
        }

        list.Bounds = list.Bounds with { LastRow = list.Bounds.LastRow + growth.Count };
    }

    // A formula under Name or Period would give the new task other values than its own.
    private bool KeepsFormula(int column) =>
        !list.IsRead(column) || Holds(column, ChoreField.Id) || Holds(column, ChoreField.LastPerformed);

    private bool Holds(int column, ChoreField field) => edit.Columns.GetValueOrDefault(field) == column;

    private void FillRow(int number, IReadOnlyDictionary<int, object> values, double? height)
    {
        var row = list.Cells.EnsureRow(number);
        row.Hidden = null;
        if (height is not null && row.Height is null)
        {
            (row.Height, row.CustomHeight) = (height, true);
        }

        foreach (var column in Columns)
        {
            FillCell(number, column, values.GetValueOrDefault(column));
        }
    }

    private void FillCell(int row, int column, object? value)
    {
        if (value is not null)
        {
            CheckNoArrayFills(column);
        }

        var formula = value is null || KeepsFormula(column) ? ColumnFormulas[column] : null;
        var isPlainAndEmpty = value is null && formula is null && list.StyleOf(column) is null or 0;
        if (isPlainAndEmpty)
        {
            return;
        }

        var cell = list.EnsureCell(row, column);
        if (cell.StyleIndex?.Value is null or 0)
        {
            cell.StyleIndex = list.StyleOf(column);
        }

        if (formula is null)
        {
            book.Write(cell, value);
            return;
        }

        if (cell.CellFormula is null)
        {
            formula.WriteTo(cell, row);
        }

        // Until the workbook is opened, a formula in a column that we read stands for the task's value.
        book.Write(cell, list.IsRead(column) ? value ?? "" : null);
    }

    // An array formula that reaches past the last chore would swallow the new value, as a merged cell would.
    private void CheckNoArrayFills(int column)
    {
        foreach (var array in list.Cells.Arrays)
        {
            if (array.Contains(_last, column) && array.LastRow > _last && !KeepsFormula(column))
            {
                throw Problems.SheetCellsTaken(path, array.ToString()).ToException();
            }
        }
    }
}
