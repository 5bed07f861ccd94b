using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Layouts;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>Where a list lies on its sheet, and what stands around it.</summary>
internal sealed class ListArea
{
    // Enough rows for the usual look of a column to outvote one highlighted cell.
    private const int SampleRows = 5;

    private readonly ILookup<int, CellRange> _joined;
    private readonly Dictionary<int, uint?> _styles = [];

    public ListArea(ChoreList list, SheetCells cells)
    {
        (List, Cells) = (list, cells);
        var tables = cells.Part.TableDefinitionParts.Select(part => part.Table!).ToList();
        Table = list.Table is null
            ? null
            : tables.Find(table => Ranges.Of(table.Reference).Contains(list.HeaderRow, list.Columns.Values.Min()));
        OtherTables = [.. tables.Where(table => table != Table).Select(table => Ranges.Of(table.Reference))];
        Blocks = [.. OtherTables, .. cells.Merges, .. cells.Arrays];
        Bounds = Table is null ? PlainBounds() : Ranges.Of(Table.Reference);
        _joined = (
            from block in cells
                .Merges.Select(merge =>
                    merge.FirstRow == merge.LastRow ? merge with { FirstColumn = merge.FirstColumn + 1 } : merge
                )
                .Concat(cells.Arrays)
            where block.FirstRow <= list.LastRow
            from row in Enumerable.Range(block.FirstRow, Math.Min(block.LastRow, list.LastRow) - block.FirstRow + 1)
            select (row, block)
        ).ToLookup(pair => pair.row, pair => pair.block);
    }

    public ChoreList List { get; }

    public SheetCells Cells { get; }

    public Table? Table { get; }

    public IReadOnlyList<CellRange> OtherTables { get; }

    /// <summary>Ranges that cannot be cut or grown into: other Tables, merged cells and array formulas.</summary>
    public IReadOnlyList<CellRange> Blocks { get; }

    /// <summary>The list with its header, and a Table's totals.</summary>
    public CellRange Bounds { get; set; }

    /// <summary>Whether the list is read from this column, so that its cells must have a value.</summary>
    public bool IsRead(int column) =>
        column == List.UnitColumn
        || column == List.PeriodWordsColumn
        || List.Columns.Any(pair => pair.Value == column && pair.Key != ChoreField.Due);

    public bool IsLocked(int row, int column) =>
        Cells.Find(row, column)?.CellFormula is not null
        || _joined[row].Any(block => block.FirstColumn <= column && column <= block.LastColumn);

    /// <summary>The empty columns between the list and whatever is next to its right. A query decides its Table's columns itself.</summary>
    public IEnumerable<int> FreeColumns()
    {
        var right = Bounds with { FirstColumn = Bounds.LastColumn + 1, LastColumn = Ranges.MaxColumn };
        var end = Cells
            .FilledIn(right)
            .Select(placed => placed.Column)
            .Concat(Blocks.Where(block => block.Overlaps(right)).Select(block => block.FirstColumn))
            .Append(Ranges.MaxColumn + 1)
            .Min();
        return Table?.TableType?.Value == TableValues.QueryTable
            ? []
            : Enumerable.Range(right.FirstColumn, Math.Max(end - right.FirstColumn, 0));
    }

    /// <summary>The cell. One that has to be made looks like the rest of its column.</summary>
    public Cell EnsureCell(int row, int column)
    {
        if (Cells.Find(row, column) is { } found)
        {
            return found;
        }

        var style = Cells.FindRow(row) is { CustomFormat.Value: true, StyleIndex.Value: var own }
            ? own
            : StyleOf(column);
        var cell = Cells.Ensure(row, column);
        cell.StyleIndex = style;
        return cell;
    }

    /// <summary>The style that most of the column's last cells have, or else the column's own.</summary>
    public uint? StyleOf(int column) =>
        _styles.TryGetValue(column, out var known)
            ? known
            : _styles[column] = List.Rows.TakeLast(SampleRows)
                .Select(row => Cells.Find(row.Number, column))
                .OfType<Cell>()
                .GroupBy(cell => cell.StyleIndex?.Value ?? 0)
                .MaxBy(alike => alike.Count())
                ?.Key
                ?? Cells.ColumnFormat(column)?.Style?.Value;

    // A column without a header belongs to the list if it adjoins it.
    private CellRange PlainBounds()
    {
        var bounds = new CellRange(List.HeaderRow, List.FirstColumn, List.LastRow, List.LastColumn);
        var filled = Cells
            .FilledIn(bounds with { FirstColumn = 1, LastColumn = Ranges.MaxColumn })
            .Where(placed => !OtherTables.Any(table => table.Contains(placed.Row, placed.Column)))
            .Select(placed => placed.Column)
            .ToHashSet();
        while (filled.Contains(bounds.LastColumn + 1))
        {
            bounds = bounds with { LastColumn = bounds.LastColumn + 1 };
        }

        while (filled.Contains(bounds.FirstColumn - 1))
        {
            bounds = bounds with { FirstColumn = bounds.FirstColumn - 1 };
        }

        return bounds;
    }
}
