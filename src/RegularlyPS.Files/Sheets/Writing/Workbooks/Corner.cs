using System.Globalization;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>One end of a reference, such as <c>$B3</c>. The row is 0 where a whole column is meant, and the reverse.</summary>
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

    public override string ToString() =>
        $"{(ColumnIsFixed ? "$" : "")}{(Column == 0 ? "" : CellRange.ColumnName(Column))}{(RowIsFixed ? "$" : "")}{(Row == 0 ? "" : Row.ToString(CultureInfo.InvariantCulture))}";
}
