using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>Tells what a column holds from its first values, however long the list is.</summary>
internal sealed class Sample(IReadOnlyList<object?[]> rows)
{
    private const int Size = 200;

    private readonly Dictionary<Column, List<KeyValuePair<object, int>>> _counts = [];

    public IReadOnlyList<object?[]> AllRows => rows;

    public IEnumerable<object?[]> FirstRows => rows.Take(Size);

    /// <summary>
    /// The part of the column's values that pass the test, from 0 to 1. Blanks and errors are no values.
    /// </summary>
    public double Share(Column column, Func<object, bool> test)
    {
        var counts = CountsOf(column);
        var passed = counts.Where(value => test(value.Key)).Sum(value => value.Value);
        return passed == 0 ? 0 : passed / (double)counts.Sum(value => value.Value);
    }

    public bool Most(Column column, Func<object, bool> test) => Share(column, test) > 0.5;

    /// <summary>Most values are periods in words, such as "weekly".</summary>
    public bool HoldsPeriodWords(Column column) => Most(column, IsPeriodInWords);

    /// <summary>At least half of the values are numbers with no unit.</summary>
    public bool HoldsNumbers(Column column) => Share(column, value => Periods.BareNumber(value) is not null) >= 0.5;

    public static bool IsPeriodInWords(object value) => Periods.InWords(value) is not null;

    private List<KeyValuePair<object, int>> CountsOf(Column column)
    {
        if (!_counts.TryGetValue(column, out var counts))
        {
            var cells = rows.Select(row => Cells.Plain(row.At(column))).Where(cell => cell is not (null or CellError));
            counts = _counts[column] = [.. cells.Take(Size).CountBy(cell => cell!)];
        }

        return counts;
    }
}
