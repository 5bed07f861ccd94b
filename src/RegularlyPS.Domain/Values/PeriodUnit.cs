namespace RegularlyPS.Domain.Values;

/// <summary>
/// What a bare number means: that many times <paramref name="Days"/>, or as a rate, that many times within them.
/// </summary>
internal sealed record PeriodUnit(int Days, bool IsRate = false)
{
    public static PeriodUnit Day { get; } = new(1);

    /// <summary>The header says that the numbers are not days, but not what they are.</summary>
    public static PeriodUnit Unknown { get; } = new(0);

    /// <summary>The numbers are miles or loads, which are no length of time.</summary>
    public static PeriodUnit Use { get; } = new(0, IsRate: true);
}

/// <summary>The app counts in days, so each unit has a fixed length.</summary>
internal static class DaysIn
{
    public const int Week = 7;
    public const int Month = 30;
    public const int HalfYear = 6 * Month;
    public const int Year = 365;
}
