using System.Globalization;

namespace RegularlyPS.Domain.Values;

/// <summary>
/// Days are <see cref="DateOnly"/> inside, ISO text in files and messages, and <see cref="DateTime"/> for scripts.
/// </summary>
internal static class Days
{
    public static string ToIso(this DateOnly day) => day.ToString("O", CultureInfo.InvariantCulture);

    public static DateTime ToDateTime(this DateOnly day) => day.ToDateTime(TimeOnly.MinValue);

    /// <summary>Adds days, stopping at the ends of the calendar.</summary>
    public static DateOnly Plus(this DateOnly day, long days) =>
        DateOnly.FromDayNumber((int)Math.Clamp(day.DayNumber + days, 0, DateOnly.MaxValue.DayNumber));
}
