using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>When a task that a row makes is first due.</summary>
internal static class FirstDueDates
{
    // A suspension shows a date ten years ahead. A date over five years past the period is taken for one.
    private const int MostDaysPlannedAhead = 5 * DaysIn.Year;

    /// <summary>
    /// The day that the row chose, or the next that its words or fixed days name, or a period from today.
    /// </summary>
    public static DateOnly Of(ChoreRow row, int period, DateOnly today)
    {
        // Beside a last completion, a Due only repeats what follows from it.
        var chosen = row.LastPerformed is null ? row.PutOffUntil ?? row.Due : null;
        return chosen
            ?? (row.On is { } days ? OnFixedDay(days, period, today) : NextNamedDay(row, today) ?? today.Plus(period));
    }

    public static DateOnly OnFixedDay(FixedDays days, int period, DateOnly today) =>
        days.AreAllUsedBy(period) ? days.OnOrAfter(today) : days.Nearest(today.Plus(period));

    /// <summary>The row without a first due date that an export made up for a suspended task.</summary>
    public static ChoreRow WithoutMadeUpDate(TaskEdit edit, Draft draft)
    {
        var row = edit.Row;
        var period = row.Period ?? edit.Task?.Period ?? 0;
        var isShownAsFirstDue = row.FirstDue == row.Due && row.FirstDue != edit.Task?.FirstDue.Day;
        var becomesFirstDue = isShownAsFirstDue || (edit.Task is null && (row.FirstDue ?? row.LastPerformed) is null);
        var isFarAhead = period > 0 && row.Due > draft.Today.Plus((long)period + MostDaysPlannedAhead);
        if (!isFarAhead || !becomesFirstDue || edit.HasFirstDueByArgument)
        {
            return row;
        }

        draft.Remarks.Warn(
            row.At(
                $"'{row.Name}' is due on {row.Due?.ToIso()} here, as a suspended task would be, so that date is left "
                    + "out. Suspend-RegularlyTask rests a task, and Set-RegularlyTask -Due puts it off."
            )
        );
        return row with { Due = null, Values = row.Values.With(TaskFields.FirstDue, null) };
    }

    // For "every Thursday" or "every October": today if that is one, else the first day that is.
    private static DateOnly? NextNamedDay(ChoreRow row, DateOnly today)
    {
        if (FixedDays.OfWeek(row.Weekdays) is { } weekdays)
        {
            return weekdays.OnOrAfter(today);
        }

        var opening = row.Months.Select(month => (DateOnly?)new Season(month, month).Opening(today)).Min();
        return opening < today ? today : opening;
    }
}
