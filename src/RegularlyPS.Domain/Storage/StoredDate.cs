using System.Globalization;

namespace RegularlyPS.Domain.Storage;

/// <summary>A date as the database holds it: a day, NULL (the default), or other text, which is kept as it is.</summary>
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

    public static StoredDate Parse(string? text) =>
        DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) ? day : new StoredDate(null, text);

    public override string ToString() => Text ?? "";
}
