using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>The column of periods, with the columns that help to read it.</summary>
internal sealed class PeriodColumn(Column column, PeriodUnit unit)
{
    private readonly Dictionary<(object, PeriodUnit), PeriodReading> _read = [];
    private readonly Dictionary<string, PeriodUnit> _units = [];

    public Column Column => column;

    /// <summary>What the header makes of a bare number.</summary>
    public PeriodUnit Unit => unit;

    /// <summary>Gives each row's number its unit: <c>2 | weeks</c>.</summary>
    public Column? Units { get; init; }

    /// <summary>The numbers are counts within the row's unit: <c>2 | week</c> under "Times | Per".</summary>
    public bool CountsInUnits { get; init; }

    /// <summary>Says the same in words, and stands in where the number is blank.</summary>
    public Column? Wording { get; init; }

    /// <summary>The column that gives this row's period.</summary>
    public Column Source(object?[] row) =>
        row.At(column) is not { } cell
            ? (
                Wording is not null && row.At(Wording) is not null ? Wording
                : Units is not null && StandsAlone(row.At(Units)) ? Units
                : column
            )
        : unit.IsRate && Wording is not null && SaysTheSame(row.At(Wording), cell) ? Wording
        : column;

    public PeriodReading Read(object cell, object?[] row, Column? source = null)
    {
        var key = (Value: Shown(cell), Unit: source is null || source == column ? UnitOf(row) : PeriodUnit.Unknown);
        return _read.TryGetValue(key, out var reading) ? reading : _read[key] = Periods.Parse(key.Value, key.Unit);
    }

    /// <summary>A number format such as <c>0 "weeks"</c> is part of what the cell says.</summary>
    public static object Shown(object cell) =>
        cell switch
        {
            FormattedValue { Value: double } number
                when number.ToString() is var text && text.Any(letter => char.IsLetter(letter) || letter == '%') =>
                text,
            FormattedValue { Value: DateTime } date => throw Problems
                .InvalidPeriod(
                    date,
                    "the cell is formatted as a date or time, as a spreadsheet does to 1-2 or 1/2. Format it as General and type the period again."
                )
                .ToException(),
            _ => Cells.Value(cell),
        };

    /// <summary>The unit that a cell names: "weeks", "weekly", "per week", "times a month".</summary>
    public static PeriodUnit? UnitIn(string text, bool isCount) =>
        PeriodWords.Split(Words.Fold(text)) switch
        {
            [{ Kind: 'U' or 'A', Value: >= 1, Doubt: null } word] => new((int)word.Value, isCount),
            [{ Kind: 'P' or 'X' }, { Kind: 'U' or 'A', Value: >= 1 } word]
                when !text.Contains("every", StringComparison.OrdinalIgnoreCase) || isCount => new(
                (int)word.Value,
                IsRate: true
            ),
            [{ Kind: 'X' }, { Kind: 'P' }, { Kind: 'U', Value: >= 1 } word] => new((int)word.Value, IsRate: true),
            _ => null,
        };

    // "Monthly" says better than 0.25 a week what is meant, and a count of 0 says nothing.
    private bool SaysTheSame(object? words, object count) =>
        Periods.InWords(words) is { } worded
        && Periods.Read(Cells.Plain(count)!, unit) is { } counted
        && (counted.Days == 0 || worded.Days / counted.Days is > 0.75 and < 1.3);

    // "As needed" or "weekly" is a period without a number; "weeks" is not.
    private static bool StandsAlone(object? words) =>
        words is string text
        && Periods.InWords(text) is not null
        && PeriodWords.Split(Words.Fold(text)) is [{ Kind: 'A' or 'Z' }];

    private PeriodUnit UnitOf(object?[] row) =>
        Units is null ? unit
        : row.At(Units) is not string text ? PeriodUnit.Unknown
        : _units.TryGetValue(text, out var known) ? known
        : _units[text] = UnitIn(text, CountsInUnits) ?? PeriodUnit.Unknown;
}
