using DocumentFormat.OpenXml.Spreadsheet;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>The formula that runs down a column: a Table's calculated column, or one filled down by hand.</summary>
/// <param name="Text">The formula as it reads in <paramref name="Row"/>.</param>
/// <param name="Metadata">What marks a formula as one of Excel's dynamic arrays.</param>
internal sealed record ColumnFormula(string Text, int Row, bool IsArray, uint? Metadata)
{
    // Two of the last three rows must agree. So one cell that was typed over does not end the formula, and one stray
    // formula does not start one.
    private const int RowsCompared = 3;

    public static ColumnFormula? Of(ListArea list, int column)
    {
        var bottomUp = list.List.Rows.Select(row => row.Number).Reverse();
        var calculated = list.TableColumn(column)?.CalculatedColumnFormula;
        if (calculated is null)
        {
            return Like(list.Cells, FilledDown(list.Cells, [.. bottomUp.Take(RowsCompared)], column));
        }

        // A Table does not say for which row its formula is written. That matters only with relative references.
        var lowest = FormulasIn(list.Cells, bottomUp, column).FirstOrDefault();
        var isSameInEveryRow = Formulas.Copy(calculated.Text, rows: 1) == calculated.Text;
        if (calculated.Text != "" && (isSameInEveryRow || lowest is null))
        {
            return new(calculated.Text, list.Bounds.FirstRow + 1, calculated.Array?.Value ?? false, Metadata: null);
        }

        return Like(list.Cells, lowest);
    }

    public string At(int row) => Formulas.Copy(Text, row - Row);

    public void WriteTo(Cell cell, int row)
    {
        cell.CellFormula = new CellFormula(At(row));
        cell.CellMetaIndex = Metadata;
        if (IsArray)
        {
            cell.CellFormula.FormulaType = CellFormulaValues.Array;
            cell.CellFormula.Reference = cell.CellReference!.Value;
        }
    }

    // A formula that fills several rows by itself cannot be copied down.
    private static ColumnFormula? Like(SheetCells cells, PlacedCell? model)
    {
        if (model is null || cells.Arrays.Exists(array => array.Height > 1 && array.Contains(model.Row, model.Column)))
        {
            return null;
        }

        var isArray = model.Cell.CellFormula!.FormulaType?.Value == CellFormulaValues.Array;
        return new(cells.FormulaOf(model), model.Row, isArray, model.Cell.CellMetaIndex?.Value);
    }

    private static PlacedCell? FilledDown(SheetCells cells, int[] lastRows, int column)
    {
        var formulas = FormulasIn(cells, lastRows, column);
        if (lastRows.Length == 1)
        {
            return formulas.FirstOrDefault();
        }

        var alike = formulas.GroupBy(placed => Formulas.Copy(cells.FormulaOf(placed), lastRows[0] - placed.Row));
        return alike.FirstOrDefault(group => group.Count() > 1)?.First();
    }

    private static IEnumerable<PlacedCell> FormulasIn(SheetCells cells, IEnumerable<int> rows, int column)
    {
        foreach (var row in rows)
        {
            if (cells.Find(row, column) is { CellFormula: not null } cell)
            {
                yield return new PlacedCell(row, column, cell);
            }
        }
    }
}
