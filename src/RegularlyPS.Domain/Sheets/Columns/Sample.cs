using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>Tells what a column holds from its first values, however long the list is.</summary>
internal sealed class Sample(IReadOnlyList<object?[]> rows)
{
    private const int Size = 200;

    // We know the commonest first names only, so a household needs just one of them.
    private const double ShareOfKnownNames = 0.25;
    private const double ShareOfPossibleNames = 0.8;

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

    /// <summary>Most values are words, and not ticks.</summary>
    public bool HoldsText(Column column) =>
        Most(column, value => value is string text && text.Any(char.IsLetter) && !Resembles.Tick(text));

    /// <summary>Most values speak of housework.</summary>
    public bool HoldsChores(Column column) => ShareOfChores(column) > 0.5;

    public double ShareOfChores(Column column) => Share(column, value => value is string text && Resembles.Chore(text));

    /// <summary>Most values could be people.</summary>
    public bool MayHoldPeople(Column column) => ShareOfPeople(column) > 0.5;

    /// <summary>Most values could be people, and some are first names that we know.</summary>
    public bool HoldsKnownPeople(Column column) =>
        Share(column, value => value is string text && Resembles.FirstName(text)) >= ShareOfKnownNames
        && ShareOfPeople(column) >= ShareOfPossibleNames;

    /// <summary>1 if all values differ, and near 0 if few do.</summary>
    public double Variety(Column column) =>
        CountsOf(column).Count / (double)Math.Max(1, CountsOf(column).Sum(value => value.Value));

    /// <summary>"Weekly" and "every 3 days" do. "Monday" and "weeks" do not.</summary>
    public static bool StatesRhythm(object value) =>
        value is string text && IsPeriodInWords(text) && PeriodWords.Split(Words.Fold(text)).StateRhythm();

    /// <summary>
    /// As <see cref="StatesRhythm"/>, or "as needed", or a weekday. A date such as "1st May" does not.
    /// </summary>
    public static bool StatesPeriod(object value) =>
        StatesRhythm(value)
        || Periods.InWords(value) is { Days: 0, Doubt: null } or { Days: DaysIn.Week, IsRate: false };

    public static bool IsPeriodInWords(object value) => Periods.InWords(value) is not null;

    private double ShareOfPeople(Column column) =>
        Share(column, value => value is string text && Resembles.People(text));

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
