using DocumentFormat.OpenXml.Spreadsheet;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>The formula that runs down a column of a list: a Table's calculated column, or one that was filled down by hand.</summary>
internal sealed class ColumnFormula
{
    private readonly Func<int, string> _at;
    private readonly bool _isArray;
    private readonly uint? _metadata;

    private ColumnFormula(Func<int, string> at, bool isArray, uint? metadata) =>
        (_at, _isArray, _metadata) = (at, isArray, metadata);

    public static ColumnFormula? Of(ListArea list, int column)
    {
        var calculated = list
            .Table?.TableColumns?.Elements<TableColumn>()
            .ElementAtOrDefault(column - list.Bounds.FirstColumn)
            ?.CalculatedColumnFormula;
        var cells = list
            .List.Rows.Reverse()
            .Select(row =>
                list.Cells.Find(row.Number, column) is { CellFormula: not null } cell
                    ? new PlacedCell(row.Number, column, cell)
                    : (PlacedCell?)null
            );

        // Only a formula without relative references reads the same in every row.
        if (
            calculated is { Text.Length: > 0 }
            && (Formulas.Copy(calculated.Text, 1) == calculated.Text || cells.All(cell => cell is null))
        )
        {
            return new(
                row => Formulas.Copy(calculated.Text, row - list.Bounds.FirstRow - 1),
                calculated.Array?.Value ?? false,
                null
            );
        }

        var last = calculated is not null
            ? cells.FirstOrDefault(cell => cell is not null)
            : FilledDown(list.Cells, [.. cells.Take(3)]);
        return
            last is { Cell.CellFormula: { } formula } model
            && !list.Cells.Arrays.Any(array => array.FirstRow < array.LastRow && array.Contains(model.Row, column))
            ? new(
                row => Formulas.Copy(list.Cells.FormulaOf(model)!, row - model.Row),
                formula.FormulaType?.Value == CellFormulaValues.Array,
                model.Cell.CellMetaIndex?.Value
            )
            : null;
    }

    public string At(int row) => _at(row);

    public void WriteTo(Cell cell, int row)
    {
        cell.CellFormula = _isArray
            ? new CellFormula(At(row)) { FormulaType = CellFormulaValues.Array, Reference = cell.CellReference!.Value }
            : new CellFormula(At(row));
        cell.CellMetaIndex = _metadata;
    }

    // Two of the last three rows agree, so one cell that was typed over does not end the formula, and one stray formula does not start one.
    private static PlacedCell? FilledDown(SheetCells cells, PlacedCell?[] lastRows) =>
        lastRows is [var only]
            ? only
            : lastRows
                .OfType<PlacedCell>()
                .GroupBy(placed =>
                    Formulas.Copy(cells.FormulaOf(placed)!, lastRows.Max(other => other?.Row ?? 0) - placed.Row)
                )
                .FirstOrDefault(alike => alike.Count() > 1)
                ?.First();
}
