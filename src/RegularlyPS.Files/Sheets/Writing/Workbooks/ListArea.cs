using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>Where a list lies on its sheet, and what stands around it.</summary>
internal sealed class ListArea
{
    // Enough rows for the usual look of a column to outvote one highlighted cell.
    private const int SampleRows = 5;

    private readonly List<CellRange> _otherTables;
    private readonly bool _isPartlyInTable;
    private readonly ILookup<int, CellRange> _lockedByRow;
    private readonly Dictionary<int, uint?> _styles = [];

    public ListArea(ChoreList list, SheetCells cells)
    {
        (List, Cells) = (list, cells);
        var tables = cells.Part.TableDefinitionParts.Select(part => part.Table!).ToList();
        var filled = new CellRange(
            list.HeaderRow + 1,
            list.FirstColumn,
            Math.Max(list.LastRow, list.HeaderRow + 1),
            list.LastColumn
        );
        var overlapping = tables.FindAll(table => Ranges.Of(table.Reference).Overlaps(filled));
        Table = overlapping.Find(table => list.Table is null ? Holds(table, filled) : HoldsFirstColumn(table));
        _isPartlyInTable = overlapping.Exists(table => table != Table);
        _otherTables = [.. tables.Where(table => table != Table).Select(table => Ranges.Of(table.Reference))];
        Blocks = [.. _otherTables, .. cells.Merges, .. cells.Arrays];
        Bounds = Table is null ? PlainBounds() : Ranges.Of(Table.Reference) with { FirstRow = list.HeaderRow };
        _lockedByRow = LockedByRow();

        bool HoldsFirstColumn(Table table) => Ranges.Of(table.Reference).HasColumn(list.Columns.Values.Min());
    }

    public ChoreList List { get; }

    public SheetCells Cells { get; }

    /// <summary>The Table that holds the chores, even if its header row is off, or is not the list's header.</summary>
    public Table? Table { get; }

    /// <summary>Ranges that cannot be cut or grown into: other Tables, merged cells and array formulas.</summary>
    public IReadOnlyList<CellRange> Blocks { get; }

    /// <summary>The list with its header, and a Table's totals.</summary>
    public CellRange Bounds { get; set; }

    public int? TableHeaderRow =>
        Table is null || Table.HeaderRowCount?.Value == 0 ? null : Ranges.Of(Table.Reference).FirstRow;

    public TableColumn? TableColumn(int column) =>
        Table?.TableColumns?.Elements<TableColumn>().ElementAtOrDefault(column - Bounds.FirstColumn);

    /// <summary>Whether the list is read from this column, so that its cells must have a value.</summary>
    public bool IsRead(int column) =>
        column == List.UnitColumn
        || column == List.PeriodWordsColumn
        || List.Columns.Any(pair => pair.Value == column && pair.Key != ChoreField.Due);

    public bool IsLocked(int row, int column) =>
        Cells.Find(row, column)?.CellFormula is not null || _lockedByRow[row].Any(block => block.HasColumn(column));

    /// <summary>The empty columns between the list and whatever is next to its right.</summary>
    public IEnumerable<int> FreeColumns()
    {
        // A query decides its Table's columns itself. And sorting a Table that holds only a part of the list would
        // part its rows from a new column.
        if (Table?.TableType?.Value == TableValues.QueryTable || _isPartlyInTable)
        {
            return [];
        }

        var top = Math.Min(Bounds.FirstRow, TableHeaderRow ?? Bounds.FirstRow);
        var right = Bounds with { FirstRow = top, FirstColumn = Bounds.LastColumn + 1, LastColumn = Ranges.MaxColumn };
        var filled = Cells.FilledIn(right).Select(placed => placed.Column);
        var blocked = Blocks.Where(block => block.Overlaps(right)).Select(block => block.FirstColumn);
        var firstTaken = filled.Concat(blocked).Append(Ranges.MaxColumn + 1).Min();
        return Enumerable.Range(right.FirstColumn, Math.Max(firstTaken - right.FirstColumn, 0));
    }

    /// <summary>The cell. One that has to be made looks like the rest of its row, or else of its column.</summary>
    public Cell EnsureCell(int row, int column)
    {
        if (Cells.Find(row, column) is { } found)
        {
            return found;
        }

        var rowStyle = Cells.FindRow(row) is { CustomFormat.Value: true } formatted
            ? formatted.StyleIndex?.Value
            : null;
        var style = rowStyle ?? StyleOf(column);
        var cell = Cells.Ensure(row, column);
        cell.StyleIndex = style;
        return cell;
    }

    /// <summary>The style that most of the column's last cells have, or else the column's own.</summary>
    public uint? StyleOf(int column)
    {
        if (_styles.TryGetValue(column, out var known))
        {
            return known;
        }

        var lastCells = List.Rows.TakeLast(SampleRows).Select(row => Cells.Find(row.Number, column)).OfType<Cell>();
        var commonest = lastCells.GroupBy(cell => cell.StyleIndex?.Value ?? 0).MaxBy(alike => alike.Count());
        return _styles[column] = commonest?.Key ?? Cells.ColumnFormat(column)?.Style?.Value;
    }

    private static bool Holds(Table table, CellRange cells) =>
        Ranges.Of(table.Reference) is var range
        && range.Contains(cells.FirstRow, cells.FirstColumn)
        && range.Contains(cells.LastRow, cells.LastColumn);

    // The first cell of a merge within one row can be written. Over several rows its value is that of several chores.
    private ILookup<int, CellRange> LockedByRow()
    {
        var merged = Cells.Merges.Select(merge =>
            merge.Height == 1 ? merge with { FirstColumn = merge.FirstColumn + 1 } : merge
        );
        return merged
            .Concat(Cells.Arrays)
            .Where(block => block.FirstRow <= List.LastRow)
            .Select(block => block with { LastRow = Math.Min(block.LastRow, List.LastRow) })
            .SelectMany(block => Enumerable.Range(block.FirstRow, block.Height), (block, row) => (row, block))
            .ToLookup(pair => pair.row, pair => pair.block);
    }

    // A column without a header belongs to the list if it adjoins it.
    private CellRange PlainBounds()
    {
        var bounds = new CellRange(List.HeaderRow, List.FirstColumn, List.LastRow, List.LastColumn);
        var filled = Cells
            .FilledIn(bounds.WholeRows)
            .Where(placed => !_otherTables.Exists(table => table.Contains(placed.Row, placed.Column)))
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
