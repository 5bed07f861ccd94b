using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>Writes the cells of a column that gives both the period and the fixed days, as "every Tuesday" does.</summary>
internal sealed class PeriodAndDaysCells
{
    private readonly Dictionary<int, (int? Period, FixedDays? Days)> _written = [];

    /// <summary>The cell of a new row, which has the period alone if no words say both.</summary>
    public static string? Of(FieldValues task)
    {
        var period = (int?)Scalars.WholeNumber(task[ChoreField.Period] ?? "");
        return Words(period, FixedDaysText.TryParse(task[ChoreField.On] ?? "")) ?? Words(period, days: null);
    }

    /// <summary>The row's cell with a new Period or On, and the other as it is. Null if no words say both.</summary>
    public string? With(ListRow row, ChoreField field, string text)
    {
        var (period, days) = _written.GetValueOrDefault(row.Number, (row.Row.Period, row.Row.On));
        period = field == ChoreField.Period ? (int?)Scalars.WholeNumber(text) : period;
        days = field == ChoreField.On ? FixedDaysText.TryParse(text) : days;
        var words = Words(period, days);
        if (words is not null)
        {
            _written[row.Number] = (period, days);
        }

        return words;
    }

    // Words that read back as both, or null if there are none.
    private static string? Words(int? period, FixedDays? days)
    {
        if (period is not { } length)
        {
            return null;
        }

        if (days is null)
        {
            return PeriodCells.InWords(length);
        }

        var ordinals = string.Join(" and ", days.DaysOfMonth.Select(Ordinal));
        string[] phrases = days.IsWeekly
            ? [$"every {days}", $"every other {days}", $"every {Wording.Count(length, "day")} on {days}"]
            : [$"{ordinals} of the month"];
        return phrases.FirstOrDefault(words =>
            Periods.Parse(words).Days == length && FixedDaysText.InPeriod(words) == days
        );
    }

    private static string Ordinal(int day) =>
        day
        + day switch
        {
            1 or 21 or 31 => "st",
            2 or 22 => "nd",
            3 or 23 => "rd",
            _ => "th",
        };
}
