using System.Text;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>
/// A date as the database holds it: a day, NULL (the default), or other text, which is kept as it is.
/// </summary>
internal readonly record struct StoredDate
{
    private readonly string? _otherText;

    private StoredDate(DateOnly? day, string? otherText) => (Day, _otherText) = (day, otherText);

    /// <summary>The empty text that the app stores for an unknown date.</summary>
    public static StoredDate Empty => new(null, "");

    public DateOnly? Day { get; }

    public string? Text => Day?.ToIso() ?? _otherText;

    public bool IsUnreadable => !string.IsNullOrEmpty(_otherText);

    public static implicit operator StoredDate(DateOnly? day) => new(day, null);

    public static StoredDate Parse(string? text) => text is null ? default : Parse(Encoding.UTF8.GetBytes(text));

    /// <summary>Reads UTF-8 without making a string of it, which counts over a million log rows.</summary>
    public static StoredDate Parse(ReadOnlySpan<byte> text) =>
        IsoDay(text) is { } day ? day : new StoredDate(null, Encoding.UTF8.GetString(text));

    public override string ToString() => Text ?? "";

    private static DateOnly? IsoDay(ReadOnlySpan<byte> text)
    {
        if (text is not [_, _, _, _, (byte)'-', _, _, (byte)'-', _, _])
        {
            return null;
        }

        var year = Digits(text[..4]);
        var month = Digits(text[5..7]);
        var day = Digits(text[8..]);
        var isMonth = year >= 1 && month is >= 1 and <= 12;
        return isMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new DateOnly(year, month, day) : null;
    }

    // Negative if there is anything else among them.
    private static int Digits(ReadOnlySpan<byte> text)
    {
        var number = 0;
        foreach (var digit in text)
        {
            if (!char.IsAsciiDigit((char)digit))
            {
                return -1;
            }

            number = (number * 10) + digit - '0';
        }

        return number;
    }
}
