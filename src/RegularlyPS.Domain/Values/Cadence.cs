namespace RegularlyPS.Domain.Values;

/// <summary>A period before it is rounded and checked. The doubt says why another reading is possible.</summary>
internal readonly record struct Cadence(double Days, string? Doubt = null)
{
    /// <summary>A fraction of a day comes from our arithmetic, not from what was typed.</summary>
    public bool MayRound { get; init; }

    public bool IsRate { get; init; }

    /// <summary>The text gave no unit.</summary>
    public bool IsBare { get; init; }

    public static Cadence Bare(double number, PeriodUnit unit) =>
        (unit.IsRate ? Rate(number, unit.Days) : Every(number, unit.Days)) with
        {
            IsBare = true,
        };

    // Half a year is six months, whichever way it is said.
    public static Cadence Every(double count, double days) =>
        new(days == 365 && count == 0.5 ? 180 : count * days) { MayRound = days != 1 };

    public static Cadence Rate(double times, double days) =>
        new(times == 0 ? 0 : (days == 365 && times is 2 or 3 or 4 or 6 or 12 ? 360 : days) / times)
        {
            MayRound = true,
            IsRate = true,
        };

    public Cadence Doubting(string? doubt) => this with { Doubt = Doubt ?? doubt };
}
