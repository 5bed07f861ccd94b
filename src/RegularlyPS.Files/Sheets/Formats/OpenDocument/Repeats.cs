using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Formats.OpenDocument;

/// <summary>Spells out the repeated and merged cells of one file's sheets.</summary>
internal sealed class Repeats(SheetSource source)
{
    // A few bytes can ask for a billion filled cells. No list that a person has typed comes near this.
    private const long MostRepeatedCells = 2_000_000;

    // The size of LibreOffice's largest sheet.
    private const int LastRow = 16_777_216;
    private const int LastColumn = 16_384;

    private long _repeatedCells;

    public WorkbookSheet ToWorksheet(OdsSheet sheet) =>
        new(sheet.Name, sheet.IsHidden, [], mostRows => Damage.Guard(source.Path, () => ToGrid(sheet, mostRows)));

    private Grid ToGrid(OdsSheet sheet, int mostRows)
    {
        var grid = new GridBuilder(source.Path, sheet.Name);
        foreach (var row in sheet.Rows)
        {
            for (var repeat = 0; repeat < row.Count && grid.RowCount < mostRows; repeat++)
            {
                source.ThrowIfCancelled?.Invoke();
                foreach (var cell in row.Cells)
                {
                    Add(grid, row.Number + repeat, cell, isRepeatedRow: repeat > 0);
                }
            }
        }

        return grid.Build();
    }

    private void Add(GridBuilder grid, long row, OdsCell cell, bool isRepeatedRow)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(row, LastRow);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(cell.Column, LastColumn);
        var covered = (long)cell.Count * cell.RowsSpanned;
        _repeatedCells += isRepeatedRow ? covered : covered - 1;
        if (_repeatedCells > MostRepeatedCells)
        {
            throw Problems.SheetTooLarge($"'{source.Path}'", "2,000,000 repeated cells").ToException();
        }

        for (var column = (int)cell.Column; column < cell.Column + cell.Count; column++)
        {
            grid.Add((int)row, column, cell.Value);
            if (cell.RowsSpanned > 1 || cell.ColumnsSpanned > 1)
            {
                var lastColumn = column + Math.Min(cell.ColumnsSpanned, LastColumn) - 1;
                grid.Merge(new((int)row, column, (int)row + cell.RowsSpanned - 1, lastColumn));
            }
        }
    }
}
