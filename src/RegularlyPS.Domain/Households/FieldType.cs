using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>How a field's values are read from arguments and cells, shown to scripts, and compared.</summary>
internal sealed class FieldType(string expected, Func<object, Action<string>, object> parse)
{
    public static FieldType Text { get; } =
        new("text", (value, _) => Scalars.Text(value))
        {
            IsBlank = value => value is "",

            // A trip through a spreadsheet may change line ends and outer spaces, which is no edit.
            AreSame = (a, b) => a == b || a.Trim().ReplaceLineEndings("\n") == b.Trim().ReplaceLineEndings("\n"),
        };

    /// <summary>A period in days, which may be given in words.</summary>
    public static FieldType Days { get; } =
        new("period", (value, warn) => ParseDays(value, warn)) { ToCell = text => WholeNumber(text) };

    /// <summary>
    /// A <see cref="StoredDate"/>. Cells and arguments are read by their own date rules, which need a culture.
    /// </summary>
    public static FieldType Day { get; } =
        new("date", (value, _) => (StoredDate)(DateOnly?)(DateOnly)value)
        {
            Show = value => Fields.Value((StoredDate)value),
            IsBlank = value => ((StoredDate)value).Day is null,
            ToCell = text => StoredDate.Parse(text).Day,
        };

    public static FieldType YesOrNo { get; } =
        new("yes or no", (value, _) => Scalars.Boolean(value)) { ToCell = text => bool.Parse(text) };

    public static FieldType TimeOfDay { get; } = new("time of day", (value, _) => Scalars.Time(value));

    public static FieldType Months { get; } =
        new("range of months, such as Apr-Oct", (value, _) => Season.Parse(value)) { Show = AsText };

    public static FieldType FixedDays { get; } =
        new("day of the week or month", (value, _) => FixedDaysText.Parse(value)) { Show = AsText };

    public static FieldType Duration { get; } =
        new("duration, such as 15, 1h30 or 0:45", (value, _) => Durations.Minutes(value))
        {
            ToCell = text => WholeNumber(text),
        };

    /// <summary>What a value is, for the message "'x' is no ...".</summary>
    public string Expected => expected;

    /// <summary>Reads a value, and may warn. A bad value throws a <see cref="ProblemException"/>.</summary>
    public Func<object, Action<string>, object> Parse => parse;

    /// <summary>A value as scripts see it: text, a number, a flag or a DateTime.</summary>
    public Func<object, object?> Show { get; init; } = value => value;

    /// <summary>Whether a stored value stands for none, so that its cell is blank.</summary>
    public Func<object, bool> IsBlank { get; init; } = _ => false;

    /// <summary>What a cell is to hold for a value's text: text, a long, a day or a flag.</summary>
    public Func<string, object?> ToCell { get; init; } = text => text;

    /// <summary>Whether the texts of two values mean the same.</summary>
    public Func<string, string, bool> AreSame { get; init; } = (a, b) => a == b;

    /// <summary>The <see cref="Show"/> of a type of our own.</summary>
    public static object? AsText(object value) => value.ToString();

    private static long WholeNumber(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    private static int ParseDays(object value, Action<string> warn)
    {
        var (days, warning) = Periods.Parse(value);
        if (warning is not null)
        {
            warn(warning);
        }

        return days;
    }
}
