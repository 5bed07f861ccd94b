using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Domain.Sheets.Grids;
using Column = DocumentFormat.OpenXml.Spreadsheet.Column;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

internal readonly record struct PlacedCell(int Row, int Column, Cell Cell);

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
            number = (int)(row.RowIndex ??= (uint)number + 1).Value;
            _rows[number] = row;
            Index(row, number);
        }
    }

    public WorksheetPart Part { get; }

    public Worksheet Root => Part.Worksheet!;

    public IEnumerable<PlacedCell> FormulaCells =>
        _data
            .Elements<Row>()
            .SelectMany(row => row.Elements<Cell>().Where(cell => cell.FirstChild is CellFormula), Place);

    public IEnumerable<CellRange> Merges =>
        Root.Elements<MergeCells>()
            .SelectMany(all => all.Elements<MergeCell>())
            .Select(merge => Ranges.Of(merge.Reference));

    /// <summary>The ranges that array formulas fill. Only their first cell holds the formula.</summary>
    public List<CellRange> Arrays { get; } = [];

    public Row? FindRow(int row) => _rows.GetValueOrDefault(row);

    public Cell? Find(int row, int column) =>
        FindRow(row)?.Elements<Cell>().FirstOrDefault(cell => ColumnOf(cell) == column);

    public IEnumerable<PlacedCell> FilledIn(CellRange area) =>
        In(area).Where(placed => placed.Cell.FirstChild is CellFormula or { InnerText.Length: > 0 });

    public IEnumerable<PlacedCell> In(CellRange area) =>
        (
            area.LastRow - area.FirstRow < _rows.Count
                ? Enumerable
                    .Range(area.FirstRow, Math.Max(area.LastRow - area.FirstRow + 1, 0))
                    .Select(FindRow)
                    .OfType<Row>()
                : _data.Elements<Row>()
        )
            .SelectMany(row => row.Elements<Cell>(), Place)
            .Where(placed => area.Contains(placed.Row, placed.Column));

    public Column? ColumnFormat(int column) =>
        Root.Elements<Columns>()
            .SelectMany(all => all.Elements<Column>())
            .FirstOrDefault(format => format.Min?.Value <= column && column <= format.Max?.Value);

    /// <summary>Brings the sheet's note of its used range up to date. Some readers stop where it ends.</summary>
    public void Measure() =>
        Root.SheetDimension?.Reference = _rows
            .Select(row =>
                (
                    Number: row.Key,
                    First: row.Value.GetFirstChild<Cell>(),
                    Last: row.Value.Elements<Cell>().LastOrDefault()
                )
            )
            .Where(row => row.First is not null)
            .Select(row => new CellRange(row.Number, ColumnOf(row.First!), row.Number, ColumnOf(row.Last!)))
            .Aggregate(
                (a, b) =>
                    new CellRange(
                        Math.Min(a.FirstRow, b.FirstRow),
                        Math.Min(a.FirstColumn, b.FirstColumn),
                        Math.Max(a.LastRow, b.LastRow),
                        Math.Max(a.LastColumn, b.LastColumn)
                    )
            )
            .ToString();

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
    public string? FormulaOf(PlacedCell placed) =>
        placed.Cell.CellFormula switch
        {
            { Text: "", SharedIndex.Value: var index } when _sharedFormulas.TryGetValue(index, out var first) =>
                Formulas.Copy(first.Cell.CellFormula!.Text, placed.Row - first.Row, placed.Column - first.Column),
            var formula => formula?.Text,
        };

    /// <summary>Moves cells down. Where they span the sheet the rows themselves move, with their heights and formats.</summary>
    public void Push(CellRange pushed, int count)
    {
        if (pushed is { FirstColumn: 1, LastColumn: Ranges.MaxColumn })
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
