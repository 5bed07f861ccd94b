using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Values;

/// <summary>Strict readers for cells and arguments. PowerShell's own conversions round, or drop what they cannot read.</summary>
internal static partial class Scalars
{
    private const double LargestExactNumber = 1L << 53;

    public static bool IsBlank(object? value) =>
        value is null or DBNull || (value is string text && string.IsNullOrWhiteSpace(text));

    /// <summary>The value of any numeric type. Text is not a number.</summary>
    public static double? Number(object value) =>
        value switch
        {
            double number => number,
            int number => number,
            BigInteger number => (double)number,
            sbyte or byte or short or ushort or uint or long or ulong or float or decimal => Convert.ToDouble(
                value,
                CultureInfo.InvariantCulture
            ),
            _ => null,
        };

    /// <summary>A whole number that is not negative, or null for any other value.</summary>
    public static long? WholeNumber(object value) =>
        value switch
        {
            long number => number >= 0 ? number : null,
            string text => long.TryParse(
                text,
                NumberStyles.Integer | NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out var number
            )
            && number >= 0
                ? number
                : null,
            _ => Number(value) is >= 0 and <= LargestExactNumber and var number && double.IsInteger(number)
                ? (long)number
                : null,
        };

    public static long Id(object value) => WholeNumber(value) ?? throw Problems.InvalidId(value).ToException();

    public static string Text(object value) =>
        value is IEnumerable and not string ? throw Problems.InvalidText(value).ToException() : CellText.Of(value);

    public static bool Boolean(object value) =>
        value as bool?
        ?? Words.Fold(CellText.Of(value)) switch
        {
            "true"
            or "$true"
            or "yes"
            or "y"
            or "on"
            or "1"
            or "x"
            or "✓"
            or "✔"
            or "enabled"
            or "ja"
            or "wahr"
            or "oui"
            or "vrai"
            or "si"
            or "verdadero"
            or "waar" => true,
            "false"
            or "$false"
            or "no"
            or "n"
            or "off"
            or "0"
            or "disabled"
            or "nein"
            or "falsch"
            or "non"
            or "faux"
            or "falso"
            or "nee"
            or "onwaar" => false,
            _ => throw Problems.InvalidBoolean(value).ToException(),
        };

    /// <summary>A time of day, as <c>HH:mm</c>. A spreadsheet holds one as a fraction of a day.</summary>
    public static string Time(object value)
    {
        var minutes = value switch
        {
            TimeOnly time => time.ToTimeSpan().TotalMinutes,
            TimeSpan time => time.TotalMinutes,
            DateTime moment => moment.TimeOfDay.TotalMinutes,
            string text => Minutes(ClockTime().Match(Words.Fold(text))),
            _ => Number(value) * TimeSpan.MinutesPerDay,
        };

        // A fraction of a day may fall a hair short of its minute.
        return minutes + 0.001 is >= 0 and < TimeSpan.MinutesPerDay and var whole
            ? string.Create(CultureInfo.InvariantCulture, $"{(int)whole / 60:00}:{(int)whole % 60:00}")
            : throw Problems.InvalidTime(value).ToException();
    }

    /// <summary>Text is split as <see cref="TagList"/> prints it. In a list, each item is one tag.</summary>
    public static IReadOnlyList<string> Tags(object value) =>
        value is IEnumerable items and not string ? Items(items) : TagList.Parse(CellText.Of(value));

    /// <summary>As <see cref="Tags"/>, and split at <c>/ + &amp;</c> and "and" too, except within double quotes.</summary>
    public static IReadOnlyList<string> Owners(object value) =>
        value is IEnumerable items and not string
            ? Items(items)
            : TagList.Parse(
                OwnerSeparator()
                    .Replace(CellText.Of(value), match => match.Groups["quoted"].Success ? match.Value : ",")
            );

    private static string[] Items(IEnumerable items) =>
        [.. items.Cast<object?>().Where(item => !IsBlank(item)).Select(item => Text(item!).Trim())];

    private static double? Minutes(Match time)
    {
        var (hour, minute, half) = (time.Groups["hour"], time.Groups["minute"], time.Groups["half"]);
        if (!minute.Success && !half.Success)
        {
            return null;
        }

        var hours = int.Parse(hour.ValueSpan, CultureInfo.InvariantCulture);
        var minutes = minute.Success ? int.Parse(minute.ValueSpan, CultureInfo.InvariantCulture) : 0;
        return !half.Success ? (hours * 60) + minutes
            : hours is < 1 or > 12 ? null
            : (((hours % 12) + (half.Value == "p" ? 12 : 0)) * 60) + minutes;
    }

    [GeneratedRegex(@"^(?<hour>[0-9]{1,2})([:.h](?<minute>[0-5][0-9])(:[0-5][0-9])?)? ?((?<half>[ap])\.? ?m\.?)?$")]
    private static partial Regex ClockTime();

    [GeneratedRegex(
        """(?<quoted>"[^"]*")|[/+&\r\n]|\s(and|und)\s""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OwnerSeparator();
}
