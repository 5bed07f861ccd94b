using System.Globalization;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Values;

/// <summary>How <c>03/11/2025</c> is read.</summary>
internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>
/// The one parser of dates, for arguments and cells. A time of day is dropped, but an instant in UTC, which says
/// nothing of where it was, gives the local day.
/// </summary>
internal static class Dates
{
    public const int DaysFrom1900To1904 = 1462;

    // Serial numbers reach from the 1620s to the year 2200. A larger number may be a date written as 20251103.
    private const int LowestSerial = -100_000;
    private const int HighestSerial = 110_000;

    /// <summary>A spreadsheet's day 0, in the 1900 system.</summary>
    public static readonly DateOnly Zero = new(1899, 12, 30);

    // What a formula gives that adds a period to an empty cell is earlier than this.
    private static readonly DateOnly Earliest = new(1920, 1, 1);

    /// <summary>
    /// The day, or null for a blank and for words such as <c>never</c>. The order is the culture's unless it is given.
    /// </summary>
    public static DateOnly? Parse(object? value, CultureInfo culture, DateOrder? order = null)
    {
        if (Read(value, culture, order) is not { } day || IsEmptyDateCell(value, day))
        {
            return null;
        }

        if (day < Earliest)
        {
            throw Problems.InvalidDate(value!, "it would lie before 1920. Write the date as yyyy-MM-dd.").ToException();
        }

        return day;
    }

    /// <summary>As <see cref="Parse"/>, and blank too in the first years of the 1900s.</summary>
    public static DateOnly? ParseDue(object? value, CultureInfo culture, DateOrder? order = null) =>
        Read(value, culture, order) is { } day && day >= Earliest ? day : null;

    /// <summary>Every day that the value could mean, in either order of day and month; none if it is no date.</summary>
    public static IReadOnlyList<DateOnly> Readings(object? value, CultureInfo culture)
    {
        var proved = value is string text ? DateText.Examine(text, culture).Proves : null;
        DateOrder[] orders = proved is null ? [DateOrder.DayFirst, DateOrder.MonthFirst] : [proved.Value];
        try
        {
            return [.. orders.Select(order => Parse(value, culture, order)).OfType<DateOnly>()];
        }
        catch (ProblemException)
        {
            return [];
        }
    }

    /// <summary>"3/16", "16 March": a day and a month, and no more.</summary>
    public static bool LacksYear(string text) =>
        Readings(text, CultureInfo.CurrentCulture).Count == 0
        && Readings(WithAssumedYear(text), CultureInfo.CurrentCulture).Count > 0;

    /// <summary>Any year would do that has a 29 February.</summary>
    public static string WithAssumedYear(string dayAndMonth) => $"{dayAndMonth.TrimEnd('.')} 2000";

    public static DateOrder OrderOf(CultureInfo culture)
    {
        var pattern = culture.DateTimeFormat.ShortDatePattern.AsSpan();
        return pattern.IndexOf('d') < pattern.IndexOf('M') ? DateOrder.DayFirst : DateOrder.MonthFirst;
    }

    // A cell that holds 0 and is formatted as a date. Each reader and each date system has its own day for that.
    private static bool IsEmptyDateCell(object? value, DateOnly day) =>
        day == Zero || (value is DateTime && (day == Zero.AddDays(1) || day == Zero.AddDays(DaysFrom1900To1904)));

    private static DateOnly? Read(object? value, CultureInfo culture, DateOrder? order) =>
        value switch
        {
            _ when Scalars.IsBlank(value) => null,
            DateTime { Kind: DateTimeKind.Utc } instant => LocalDay(instant),
            DateTime moment => DateOnly.FromDateTime(moment),
            DateOnly day => day,
            DateTimeOffset { TotalOffsetMinutes: 0 } instant => LocalDay(instant.UtcDateTime),
            DateTimeOffset moment => DateOnly.FromDateTime(moment.DateTime),
            string text => FromText(text, culture, order),
            _ => FromNumber(Scalars.Number(value!) ?? double.NaN, value!),
        };

    private static DateOnly? FromText(string text, CultureInfo culture, DateOrder? order)
    {
        if (Exactly(text, "O") is { } iso && iso.Year >= Zero.Year)
        {
            return iso;
        }

        if (DateText.MeansBlank(text))
        {
            return null;
        }

        if (DateText.Serial(text) is { } serial)
        {
            return FromNumber(serial, text);
        }

        var written = DateText.Read(text, culture, order ?? OrderOf(culture));
        return written is { } day && UtcTime.In(text) is { } time
            ? LocalDay(day.ToDateTime(time, DateTimeKind.Utc))
            : written;
    }

    private static DateOnly LocalDay(DateTime instant) => DateOnly.FromDateTime(instant.ToLocalTime());

    private static DateOnly FromNumber(double number, object value)
    {
        if (number is > LowestSerial and < HighestSerial)
        {
            return Zero.AddDays((int)Math.Floor(number));
        }

        return Exactly(CellText.Of(number), "yyyyMMdd") is { Year: >= 1900 and < 2200 } day
            ? day
            : throw Problems.InvalidDate(value, DateText.Advice).ToException();
    }

    private static DateOnly? Exactly(string text, string format) =>
        DateOnly.TryParseExact(text, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day
            : null;
}
