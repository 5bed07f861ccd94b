using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Columns;

/// <summary>
/// Finds periods that take two columns: <c>2 | weeks</c> under "Every | Unit", or under "Times | Per".
/// </summary>
internal sealed class UnitColumns(List<Column> others, ColumnProfiles chores, Action<Guess> guess)
{
    private static readonly WordList UnitHeaders = new("other headers", "unit");
    private static readonly WordList PerHeaders = new("other headers", "per");
    private static readonly WordList CountHeaders = new("other headers", "count");
    private static readonly WordList TimesHeaders = new("other headers", "times");
    private static readonly WordList AmountHeaders = new("other headers", "amount");

    /// <summary>Columns such as "Times" and "Number", which are periods only beside a column of units.</summary>
    public IEnumerable<PeriodCandidate> Amounts() =>
        others
            .Where(column => IsAmount(column) && chores[column].HoldsNumbers)
            .Select(column => new PeriodCandidate(column, AmountHeader(column)));

    /// <summary>The numbers with their column of units, if they have one.</summary>
    public ColumnRole[]? Pair(PeriodCandidate numbers)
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
            ReportIfMayBeCounts(numbers.Column, units);
        }

        var use = areCounts ? ColumnUse.PeriodCounts : ColumnUse.PeriodUnits;
        return [numbers.In(PeriodUnit.Unknown), new(units, use, ChoreField.Period, "it holds units")];
    }

    /// <summary>The periods, with any column beside them that says how many times the chore comes in each.</summary>
    public ColumnRole[] WithTimes(PeriodCandidate periods)
    {
        var (column, header) = periods;
        var times = header.Unit.IsRate ? null : others.Find(other => HoldsTimesWithin(column, other));
        if (times is null)
        {
            return [periods.AsHeaded()];
        }

        var text =
            $"Column '{times.Header}' is read as how many times a chore comes within each '{column.Header}': "
            + "3 times in 7 days is every 2 days.";
        guess(new Guess(GuessKind.Period, text).OrExclude("If it counts something else", times));
        return [periods.AsHeaded(), new(times, ColumnUse.PeriodTimes, ChoreField.Period, "it holds small counts")];
    }

    public static bool IsHeadedAsUnits(Column column) => UnitHeaders.Matches(column.Header);

    private bool HoldsTimesWithin(Column periods, Column column)
    {
        return column != periods && TimesHeaders.Matches(column.Header) && chores[column].Most(IsCount);

        // "Times" may also be the hours of the day, or how long it takes.
        static bool IsCount(TypedCell cell) => Scalars.WholeNumber(cell.Value) is >= 1 and <= DaysIn.Month;
    }

    private static bool IsAmount(Column column) =>
        CountHeaders.Matches(column.Header) || AmountHeaders.Matches(column.Header);

    private static PeriodHeader AmountHeader(Column column) =>
        new(Rank: 1, PeriodUnit.Unknown, IsExplicit: false) { IsCount = CountHeaders.Matches(column.Header) };

    private bool HoldsUnitsOf(Column numbers, Column column)
    {
        var isHeadedAsUnits = IsHeadedAsUnits(column);
        var isBeside = Math.Abs(column.Slot - numbers.Slot) == 1;
        var isHeadedAsPeriods = isHeadedAsUnits || PeriodHeader.Read(column.Header) is not null;

        // A tag may be called Week, and an owner An.
        var isOtherField =
            Headers.FieldOf(column) is not (null or ChoreField.Period)
            || ExtraColumn.OwnField(column.Header) is not null;
        var mayBelong = (isBeside && !isOtherField) || (isHeadedAsPeriods && !IsAmount(numbers));
        return column != numbers && mayBelong && chores[column].Most(cell => cell.Text is { } text && IsUnit(text));

        // Under another header, "M" may be a medium effort, and "weekly" the same period in words.
        bool IsUnit(string text)
        {
            var mayRepeatNumber = PeriodWords.IsAdverb(text) && Words.Key(numbers.Header) != "times";
            var needsHeader = text.Trim().Length == 1 || mayRepeatNumber;
            return PeriodColumn.UnitIn(text) is not null && (isHeadedAsUnits || !needsHeader);
        }
    }

    // Whoever means every two weeks writes "2 | weeks", so "2 | week" may be twice a week.
    private void ReportIfMayBeCounts(Column numbers, Column units)
    {
        var row = chores.AllRows.FirstOrDefault(row => IsSingularUnit(row.At(units)) && IsAboveOne(row.At(numbers)));
        if (row is not null)
        {
            var (number, unit) = (CellText.Of(row.At(numbers)!), row.At(units));
            var text =
                $"'{number} | {unit}' under '{numbers.Header}' is read as an interval of {number}, "
                + $"not as {number} times.";
            guess(new(GuessKind.Period, text, "If these are counts, head the column 'Times'.") { Column = numbers });
        }

        static bool IsSingularUnit(object? cell) =>
            cell is string unit
            && PeriodColumn.UnitIn(unit) is { IsRate: false }
            && !PeriodHeader.IsPlural(Words.Key(unit));

        static bool IsAboveOne(object? cell) => Cells.Plain(cell) is { } number && Scalars.WholeNumber(number) > 1;
    }
}
