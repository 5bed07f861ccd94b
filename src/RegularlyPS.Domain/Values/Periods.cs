using System.Globalization;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Values;

/// <summary>A period in days. The warning is a whole sentence, and is there if the reading was a choice.</summary>
internal readonly record struct PeriodReading(int Days, string? Warning = null)
{
    /// <summary>The whole text, if the period is only a part of it.</summary>
    public string? Remark { get; init; }
}

/// <summary>The one parser of periods, for arguments and cells.</summary>
internal static class Periods
{
    public const int Longest = 36_500;

    // "Twice a week" is 3 days and not 3.5, as anyone would expect. "Five times a week" as 1 day gets a warning.
    private const double UnremarkedRoundingOfRate = 0.2;

    private const string Advice =
        "write days in plain digits, or words such as 'weekly', 'every 3 months', 'twice a week' or 'as needed'.";

    /// <summary>
    /// Reads a number, a <see cref="TimeSpan"/> or text. Bare numbers are days, unless a unit is given.
    /// </summary>
    public static PeriodReading Parse(object value, PeriodUnit? unit = null)
    {
        var whole = Read(value, unit ?? PeriodUnit.Day);
        var cadence = whole ?? WithinText(value) ?? throw Problems.InvalidPeriod(value, Advice).ToException();
        if (cadence.IsBare && unit == PeriodUnit.Unknown)
        {
            throw Problems.AmbiguousPeriod(value).ToException();
        }

        // A spreadsheet's arithmetic leaves 6.9999999 for 7.
        cadence = cadence with { Days = Math.Round(cadence.Days, 6) };
        if (ReasonToRefuse(cadence) is { } reason)
        {
            throw Problems.InvalidPeriod(value, reason).ToException();
        }

        var days = WholeDays(cadence.Days);
        var doubt = DoubtAbout(cadence, days);
        var warning = doubt is null ? null : $"{Wording.Quote(value)} is read as {Describe(days)}: {doubt}.";
        return new(days, warning) { Remark = whole is null ? CellText.Of(value).Trim() : null };
    }

    /// <summary>The days that a period keeps to: Thursday for "every Thursday". None for "first Thursday".</summary>
    public static IReadOnlyList<DayOfWeek> WeekdaysIn(object? value)
    {
        var words = value is string text ? PeriodWords.Split(Words.Fold(text)) : [];
        var isDayOfMonth = words.CountOf(WordKind.Ordinal) > 0 && words is not [{ Kind: WordKind.Every }, _, _];
        var days = new List<DayOfWeek>();
        for (var i = 0; i < words.Length && !isDayOfMonth; i++)
        {
            if (words[i].Kind != WordKind.Weekday)
            {
                continue;
            }

            // "Mon-Fri" takes in the days between.
            var endsSpan = i >= 2 && words[i - 1].IsSpan && words[i - 2].Kind == WordKind.Weekday;
            while (endsSpan && days[^1] != words[i].Weekday)
            {
                days.Add((DayOfWeek)(((int)days[^1] + 1) % DaysIn.Week));
            }

            days.Add(words[i].Weekday);
        }

        return [.. days.Distinct()];
    }

    /// <summary>
    /// The months of a period that is months long: 10 for "every October". None for "weekly from May".
    /// </summary>
    public static IReadOnlyList<int> MonthsIn(object? value)
    {
        if (value is not string text || InWords(text) is not { Days: > DaysIn.Month * 2 })
        {
            return [];
        }

        var times = Words.In(text).Where(word => PeriodWords.Find(word) is { Kind: WordKind.TimeOfYear });
        return [.. times.Select(word => MonthNames.Find(word, CultureInfo.InvariantCulture)).OfType<int>()];
    }

    /// <summary>
    /// The weekday that the whole value names. Two letters will do, though they are too few for a period.
    /// </summary>
    public static DayOfWeek? WeekdayNamed(object value) =>
        value is not string text ? null
        : PeriodWords.Split(Words.Fold(text)) is [{ Kind: WordKind.Weekday } day] ? day.Weekday
        : ShortWeekdays.OfAbbreviation(Words.Key(text));

    /// <summary>The words for a period that keeps to these weekdays.</summary>
    public static string OfWeekdays(IReadOnlyCollection<DayOfWeek> days) =>
        days.Count == DaysIn.Week ? "daily" : string.Join(", ", days);

    /// <summary>The period of text that needs no header to explain it, such as <c>weekly</c>; else null.</summary>
    public static Cadence? InWords(object? value) =>
        value is string text && Read(text, PeriodUnit.Day) is { IsBare: false } cadence ? cadence : null;

    /// <summary>A number with no unit, whether it is given as a number or as text; else null.</summary>
    public static double? BareNumber(object? value) =>
        value is not null && Read(value, PeriodUnit.Day) is { IsBare: true } number ? number.Days : null;

    /// <summary>The value before it is rounded and checked, or null if it cannot be read.</summary>
    public static Cadence? Read(object value, PeriodUnit unit) =>
        value switch
        {
            TimeSpan span => new Cadence(span.TotalDays),
            string text => ReadText(text, unit),
            _ when Scalars.Number(value) is { } number && double.IsFinite(number) => Cadence.Bare(number, unit),
            _ => null,
        };

    private static Cadence? ReadText(string text, PeriodUnit unit)
    {
        if (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var whole))
        {
            return Cadence.Bare(whole, unit);
        }

        // As Export-Csv writes a TimeSpan.
        var mayBeSpan = text.Contains(":00:00", StringComparison.Ordinal);
        if (mayBeSpan && TimeSpan.TryParseExact(text, @"d\.hh\:mm\:ss", null, out var span))
        {
            return new Cadence(span.TotalDays);
        }

        // As a spreadsheet writes a large number.
        var hasExponent = text.Contains("E+", StringComparison.Ordinal);
        if (hasExponent && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return Read(number, unit);
        }

        return PeriodPhrase.Read(text, unit);
    }

    // Words that only say when, as in "Friday fortnightly", cannot change the period. Any others might.
    private static Cadence? WithinText(object value)
    {
        if (value is not string text || PeriodInText.Find(text) is not { } found)
        {
            return null;
        }

        var rest = PeriodWords.Split(Words.Fold(text.Replace(found.Phrase, " ", StringComparison.Ordinal)));
        var onlySaysWhen = rest.All(word =>
            word.Kind is WordKind.Weekday or WordKind.Ordinal or WordKind.TimeOfDay or WordKind.Every || word.IsSpan
        );
        return found.Cadence.Doubting(onlySaysWhen ? null : $"only {Wording.Quote(found.Phrase)} counts");
    }

    private static string? ReasonToRefuse(Cadence cadence) =>
        cadence.Days switch
        {
            < 0 => "it is negative. Write the days from one time to the next, or 0 for 'as needed'.",
            > Longest => "the longest is 36,500 days.",
            _ when !double.IsInteger(cadence.Days) && !cadence.MayRound =>
                "the app counts whole days. Write a whole number, or words such as 'twice a week'.",
            _ => null,
        };

    /// <summary>To the nearest day, and a half down: twice a week is 3, which keeps up, where 4 would not.</summary>
    public static int WholeDays(double exact) => exact == 0 ? 0 : Math.Max(1, (int)Math.Ceiling(exact - 0.5));

    private static string? DoubtAbout(Cadence cadence, int days)
    {
        if (cadence.Days is > 0 and < 1)
        {
            return "the app cannot repeat a task more than once a day";
        }

        var unremarked = cadence.IsRate ? cadence.Days * UnremarkedRoundingOfRate : 0;
        var isRounded = Math.Abs(days - cadence.Days) > unremarked;
        return cadence.Doubt ?? (isRounded ? "the app counts whole days" : null);
    }

    private static string Describe(int days) => days == 0 ? "0 (as needed)" : Wording.Count(days, "day");
}
