using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>The column of periods, with the columns that help to read it.</summary>
internal sealed class PeriodColumn(Column column, PeriodUnit unit)
{
    // A count that is rounded, such as 0.25 a week for "monthly", lies within these ratios of its words.
    private const double LeastAgreement = 0.75;
    private const double MostAgreement = 1.3;

    private readonly Dictionary<(object, PeriodUnit), PeriodReading> _readings = [];
    private readonly Dictionary<string, PeriodUnit> _units = [];

    public Column Column => column;

    /// <summary>What the header makes of a bare number.</summary>
    public PeriodUnit Unit => unit;

    /// <summary>Gives each row's number its unit: <c>2 | weeks</c>.</summary>
    public Column? Units { get; init; }

    /// <summary>The numbers are counts within the row's unit: <c>2 | week</c> under "Times | Per".</summary>
    public bool CountsInUnits { get; init; }

    /// <summary>Says the same in words, and stands in where the number is blank.</summary>
    public Column? InWords { get; init; }

    /// <summary>
    /// How many times the chore comes within the row's period: <c>3 | 7</c> under "Times | Interval".
    /// </summary>
    public Column? Times { get; init; }

    /// <summary>The numbers are days of the week: "2,5" is Tuesday and Friday.</summary>
    public bool ListsWeekdays { get; init; }

    /// <summary>The column that gives this row's period.</summary>
    public Column Source(object?[] row)
    {
        var words = row.At(InWords);
        if (row.At(column) is { } cell)
        {
            // "2 | as needed" is as needed, whatever the number.
            var isAsNeeded =
                row.At(Units) is string units && StandsAlone(units) && Periods.InWords(units) is { Days: 0 };
            return isAsNeeded ? Units!
                : unit.IsRate && SaysTheSame(words, cell) ? InWords!
                : column;
        }

        if (words is not null)
        {
            return InWords!;
        }

        return StandsAlone(row.At(Units)) ? Units! : column;
    }

    public PeriodReading Read(object cell, object?[] row, Column? source = null)
    {
        var isOwnCell = source is null || source == column;
        var value = ListsWeekdays && isOwnCell ? WeekdayNumbers.AsRate(cell) ?? Shown(cell) : Shown(cell);
        var key = (Value: value, Unit: isOwnCell ? UnitOf(row) : PeriodUnit.Unknown);
        if (!_readings.TryGetValue(key, out var reading))
        {
            reading = _readings[key] = Misspellings.PeriodMeantBy(key.Value) ?? Periods.Parse(key.Value, key.Unit);
        }

        var times = Periods.BareNumber(Cells.Plain(row.At(Times))) ?? 1;
        return times > 1 ? reading with { Days = Periods.WholeDays(reading.Days / times) } : reading;
    }

    /// <summary>A number format such as <c>0 "weeks"</c> is part of what the cell says.</summary>
    public static object Shown(object cell)
    {
        if (cell is FormattedValue { Value: DateTime })
        {
            const string Reason =
                "the cell is formatted as a date or time, as a spreadsheet does to 1-2 or 1/2. "
                + "Format it as General and type the period again.";
            throw Problems.InvalidPeriod(cell, Reason).ToException();
        }

        var shown = cell is FormattedValue { Value: double } number ? number.ToString() : "";
        var showsUnit = shown.Any(letter => char.IsLetter(letter) || letter == '%');
        return showsUnit ? shown : Cells.Value(cell);
    }

    /// <summary>The unit that a cell names: "weeks", "weekly", "per week", "times a month".</summary>
    public static PeriodUnit? UnitIn(string text, bool isCount = false)
    {
        if (PeriodWords.Split(Words.Fold(text)) is not [.. var before, { IsDaysOrLonger: true } last])
        {
            return null;
        }

        // Beside a number, "per week" makes it a count. "Every week" does not say what the number is.
        var makesCount = isCount || !text.Contains("every", StringComparison.OrdinalIgnoreCase);
        var days = (int)last.Value;
        return before.Shape() switch
        {
            [] when last.Doubt is null => new(days, isCount),
            [WordKind.Every or WordKind.Times] when makesCount => new(days, IsRate: true),
            [WordKind.Times, WordKind.Every] when last.Kind == WordKind.Unit => new(days, IsRate: true),
            _ => null,
        };
    }

    // "Monthly" says better than 0.25 a week what is meant, and a count of 0 says nothing.
    private bool SaysTheSame(object? words, object count)
    {
        if (Periods.InWords(words) is not { } worded || Periods.Read(Cells.Plain(count)!, unit) is not { } counted)
        {
            return false;
        }

        return counted.Days == 0 || worded.Days / counted.Days is > LeastAgreement and < MostAgreement;
    }

    // "As needed" or "weekly" is a period without a number; "weeks" is not.
    private static bool StandsAlone(object? words) =>
        words is string text
        && Periods.InWords(text) is not null
        && PeriodWords.Split(Words.Fold(text)) is [{ Kind: WordKind.Adverb or WordKind.AsNeeded }];

    private PeriodUnit UnitOf(object?[] row)
    {
        if (Units is null)
        {
            return unit;
        }

        if (row.At(Units) is not string text)
        {
            return PeriodUnit.Unknown;
        }

        if (!_units.TryGetValue(text, out var named))
        {
            named = _units[text] = UnitIn(text, CountsInUnits) ?? PeriodUnit.Unknown;
        }

        return named;
    }
}
