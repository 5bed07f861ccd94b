using System.Globalization;
using System.Numerics;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>The days on which alone a task falls due: some days of the week, or some days of the month.</summary>
internal sealed record FixedDays
{
    public const int LastDayOfMonth = 31;

    // Bit n stands for the DayOfWeek n, or for day n of the month.
    private readonly uint _days;

    private FixedDays(uint days, bool isWeekly) => (_days, IsWeekly) = (days, isWeekly);

    public bool IsWeekly { get; }

    public int Count => BitOperations.PopCount(_days);

    /// <summary>From Monday on. Empty for days of the month.</summary>
    public IEnumerable<DayOfWeek> Weekdays =>
        Enumerable
            .Range(1, IsWeekly ? DaysIn.Week : 0)
            .Select(day => (DayOfWeek)(day % DaysIn.Week))
            .Where(day => Has((int)day));

    /// <summary>Empty for days of the week.</summary>
    public IEnumerable<int> DaysOfMonth => Enumerable.Range(1, IsWeekly ? 0 : LastDayOfMonth).Where(Has);

    /// <summary>The period that the days make, which for two weekdays is that of "twice a week".</summary>
    public int Period => Periods.WholeDays(MeanGap);

    private double MeanGap => (double)(IsWeekly ? DaysIn.Week : DaysIn.Month) / Count;

    /// <summary>Null if there are none.</summary>
    public static FixedDays? OfWeek(IEnumerable<DayOfWeek> days) => Of(days.Select(day => (int)day), isWeekly: true);

    /// <summary>Null if there are none.</summary>
    public static FixedDays? OfMonth(IEnumerable<int> days) => Of(days, isWeekly: false);

    /// <summary>A day past the end of a month stands for that month's last.</summary>
    public bool Contains(DateOnly day)
    {
        if (IsWeekly)
        {
            return Has((int)day.DayOfWeek);
        }

        var endsMonth = day.Day == DateTime.DaysInMonth(day.Year, day.Month);
        return endsMonth ? _days >> day.Day != 0 : Has(day.Day);
    }

    public DateOnly OnOrAfter(DateOnly day) => Find(day, step: 1);

    /// <summary>The day that a completion counts for: the earlier on a tie.</summary>
    public DateOnly Nearest(DateOnly day)
    {
        var (before, after) = (Find(day, step: -1), Find(day, step: 1));
        return day.DayNumber - before.DayNumber <= after.DayNumber - day.DayNumber ? before : after;
    }

    /// <summary>When a task falls due after it was done on a day.</summary>
    public DateOnly Following(DateOnly done, int period) =>
        AreAllUsedBy(period) ? OnOrAfter(Nearest(done).Plus(1)) : Nearest(Nearest(done).Plus(period));

    /// <summary>False for a period longer than the week or the month, such as every other Tuesday's.</summary>
    public bool AreAllUsedBy(int period) => period <= (IsWeekly ? DaysIn.Week : LastDayOfMonth);

    /// <summary>The days from one due date to the next, on average.</summary>
    public double MeanGapWith(int period) => AreAllUsedBy(period) ? MeanGap : period;

    /// <summary><c>Tuesday</c>, <c>Mon, Thu</c> or <c>1, 15</c>.</summary>
    public override string ToString()
    {
        var names = CultureInfo.InvariantCulture.DateTimeFormat;
        var days = IsWeekly
            ? Weekdays.Select(day => Count == 1 ? names.GetDayName(day) : names.GetAbbreviatedDayName(day))
            : DaysOfMonth.Select(day => day.ToString(CultureInfo.InvariantCulture));
        return string.Join(", ", days);
    }

    private static FixedDays? Of(IEnumerable<int> days, bool isWeekly)
    {
        var bits = 0u;
        foreach (var day in days)
        {
            bits |= 1u << day;
        }

        return bits == 0 ? null : new FixedDays(bits, isWeekly);
    }

    private bool Has(int day) => (_days & (1u << day)) != 0;

    // It stops at the ends of the calendar.
    private DateOnly Find(DateOnly day, int step)
    {
        while (!Contains(day) && day.Plus(step) != day)
        {
            day = day.Plus(step);
        }

        return day;
    }
}
