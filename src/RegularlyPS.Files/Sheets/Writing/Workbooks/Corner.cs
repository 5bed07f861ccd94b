using System.Globalization;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>One end of a reference, such as <c>$B3</c>. A whole column has row 0, a whole row column 0.</summary>
internal readonly record struct Corner(int Row, int Column, bool RowIsFixed = false, bool ColumnIsFixed = false)
{
    public static Corner Parse(ReadOnlySpan<char> text)
    {
        var corner = default(Corner);
        for (var i = 0; i < text.Length; i++)
        {
            corner = text[i] switch
            {
                '$' when i + 1 < text.Length && char.IsAsciiDigit(text[i + 1]) => corner with { RowIsFixed = true },
                '$' => corner with { ColumnIsFixed = true },
                >= '0' and <= '9' => corner with { Row = (corner.Row * 10) + (text[i] - '0') },
                _ => corner with { Column = (corner.Column * 26) + (char.ToUpperInvariant(text[i]) - 'A' + 1) },
            };
        }

        return corner;
    }

    /// <summary>Where it points when its formula is copied this many rows down and columns to the right.</summary>
    public Corner CopiedBy(int rows, int columns)
    {
        var row = RowIsFixed || Row == 0 ? Row : Math.Clamp(Row + rows, 1, Ranges.MaxRow);
        var column = ColumnIsFixed || Column == 0 ? Column : Math.Clamp(Column + columns, 1, Ranges.MaxColumn);
        return this with { Row = row, Column = column };
    }

    public override string ToString()
    {
        var column = Column == 0 ? "" : CellRange.ColumnName(Column);
        var row = Row == 0 ? "" : Row.ToString(CultureInfo.InvariantCulture);
        return Marked(column, ColumnIsFixed) + Marked(row, RowIsFixed);
    }

    private static string Marked(string part, bool isFixed) => isFixed ? $"${part}" : part;
}
