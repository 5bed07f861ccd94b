using System.Globalization;

namespace RegularlyPS.Domain.Sheets.Grids;

/// <summary>A block of cells. Rows and columns count from 1.</summary>
internal readonly record struct CellRange(int FirstRow, int FirstColumn, int LastRow, int LastColumn)
{
    private const int Letters = 26;
    private const int LongestColumnName = 3;

    /// <summary>Reads <c>B3:G10</c> or <c>B3</c>, and throws <see cref="FormatException"/> for anything else.</summary>
    public static CellRange Parse(string text)
    {
        var corners = text.Replace("$", "", StringComparison.Ordinal).Split(':');
        return new(RowOf(corners[0]), ColumnOf(corners[0]), RowOf(corners[^1]), ColumnOf(corners[^1]));

        static int RowOf(string address)
        {
            var firstDigit = Math.Max(0, address.AsSpan().IndexOfAnyInRange('0', '9'));
            return int.Parse(address.AsSpan(firstDigit), NumberStyles.None, CultureInfo.InvariantCulture);
        }
    }

    /// <summary>The number of the column whose letters start the address, or 0.</summary>
    public static int ColumnOf(ReadOnlySpan<char> address)
    {
        var column = 0;
        for (var i = 0; i < Math.Min(address.Length, LongestColumnName) && char.IsAsciiLetter(address[i]); i++)
        {
            column = (column * Letters) + (char.ToUpperInvariant(address[i]) - 'A' + 1);
        }

        return column;
    }

    public static string ColumnName(int column)
    {
        var (leading, last) = Math.DivRem(column - 1, Letters);
        return (leading > 0 ? ColumnName(leading) : "") + (char)('A' + last);
    }

    public static string Address(int row, int column) => $"{ColumnName(column)}{row}";

    public bool Contains(int row, int column) =>
        row >= FirstRow && row <= LastRow && column >= FirstColumn && column <= LastColumn;

    public override string ToString() => $"{Address(FirstRow, FirstColumn)}:{Address(LastRow, LastColumn)}";
}
