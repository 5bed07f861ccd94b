using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Grids;

/// <summary>An error value such as <c>#N/A</c>, or with no text a formula that has no stored result.</summary>
internal sealed record CellError(string? Text)
{
    public override string ToString() => Text ?? "";
}

/// <summary>A number or date in a cell with a number format.</summary>
internal sealed record FormattedValue(object Value, Func<object, string> Format)
{
    public override string ToString() => Format(Value);
}

/// <summary>
/// A cell is null when blank, else a plain value, a <see cref="FormattedValue"/> or a <see cref="CellError"/>.
/// </summary>
internal static class Cells
{
    public static object? Plain(object? cell) => cell is FormattedValue formatted ? formatted.Value : cell;

    /// <summary>The cell's value. An error value is a problem.</summary>
    public static object Value(object cell) =>
        cell is CellError error ? throw Problems.ErrorCell(error.Text).ToException() : Plain(cell)!;

    /// <summary>The text that a spreadsheet shows.</summary>
    public static string Text(object cell) =>
        cell is FormattedValue formatted ? formatted.ToString() : Scalars.Text(Value(cell));

    /// <summary>A date cell of a workbook that counts from 1904, as one that counts from 1900 would hold it.</summary>
    public static object From1904(object cell)
    {
        // A larger number is no serial number of a day, but may be a date written as 20251103.
        const double HighestSerial = 100_000;
        return Plain(cell) is double serial && serial is > 0 and < HighestSerial
            ? serial + Dates.DaysFrom1900To1904
            : cell;
    }

    /// <summary>A row's array ends with its last filled cell.</summary>
    public static object? At(this object?[] cells, int slot) => slot < cells.Length ? cells[slot] : null;

    public static object? At(this object?[] cells, Column? column) => column is null ? null : cells.At(column.Slot);

    /// <summary>A copy of the row, with this cell in the column.</summary>
    public static object?[] With(this object?[] cells, Column column, object? cell)
    {
        var copy = new object?[Math.Max(cells.Length, column.Slot + 1)];
        cells.CopyTo(copy, 0);
        copy[column.Slot] = cell;
        return copy;
    }

    /// <summary>The cell as trimmed text, or null if it is blank, an error or a word for nothing.</summary>
    public static string? TextOrNull(object? cell) =>
        cell is null or CellError || Scalars.MeansNone(cell) ? null : Text(cell).Trim();
}

/// <param name="Slot">Its index in each row's cells.</param>
/// <param name="Header">Empty if it has none.</param>
/// <param name="Number">Its number, if it stands in a sheet.</param>
internal sealed record Column(int Slot, string Header, int? Number = null)
{
    /// <summary>Where this column crosses a row, for messages.</summary>
    public string Describe(RowPlace row) =>
        Number is { } number
            ? $"{row}, column '{Title}' (cell {CellRange.Address(row.Row, number)})"
            : $"{row}, column '{Title}'";

    public string? Letter => Number is { } number ? CellRange.ColumnName(number) : null;

    /// <summary>The header, or else the column's letter.</summary>
    public string Title => Header == "" ? Letter ?? "" : Header;
}
