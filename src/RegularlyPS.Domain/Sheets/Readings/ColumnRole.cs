using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>How a column is read. A workbook remembers these names.</summary>
internal enum ColumnUse
{
    NotUsed,
    Excluded,

    /// <summary>Each cell is the value of a field.</summary>
    Field,

    /// <summary>A further column of a field that the user has mapped to several.</summary>
    Part,

    /// <summary>What the work is done to, where the column of names has only "Oil" or "Inspect".</summary>
    Thing,

    /// <summary>The unit of each row's period: <c>2 | weeks</c>.</summary>
    PeriodUnits,

    /// <summary>The unit that each row's period is counted in: <c>2 | week</c> under "Times | Per".</summary>
    PeriodCounts,

    /// <summary>The period once more in words, which stand in where the number is blank.</summary>
    PeriodWords,

    /// <summary>How many times the chore comes within its period: <c>3 | 7</c> under "Times | Interval".</summary>
    PeriodTimes,

    /// <summary>The periods, as numbers for days of the week: "2,5" is Tuesday and Friday.</summary>
    WeekdayNumbers,

    /// <summary>The layout reads it: the dates of a rota, the ticks under a frequency.</summary>
    Layout,
}

/// <summary>What one column is read as, and why.</summary>
internal sealed record ColumnRole(Column Column, ColumnUse Use, ChoreField? Field, string Reason)
{
    /// <summary>In the column of periods, what a bare number means.</summary>
    public PeriodUnit? Unit { get; init; }

    public static ColumnRole Unused(Column column, string reason) => new(column, ColumnUse.NotUsed, null, reason);

    /// <summary>The role in a word or two, for people.</summary>
    public string ReadAs =>
        Use switch
        {
            ColumnUse.NotUsed or ColumnUse.Excluded => "Not used",
            ColumnUse.PeriodUnits or ColumnUse.PeriodCounts => "Period unit",
            ColumnUse.PeriodTimes => "Times in period",
            _ => Field?.ToString() ?? "Dates",
        };
}
