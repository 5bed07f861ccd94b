using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>
/// A date as the database holds it: a day, NULL (the default), or other text. Another program may have put a time after
/// the day. That changes nothing for us, and stays in the file.
/// </summary>
internal readonly record struct StoredDate
{
    private const int IsoLength = 10;

    // Null for a plain day.
    private readonly string? _text;

    private StoredDate(DateOnly? day, string? text)
    {
        Day = day;
        _text = text;
    }

    /// <summary>The empty text that the app stores for an unknown date.</summary>
    public static StoredDate Empty => new(null, "");

    public DateOnly? Day { get; }

    public string? Text => _text ?? Day?.ToIso();

    public bool IsUnreadable => Day is null && !string.IsNullOrEmpty(_text);

    public static implicit operator StoredDate(DateOnly? day) => new(day, null);

    public static StoredDate Parse(string? text)
    {
        if (text is null || text.Length < IsoLength)
        {
            return new StoredDate(null, text);
        }

        var day = IsoDay(text.AsSpan(0, IsoLength));
        var rest = text.AsSpan(IsoLength);
        if (day is not null && rest.IsEmpty)
        {
            return day;
        }

        return new StoredDate(IsTimeOfDay(rest) ? day : null, text);
    }

    /// <summary>Makes no string of a plain day, which counts over a million log rows.</summary>
    public static StoredDate Parse(ReadOnlySpan<char> text) => IsoDay(text) is { } day ? day : Parse(text.ToString());

    public bool Equals(StoredDate other) => Day == other.Day && (Day is not null || _text == other._text);

    public override int GetHashCode() => Day?.GetHashCode() ?? _text?.GetHashCode(StringComparison.Ordinal) ?? 0;

    public override string ToString() => Day?.ToIso() ?? _text ?? "";

    // By hand, because TryParseExact would take longer than the query over a million log rows.
    private static DateOnly? IsoDay(ReadOnlySpan<char> text)
    {
        if (text is not [_, _, _, _, '-', _, _, '-', _, _])
        {
            return null;
        }

        var year = Digits(text[..4]);
        var month = Digits(text[5..7]);
        var day = Digits(text[8..]);
        var isMonth = year >= 1 && month is >= 1 and <= 12;
        return isMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new DateOnly(year, month, day) : null;
    }

    // Such as " 04:59" or "T04:59:18.250+01:00". The day counts as it is written, whatever zone follows.
    private static bool IsTimeOfDay(ReadOnlySpan<char> text) =>
        text is [' ' or 'T', ..] && text.Contains(':') && text[1..].Trim("0123456789:.+- Z").IsEmpty;

    // Negative if there is anything else among them.
    private static int Digits(ReadOnlySpan<char> text)
    {
        var number = 0;
        foreach (var digit in text)
        {
            if (!char.IsAsciiDigit(digit))
            {
                return -1;
            }

            number = (number * 10) + digit - '0';
        }

        return number;
    }
}
