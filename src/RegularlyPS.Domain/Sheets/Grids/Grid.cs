namespace RegularlyPS.Domain.Sheets.Grids;

/// <summary>A filled row. Its cells are in the order of <see cref="Grid.Columns"/>.</summary>
internal sealed record GridRow(int Number, object?[] Cells);

/// <summary>An Excel Table. Its range includes the header and any totals rows.</summary>
internal sealed record SheetTable(string Name, CellRange Range, int TotalsRows);

/// <summary>The filled rows and columns of a sheet or text file, in order. A merged cell's value stands in each row that it covers.</summary>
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

    /// <summary>Null, text, a double, a bool, a <see cref="DateTime"/> or a <see cref="CellError"/>.</summary>
    public object? Value(int row, int column) =>
        IndexFrom(row) is var index && index < Rows.Count && Rows[index].Number == row && SlotOf(column) is { } slot
            ? Cells.Plain(Rows[index].Cells.At(slot))
            : null;

    /// <summary>The index of the first filled row that has this number or a later one.</summary>
    public int IndexFrom(int row) => Search(Rows.Count, index => Rows[index].Number >= row);

    public int? SlotOf(int column) =>
        Search(Columns.Count, slot => Columns[slot] >= column) is var found
        && found < Columns.Count
        && Columns[found] == column
            ? found
            : null;

    /// <summary>The grid with only some of its cells.</summary>
    public Grid Where(Func<int, int, bool> keep)
    {
        var rows = new List<GridRow>(Rows.Count);
        foreach (var row in Rows)
        {
            var cells = row.Cells;
            for (var slot = 0; slot < cells.Length; slot++)
            {
                if (cells[slot] is not null && !keep(row.Number, Columns[slot]))
                {
                    cells = cells == row.Cells ? [.. cells] : cells;
                    cells[slot] = null;
                }
            }

            if (Array.Exists(cells, cell => cell is not null))
            {
                rows.Add(cells == row.Cells ? row : new(row.Number, cells));
            }
        }

        return this with
        {
            Rows = rows,
        };
    }

    private static int Search(int count, Func<int, bool> isReached)
    {
        var (low, high) = (0, count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = isReached(middle) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
