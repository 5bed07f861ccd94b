using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>
/// Gives each blank cell of these columns the last value above it. It takes the rows from the top down.
/// </summary>
internal sealed class ColumnFiller(IReadOnlyList<Column> columns)
{
    private readonly Dictionary<Column, object> _above = [];

    public object?[] Fill(object?[] row)
    {
        foreach (var column in columns)
        {
            if (row.At(column) is { } cell)
            {
                _above[column] = cell;
            }
            else if (_above.TryGetValue(column, out var above))
            {
                row = row.With(column, above);
            }
        }

        return row;
    }
}
