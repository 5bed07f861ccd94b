using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Syncing;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>Appends rows to a list: into empty rows where there are enough, and else by moving down what stands below.</summary>
internal sealed class NewRows(OpenWorkbook book, ListArea list, ListEdit edit, string path)
{
    private readonly int _last = list.List.LastRow;

    private IEnumerable<int> Columns =>
        Enumerable.Range(list.Bounds.FirstColumn, list.Bounds.LastColumn - list.Bounds.FirstColumn + 1);

    private Dictionary<int, ColumnFormula?> ColumnFormulas =>
        field ??= Columns.ToDictionary(column => column, column => ColumnFormula.Of(list, column));

    public void Add()
    {
        if (edit.NewRows.Count == 0)
        {
            return;
        }

        if (PlanGrowth() is { Count: > 0 } growth)
        {
            Grow(growth);
        }

        var height =
            list.Cells.FindRow(_last) is { CustomHeight.Value: true, Height.Value: var points }
            && list.List.Rows.Count > 0
                ? points
                : (double?)null;
        foreach (var (index, values) in edit.NewRows.Index())
        {
            var row = list.Cells.EnsureRow(_last + 1 + index);
            row.Hidden = null;
            if (height is not null && row.Height is null)
            {
                (row.Height, row.CustomHeight) = (height, true);
            }

            Columns.ToList().ForEach(column => Fill(_last + 1 + index, column, values.GetValueOrDefault(column)));
        }
    }

    private Growth PlanGrowth()
    {
        var tableEnd = list.Table is null ? _last : list.Bounds.LastRow - (int)(list.Table.TotalsRowCount?.Value ?? 0);
        var end =
            _last
            + Enumerable
                .Range(_last + 1, Math.Clamp(tableEnd - _last, 0, edit.NewRows.Count))
                .TakeWhile(IsSpare)
                .Count();
        var count = edit.NewRows.Count - (end - _last);

        // One more row than needed, so that what stands apart from the list goes on doing so.
        var fits = end >= list.Bounds.LastRow && Enumerable.Range(end + 1, count + 1).All(IsSpare);
        return new(
            list.List.Grid.Sheet!,
            list.Bounds with
            {
                FirstRow = list.Bounds.FirstRow + 1,
                LastRow = end,
            },
            count,
            fits ? null : CellsToPush(end + 1)
        );
    }

    // Empty, but for the formulas that were filled down in readiness.
    private bool IsSpare(int row)
    {
        var area = list.Bounds with { FirstRow = row, LastRow = row };
        return !list.Blocks.Any(block =>
                block.Overlaps(area) && !(block.FirstRow == block.LastRow && block.FirstColumn == block.LastColumn)
            )
            && list.Cells.FilledIn(area)
                .All(placed =>
                    KeepsFormula(placed.Column)
                    && ColumnFormulas[placed.Column] is { } formula
                    && formula.At(row) == list.Cells.FormulaOf(placed)
                );
    }

    // Whole rows move, which keeps whatever is below in one piece, unless that would cut through something beside the list.
    private CellRange CellsToPush(int top)
    {
        var rows = new CellRange(top, 1, Ranges.MaxRow, Ranges.MaxColumn);
        var band = rows with { FirstColumn = list.Bounds.FirstColumn, LastColumn = list.Bounds.LastColumn };
        var below = FilledColumns(rows);
        var cutsNeighbour = FilledColumns(rows with { FirstRow = 1, LastRow = top - 1 })
            .Any(column => (column < band.FirstColumn || column > band.LastColumn) && below.Contains(column));
        var bandTears =
            list.Blocks.Any(block => block.Overlaps(band) && !band.SpansColumnsOf(block)) || AdjoinsContent(band);
        return cutsNeighbour && !bandTears ? band : rows;
    }

    private bool AdjoinsContent(CellRange band) =>
        FilledColumns(band with { FirstColumn = band.FirstColumn - 1, LastColumn = band.LastColumn + 1 })
            .Overlaps([band.FirstColumn - 1, band.LastColumn + 1]);

    private HashSet<int> FilledColumns(CellRange area) =>
        [.. list.Cells.FilledIn(area).Select(placed => placed.Column)];

    private void Grow(Growth growth)
    {
        var lowest = growth.Pushed is { } moved
            ? list.Cells.FilledIn(moved).Select(placed => placed.Row).DefaultIfEmpty().Max()
            : 0;
        if (Math.Max(lowest, growth.Rows.LastRow) + growth.Count > Ranges.MaxRow)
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

    private void Fill(int row, int column, object? value)
    {
        var formula = value is null || KeepsFormula(column) ? ColumnFormulas[column] : null;
        if (value is null && formula is null && list.StyleOf(column) is null or 0)
        {
            return;
        }

        var cell = list.EnsureCell(row, column);
        if (cell.StyleIndex?.Value is null or 0)
        {
            cell.StyleIndex = list.StyleOf(column);
        }

        if (cell.CellFormula is null)
        {
            formula?.WriteTo(cell, row);
        }

        // Until the workbook is opened, a formula in a column that we read stands for the task's value.
        book.Write(
            cell,
            formula is null ? value
                : list.IsRead(column) ? value ?? ""
                : null
        );
    }
}
