using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>
/// Finds periods that take two columns: <c>2 | weeks</c> under "Every | Unit", or under "Times | Per".
/// </summary>
internal sealed class UnitColumns(List<Column> others, Sample chores, Action<string> warn)
{
    private static readonly WordList UnitHeaders = new("other headers", "unit");
    private static readonly WordList PerHeaders = new("other headers", "per");
    private static readonly WordList CountHeaders = new("other headers", "count");
    private static readonly WordList TimesHeaders = new("other headers", "times");
    private static readonly WordList AmountHeaders = new("other headers", "amount");

    /// <summary>Columns such as "Times" and "Number", which are periods only beside a column of units.</summary>
    public IEnumerable<PeriodCandidate> Amounts() =>
        others
            .Where(column => IsAmount(column) && chores.HoldsNumbers(column))
            .Select(column => new PeriodCandidate(column, AmountHeader(column)));

    /// <summary>The numbers with their column of units, if they have one.</summary>
    public PeriodColumn? Pair(PeriodCandidate numbers)
    {
        var header = numbers.Header;
        var hasOwnUnit = header.IsExplicit || header.Unit.IsRate || header.Unit.Days > 1;
        if (hasOwnUnit || others.Find(column => HoldsUnitsOf(numbers.Column, column)) is not { } units)
        {
            return null;
        }

        var areCounts = (header.IsCount && !header.IsInterval) || PerHeaders.Matches(units.Header);
        if (!areCounts && !header.IsInterval)
        {
            WarnIfMayBeCounts(numbers.Column, units);
        }

        return new(numbers.Column, PeriodUnit.Unknown) { Units = units, CountsInUnits = areCounts };
    }

    /// <summary>The periods, with any column beside them that says how many times the chore comes in each.</summary>
    public PeriodColumn WithTimes(PeriodCandidate periods)
    {
        var (column, header) = periods;
        var times = header.Unit.IsRate ? null : others.Find(other => HoldsTimesWithin(column, other));
        if (times is not null)
        {
            warn(
                $"Column '{times.Header}' is read as how many times a chore comes within each "
                    + $"'{column.Header}': 3 times in 7 days is every 2 days. "
                    + "If it counts something else, give it another header."
            );
        }

        return new(column, header.Unit) { Times = times };
    }

    private bool HoldsTimesWithin(Column periods, Column column)
    {
        return column != periods && TimesHeaders.Matches(column.Header) && chores.Most(column, IsCount);

        // "Times" may also be the hours of the day, or how long it takes.
        static bool IsCount(object value) => Scalars.WholeNumber(value) is >= 1 and <= DaysIn.Month;
    }

    private static bool IsAmount(Column column) =>
        CountHeaders.Matches(column.Header) || AmountHeaders.Matches(column.Header);

    private static PeriodHeader AmountHeader(Column column) =>
        new(Rank: 1, PeriodUnit.Unknown, IsExplicit: false) { IsCount = CountHeaders.Matches(column.Header) };

    private bool HoldsUnitsOf(Column numbers, Column column)
    {
        var isHeadedAsUnits = UnitHeaders.Matches(column.Header);
        var isBeside = Math.Abs(column.Slot - numbers.Slot) == 1;
        var isHeadedAsPeriods = isHeadedAsUnits || PeriodHeader.Read(column.Header) is not null;
        var mayBelong = isBeside || (isHeadedAsPeriods && !IsAmount(numbers));
        return column != numbers && mayBelong && chores.Most(column, value => value is string text && IsUnit(text));

        // Under another header, "M" may be a medium effort, and "weekly" the same period in words.
        bool IsUnit(string text)
        {
            var mayRepeatNumber = PeriodWords.IsAdverb(text) && Words.Key(numbers.Header) != "times";
            var needsHeader = text.Trim().Length == 1 || mayRepeatNumber;
            return PeriodColumn.UnitIn(text) is not null && (isHeadedAsUnits || !needsHeader);
        }
    }

    // Whoever means every two weeks writes "2 | weeks", so "2 | week" may be twice a week.
    private void WarnIfMayBeCounts(Column numbers, Column units)
    {
        var row = chores.AllRows.FirstOrDefault(row => IsSingularUnit(row.At(units)) && IsAboveOne(row.At(numbers)));
        if (row is not null)
        {
            var (number, unit) = (CellText.Of(row.At(numbers)!), row.At(units));
            warn(
                $"'{number} | {unit}' under '{numbers.Header}' is read as an interval of {number}, not as "
                    + $"{number} times. If these are counts, head the column 'Times'."
            );
        }

        static bool IsSingularUnit(object? cell) =>
            cell is string unit
            && PeriodColumn.UnitIn(unit) is { IsRate: false }
            && !PeriodHeader.IsPlural(Words.Key(unit));

        static bool IsAboveOne(object? cell) => Cells.Plain(cell) is { } number && Scalars.WholeNumber(number) > 1;
    }
}
