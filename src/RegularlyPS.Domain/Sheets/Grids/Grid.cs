using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Grids;

/// <summary>A filled row. Its cells are in the order of <see cref="Grid.Columns"/>.</summary>
internal sealed record GridRow(int Number, object?[] Cells)
{
    public int FilledCount => Cells.Count(cell => cell is not null);

    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell is null);

    public bool FollowsGapAfter(GridRow above) => Number > above.Number + 1;
}

/// <summary>An Excel Table. Its range includes the header and any totals rows.</summary>
internal sealed record SheetTable(string Name, CellRange Range, int TotalsRows);

/// <summary>
/// The filled rows and columns of a sheet or text file, in order. A merged cell's value stands in each row that it
/// covers.
/// </summary>
internal sealed record Grid(
    string File,
    string? Sheet,
    IReadOnlyList<int> Columns,
    IReadOnlyList<GridRow> Rows,
    IReadOnlyList<CellRange> Merges
)
{
    /// <summary>Days are numbered from 1904, not 1900.</summary>
    public bool Is1904 { get; init; }

    /// <summary>What a document holds besides the rows of its tables. Null if the file is no document.</summary>
    public IReadOnlyList<DocumentLine>? Lines { get; init; }

    /// <summary>That of the sheet, or else of the file.</summary>
    public string Name => Sheet ?? Path.GetFileNameWithoutExtension(File);

    /// <summary>Null, text, a double, a bool, a <see cref="DateTime"/> or a <see cref="CellError"/>.</summary>
    public object? Value(int row, int column) =>
        SlotOf(column) is { } slot ? Cells.Plain(RowAt(row)?.Cells.At(slot)) : null;

    /// <summary>The row of this number, or null if it is empty.</summary>
    public GridRow? RowAt(int number)
    {
        var index = IndexFrom(number);
        return index < Rows.Count && Rows[index].Number == number ? Rows[index] : null;
    }

    /// <summary>The index of the first filled row that has this number or a later one.</summary>
    public int IndexFrom(int row) => FirstIndex(Rows.Count, index => Rows[index].Number >= row);

    public int? SlotOf(int column)
    {
        var slot = FirstIndex(Columns.Count, index => Columns[index] >= column);
        return slot < Columns.Count && Columns[slot] == column ? slot : null;
    }

    public RowPlace PlaceOf(int row) => new(File, Sheet, row);

    /// <summary>Every column, under what this row has in it.</summary>
    public List<Column> ColumnsUnder(GridRow header)
    {
        return [.. Columns.Select((number, slot) => new Column(slot, HeaderIn(slot), number))];

        string HeaderIn(int slot) => header.Cells.At(slot) is { } cell ? CellText.Of(cell).Trim() : "";
    }

    /// <summary>The grid with only some of its cells, which are chosen by row and column.</summary>
    public Grid Where(Func<int, int, bool> keep)
    {
        var rows = Rows.Select(row => Keeping(row, keep)).Where(row => !row.IsEmpty);
        return this with { Rows = [.. rows] };
    }

    // Most rows lose nothing, and are not copied.
    private GridRow Keeping(GridRow row, Func<int, int, bool> keep)
    {
        object?[]? copy = null;
        for (var slot = 0; slot < row.Cells.Length; slot++)
        {
            if (row.Cells[slot] is not null && !keep(row.Number, Columns[slot]))
            {
                copy ??= [.. row.Cells];
                copy[slot] = null;
            }
        }

        return copy is null ? row : new(row.Number, copy);
    }

    // A binary search.
    private static int FirstIndex(int count, Func<int, bool> isReached)
    {
        var (low, high) = (0, count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (isReached(middle))
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return low;
    }
}
