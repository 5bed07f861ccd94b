using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Values;

/// <summary>
/// Strict readers for cells and arguments. PowerShell's own conversions round, or drop what they cannot read.
/// </summary>
internal static partial class Scalars
{
    private const double LargestExactNumber = 1L << 53;

    private const int LongestWordForNone = 20;

    // A fraction of a day may fall a hair short of its minute.
    private const double RoundingInMinutes = 0.001;

    private static readonly WordList Yes = new("answers", "yes");
    private static readonly WordList No = new("answers", "no");
    private static readonly WordList None = new("answers", "none");

    public static bool IsBlank(object? value) =>
        value is null or DBNull || (value is string text && string.IsNullOrWhiteSpace(text));

    /// <summary>What people write for "none" in a column of rooms or people. A star means anyone.</summary>
    public static bool MeansNone(object? value) =>
        value is string { Length: <= LongestWordForNone } text && None.Has(Words.Fold(text));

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
    public static long? WholeNumber(object value)
    {
        var whole = value switch
        {
            long number => number,
            string text => WholeNumberIn(text),
            _ => ExactlyWhole(Number(value)),
        };
        return whole >= 0 ? whole : null;
    }

    public static long Id(object value) => WholeNumber(value) ?? throw Problems.InvalidId(value).ToException();

    public static string Text(object value) =>
        value is IEnumerable and not string ? throw Problems.InvalidText(value).ToException() : CellText.Of(value);

    public static bool Boolean(object value) => YesOrNo(value) ?? throw Problems.InvalidBoolean(value).ToException();

    /// <summary>As <see cref="Boolean"/>, or null if the value is neither.</summary>
    public static bool? YesOrNo(object value)
    {
        if (value is bool answer)
        {
            return answer;
        }

        var word = Words.Fold(CellText.Of(value));
        return Yes.Has(word) || No.Has(word) ? Yes.Has(word) : null;
    }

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

        minutes += RoundingInMinutes;
        if (minutes is not (>= 0 and < TimeSpan.MinutesPerDay))
        {
            throw Problems.InvalidTime(value).ToException();
        }

        var whole = (int)minutes;
        return string.Create(CultureInfo.InvariantCulture, $"{whole / 60:00}:{whole % 60:00}");
    }

    /// <summary>Text is split as <see cref="TagList"/> prints it. In a list, each item is one tag.</summary>
    public static IReadOnlyList<string> Tags(object value) =>
        value is IEnumerable items and not string ? Items(items) : TagList.Parse(CellText.Of(value));

    /// <summary>
    /// As <see cref="Tags"/>, and split at <c>/ + &amp; →</c> and "and" too, except within double quotes or brackets.
    /// </summary>
    public static IReadOnlyList<string> Owners(object value)
    {
        if (value is IEnumerable items and not string)
        {
            return value is TagList { IsInTurn: true } inTurn ? inTurn : Items(items);
        }

        var text = CellText.Of(value);
        var names = TagList.Parse(BetweenOwners().Replace(text, CommaIfSeparator), keepsBracketsWhole: true);
        var hasArrow = text.Contains('→') || text.Contains("->", StringComparison.Ordinal);
        return hasArrow ? new TagList(names) { IsInTurn = true } : names;
    }

    private static string CommaIfSeparator(Match match)
    {
        var separates = match.Groups["mark"].Success || (match.Groups["word"].Success && OwnerWords.IsAnd(match.Value));
        return separates ? "," : match.Value;
    }

    private static long? WholeNumberIn(string text)
    {
        const NumberStyles WholeOrPointZero = NumberStyles.Integer | NumberStyles.AllowDecimalPoint;
        return long.TryParse(text, WholeOrPointZero, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    private static long? ExactlyWhole(double? number) =>
        number is >= 0 and <= LargestExactNumber && double.IsInteger(number.Value) ? (long)number : null;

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
        if (!half.Success)
        {
            return (hours * 60) + minutes;
        }

        var hoursSinceMidnight = (hours % 12) + (half.Value == "p" ? 12 : 0);
        return hours is >= 1 and <= 12 ? (hoursSinceMidnight * 60) + minutes : null;
    }

    // "8:30", "8h30", "6.15 p.m.", "6pm".
    [GeneratedRegex(@"^(?<hour>[0-9]{1,2})([:.h](?<minute>[0-5][0-9])(:[0-5][0-9])?)? ?((?<half>[ap])\.? ?m\.?)?$")]
    private static partial Regex ClockTime();

    // Text in quotes or brackets is matched first, so that nothing within it separates. So is the sign of "+1".
    [GeneratedRegex(
        """("[^"]*")|(\([^()\r\n]*\))|((?<=(^|[,;])\s*)\+[0-9])|(?<mark>[/+&→\r\n]|->)|(?<=\s)(?<word>\p{L}+)(?=\s)"""
    )]
    private static partial Regex BetweenOwners();
}
