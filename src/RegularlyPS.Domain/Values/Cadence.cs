namespace RegularlyPS.Domain.Values;

/// <summary>A period before it is rounded and checked. The doubt says why another reading is possible.</summary>
internal readonly record struct Cadence(double Days, string? Doubt = null)
{
    /// <summary>A fraction of a day comes from our arithmetic, not from what was typed.</summary>
    public bool MayRound { get; init; }

    /// <summary>It was given as a number of times in a span, as "twice a week" is.</summary>
    public bool IsRate { get; init; }

    /// <summary>The text gave no unit.</summary>
    public bool IsBare { get; init; }

    public static Cadence ByUse { get; } = new(0, "the app counts days, and not use");

    public static Cadence Bare(double number, PeriodUnit unit)
    {
        if (unit == PeriodUnit.Use)
        {
            return ByUse;
        }

        var cadence = unit.IsRate ? Rate(number, unit.Days) : Every(number, unit.Days);
        return cadence with { IsBare = true };
    }

    public static Cadence Every(double count, double unitDays)
    {
        // Half a year is six months, whichever way it is said.
        var isHalfYear = unitDays == DaysIn.Year && count == 0.5;
        return new(isHalfYear ? DaysIn.HalfYear : count * unitDays) { MayRound = unitDays != 1 };
    }

    public static Cadence Rate(double times, double spanDays)
    {
        // Likewise four times a year is every three months.
        var isWholeMonths = spanDays == DaysIn.Year && times is 2 or 3 or 4 or 6 or 12;
        var span = isWholeMonths ? 12 * DaysIn.Month : spanDays;
        return new(times == 0 ? 0 : span / times) { MayRound = true, IsRate = true };
    }

    /// <summary>Adds a doubt, unless there is one already.</summary>
    public Cadence Doubting(string? doubt) => this with { Doubt = Doubt ?? doubt };
}
