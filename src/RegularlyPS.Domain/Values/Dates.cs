using System.Globalization;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Values;

/// <summary>How <c>03/11/2025</c> is read.</summary>
internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>The one parser of dates, for arguments and cells. A time of day is dropped.</summary>
internal static class Dates
{
    public const int DaysFrom1900To1904 = 1462;

    /// <summary>A spreadsheet's day 0, in the 1900 system.</summary>
    public static readonly DateOnly Zero = new(1899, 12, 30);

    // What a formula gives that adds a period to an empty cell is earlier than this.
    private static readonly DateOnly Earliest = new(1920, 1, 1);

    /// <summary>The day, or null for a blank and for words such as <c>never</c>. The order is the culture's unless it is given.</summary>
    public static DateOnly? Parse(object? value, CultureInfo culture, DateOrder? order = null)
    {
        var day = Read(value, culture, order);
        return day >= Earliest || day is null ? day
            : day == Zero
            || (value is DateTime && day is { Year: 1899, Month: 12, Day: 31 } or { Year: 1904, DayOfYear: 1 })
                ? null
            : throw Problems
                .InvalidDate(value!, "it would lie before 1920. Write the date as yyyy-MM-dd.")
                .ToException();
    }

    /// <summary>As <see cref="Parse"/>, and blank too in the first years of the 1900s.</summary>
    public static DateOnly? ParseDue(object? value, CultureInfo culture, DateOrder? order = null) =>
        Read(value, culture, order) is { } day && day >= Earliest ? day : null;

    /// <summary>Every day that the value could mean, whichever the order of day and month; none if it is no date.</summary>
    public static IReadOnlyList<DateOnly> Readings(object? value, CultureInfo culture)
    {
        try
        {
            var order = (value is string text ? DateText.Examine(text, culture).Proves : null) is { } proved
                ? [proved]
                : Enum.GetValues<DateOrder>();
            return [.. order.Select(each => Parse(value, culture, each)).OfType<DateOnly>()];
        }
        catch (ProblemException)
        {
            return [];
        }
    }

    public static DateOrder OrderOf(CultureInfo culture) =>
        culture.DateTimeFormat.ShortDatePattern.AsSpan() is var pattern && pattern.IndexOf('d') < pattern.IndexOf('M')
            ? DateOrder.DayFirst
            : DateOrder.MonthFirst;

    private static DateOnly? Read(object? value, CultureInfo culture, DateOrder? order) =>
        value switch
        {
            _ when Scalars.IsBlank(value) => null,
            DateTime moment => DateOnly.FromDateTime(moment),
            DateOnly day => day,
            DateTimeOffset moment => DateOnly.FromDateTime(moment.DateTime),
            string text
                when DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
                    && day.Year >= Zero.Year => day,
            string text when DateText.MeansBlank(text) => null,
            string text when DateText.Serial(text) is { } serial => FromNumber(serial, text),
            string text => DateText.Read(text, culture, order ?? OrderOf(culture)),
            _ => FromNumber(Scalars.Number(value!) ?? double.NaN, value!),
        };

    private static DateOnly FromNumber(double number, object value) =>
        number is > -100_000 and < 110_000 ? Zero.AddDays((int)Math.Floor(number))
        : DateOnly.TryParseExact(
            CellText.Of(number),
            "yyyyMMdd",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var day
        ) && day.Year is >= 1900 and < 2200
            ? day
        : throw Problems.InvalidDate(value, DateText.Advice).ToException();
}
