using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Grids;

/// <summary>Gathers cells into a <see cref="Grid"/>, within the limits. Blank cells cost nothing.</summary>
internal sealed class GridBuilder(string file, string? sheet)
{
    public const int LongestCell = 32_767;
    private const int MostRows = 1_000_000;
    private const int MostColumns = 256;

    // Each column gets the next slot when its first value comes.
    private readonly Dictionary<int, int> _slots = [];
    private readonly List<GridRow> _rows = [];
    private readonly List<CellRange> _merges = [];
    private readonly object?[] _cells = new object?[MostColumns];
    private int _row;
    private int _width;

    public int RowCount => _rows.Count;

    public void Add(int row, int column, object? value)
    {
        if (Scalars.IsBlank(value))
        {
            return;
        }

        if (value is string { Length: > LongestCell })
        {
            throw CellTooLong(row);
        }

        if (row != _row)
        {
            EndRow();
            _row = row;
        }

        if (!_slots.TryGetValue(column, out var slot))
        {
            slot = _slots.Count;
            if (slot == MostColumns)
            {
                throw TooLarge(row, "256 filled columns");
            }

            _slots[column] = slot;
        }

        _cells[slot] = value;
        _width = Math.Max(_width, slot + 1);
    }

    public void Merge(CellRange range) => _merges.Add(range);

    public ProblemException CellTooLong(int row) => TooLarge(row, "32,767 characters in a cell");

    public Grid Build()
    {
        EndRow();
        var columns = _slots.Keys.Order().ToArray();
        var slots = Array.ConvertAll(columns, column => _slots[column]);
        var cameInOrder = slots.SequenceEqual(Enumerable.Range(0, slots.Length));
        var rows = cameInOrder
            ? _rows
            : _rows.Select(row => row with { Cells = Array.ConvertAll(slots, row.Cells.At) });
        var ordered = rows.OrderBy(row => row.Number).ToList();
        var grid = new Grid(file, sheet, columns, ordered, _merges);
        foreach (var merge in _merges)
        {
            FillDown(grid, ordered, merge);
        }

        return grid;
    }

    // A row that is otherwise empty stays so: a chore may be two rows high.
    private static void FillDown(Grid grid, List<GridRow> rows, CellRange merge)
    {
        if (grid.RowAt(merge.FirstRow) is not { } top || grid.SlotOf(merge.FirstColumn) is not { } slot)
        {
            return;
        }

        for (var i = grid.IndexFrom(top.Number + 1); i < rows.Count && rows[i].Number <= merge.LastRow; i++)
        {
            var cells = rows[i].Cells;
            Array.Resize(ref cells, Math.Max(cells.Length, slot + 1));
            cells[slot] = top.Cells.At(slot);
            rows[i] = rows[i] with { Cells = cells };
        }
    }

    private void EndRow()
    {
        if (_width == 0)
        {
            return;
        }

        // The header is not counted.
        if (_rows.Count > MostRows)
        {
            throw TooLarge(_row, "1,000,000 filled rows");
        }

        _rows.Add(new(_row, _cells[.._width]));
        Array.Clear(_cells, 0, _width);
        _width = 0;
    }

    private ProblemException TooLarge(int row, string limit) =>
        Problems.SheetTooLarge(new RowPlace(file, sheet, row).ToString(), limit).ToException();
}
