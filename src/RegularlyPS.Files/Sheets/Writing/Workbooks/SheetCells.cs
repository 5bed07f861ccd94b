using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Domain.Sheets.Grids;
using Column = DocumentFormat.OpenXml.Spreadsheet.Column;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

internal sealed record PlacedCell(int Row, int Column, Cell Cell);

/// <summary>The cells of one worksheet, found by row and column.</summary>
internal sealed class SheetCells
{
    private readonly SheetData _data;
    private readonly Dictionary<int, Row> _rows = [];
    private readonly Dictionary<uint, PlacedCell> _sharedFormulas = [];

    public SheetCells(WorksheetPart part)
    {
        Part = part;
        _data = Root.GetFirstChild<SheetData>() ?? throw new InvalidDataException("A worksheet has no cell data.");
        var number = 0;
        foreach (var row in _data.Elements<Row>())
        {
            // Rows and cells may leave out their address, which then follows from the one before.
            row.RowIndex ??= (uint)number + 1;
            number = (int)row.RowIndex.Value;
            _rows[number] = row;
            Index(row, number);
        }
    }

    public WorksheetPart Part { get; }

    public Worksheet Root => Part.Worksheet!;

    /// <summary>How far the sheet's last rows have been moved down.</summary>
    public int RowsPushed { get; private set; }

    public IEnumerable<PlacedCell> FormulaCells =>
        _data.Elements<Row>().SelectMany(row => row.Elements<Cell>().Where(HasFormula), Place);

    public IEnumerable<CellRange> Merges => MergeCells.Select(merge => Ranges.Of(merge.Reference));

    /// <summary>The ranges that array formulas fill. Only their first cell holds the formula.</summary>
    public List<CellRange> Arrays { get; } = [];

    private IEnumerable<MergeCell> MergeCells => Root.GetFirstChild<MergeCells>()?.Elements<MergeCell>() ?? [];

    /// <summary>Every element of the sheet but its rows and cells: rules, merges, links and so on.</summary>
    public List<OpenXmlElement> BesideCells() =>
        [.. Root.ChildElements.Where(child => child != _data).SelectMany(child => child.Descendants().Prepend(child))];

    public Row? FindRow(int row) => _rows.GetValueOrDefault(row);

    public Cell? Find(int row, int column) =>
        FindRow(row)?.Elements<Cell>().FirstOrDefault(cell => ColumnOf(cell) == column);

    public IEnumerable<PlacedCell> FilledIn(CellRange area) => In(area).Where(placed => IsFilled(placed.Cell));

    public Column? ColumnFormat(int column)
    {
        var formats = Root.Elements<Columns>().SelectMany(all => all.Elements<Column>());
        return formats.FirstOrDefault(format => format.Min?.Value <= column && column <= format.Max?.Value);
    }

    /// <summary>Brings the sheet's note of its used range up to date. Some readers stop where it ends.</summary>
    public void UpdateUsedRange()
    {
        CellRange? used = null;
        foreach (var (number, row) in _rows)
        {
            if (row.GetFirstChild<Cell>() is { } first)
            {
                var cells = new CellRange(number, ColumnOf(first), number, ColumnOf(row.Elements<Cell>().Last()));
                used = used?.Around(cells) ?? cells;
            }
        }

        Root.SheetDimension?.Reference = used?.ToString() ?? "A1";
    }

    /// <summary>Shortens the merged cells that reach down into the area, and would hide its values.</summary>
    public void EndMergesAbove(CellRange area)
    {
        foreach (var merge in MergeCells.Where(merge => Ranges.Of(merge.Reference).Overlaps(area)).ToList())
        {
            var rest = Ranges.Of(merge.Reference) with { LastRow = area.FirstRow - 1 };
            if (rest.Height > 0 && !rest.IsOneCell)
            {
                merge.Reference = rest.ToString();
            }
            else
            {
                Unmerge(merge);
            }
        }
    }

    public Cell Ensure(int row, int column) => Find(row, column) ?? Put(row, column, new Cell());

    public Row EnsureRow(int number)
    {
        if (FindRow(number) is { } found)
        {
            return found;
        }

        var above = number - 1;
        while (above > 0 && !_rows.ContainsKey(above))
        {
            above--;
        }

        return _rows[number] = _data.InsertAfter(new Row { RowIndex = (uint)number }, FindRow(above));
    }

    /// <summary>The cell's formula. One that it shares with other cells is spelled out for this one.</summary>
    public string FormulaOf(PlacedCell placed)
    {
        var formula = placed.Cell.CellFormula;
        if (formula is { Text: "", SharedIndex.Value: var group } && _sharedFormulas.TryGetValue(group, out var first))
        {
            return Formulas.Copy(first.Cell.CellFormula!.Text, placed.Row - first.Row, placed.Column - first.Column);
        }

        return formula?.Text ?? "";
    }

    /// <summary>Moves cells down. Where they span the sheet the rows move, with their heights and formats.</summary>
    public void Push(CellRange pushed, int count)
    {
        if (pushed == pushed.WholeRows)
        {
            PushRows(pushed.FirstRow, count);
            return;
        }

        var moving = In(pushed).ToList();
        moving.ForEach(placed => placed.Cell.Remove());
        foreach (var (row, column, cell) in moving.Where(placed => placed.Row + count <= Ranges.MaxRow))
        {
            Put(row + count, column, cell);
        }
    }

    private static int ColumnOf(Cell cell) => CellRange.ColumnOf(cell.CellReference!.Value);

    private static StringValue Address(int row, int column) => new(CellRange.Address(row, column));

    private static PlacedCell Place(Row row, Cell cell) => new((int)row.RowIndex!.Value, ColumnOf(cell), cell);

    private static bool HasFormula(Cell cell) => cell.FirstChild is CellFormula;

    private static bool IsFilled(Cell cell) => HasFormula(cell) || cell.FirstChild?.InnerText.Length > 0;

    // Excel calls a workbook corrupt if its list of merges is empty.
    private static void Unmerge(MergeCell merge)
    {
        var all = (MergeCells)merge.Parent!;
        merge.Remove();
        all.Count = (uint)all.ChildElements.Count;
        if (!all.HasChildren)
        {
            all.Remove();
        }
    }

    private IEnumerable<PlacedCell> In(CellRange area)
    {
        var isFewRows = area.Height <= _rows.Count;
        var rows = isFewRows
            ? Enumerable.Range(area.FirstRow, Math.Max(area.Height, 0)).Select(FindRow).OfType<Row>()
            : _data.Elements<Row>();
        var cells = rows.SelectMany(row => row.Elements<Cell>(), Place);
        return cells.Where(placed => area.Contains(placed.Row, placed.Column));
    }

    private void Index(Row row, int number)
    {
        var column = 0;
        foreach (var cell in row.Elements<Cell>())
        {
            cell.CellReference ??= Address(number, column + 1);
            column = ColumnOf(cell);
            if (cell.FirstChild is CellFormula { Text.Length: > 0, SharedIndex.Value: var index })
            {
                _sharedFormulas[index] = new(number, column, cell);
            }
            else if (cell.FirstChild is CellFormula { Reference.Value: { } filled })
            {
                Arrays.Add(CellRange.Parse(filled));
            }
        }
    }

    private Cell Put(int number, int column, Cell cell)
    {
        var row = EnsureRow(number);
        row.Spans = null;
        cell.CellReference = Address(number, column);
        return row.InsertAfter(cell, row.Elements<Cell>().LastOrDefault(other => ColumnOf(other) < column));
    }

    private void PushRows(int top, int count)
    {
        RowsPushed += count;
        var moving = _rows.Where(pair => pair.Key >= top).OrderBy(pair => pair.Key).ToList();
        moving.ForEach(pair => _rows.Remove(pair.Key));
        foreach (var (number, row) in moving)
        {
            if (number + count > Ranges.MaxRow)
            {
                row.Remove();
                continue;
            }

            _rows[number + count] = row;
            row.RowIndex = (uint)(number + count);
            foreach (var cell in row.Elements<Cell>())
            {
                cell.CellReference = Address(number + count, ColumnOf(cell));
            }
        }
    }
}
