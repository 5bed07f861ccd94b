using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>
/// A column for a field of the details line, such as seasons or minutes. We read it, but it stays the sheet's own: it
/// has no say in which rows are chores,
/// a bad cell rejects no row, and Import-ChoreSheet hands it out as it stands.
/// </summary>
internal sealed record ExtraColumn(ChoreField Field, Column Column)
{
    private const int LongestDoubtfulWord = 3;
    private const int MinutesInHour = 60;

    // No chore takes less than half a minute. Such a number may be hours, or a time cell that has lost its format.
    private const double LeastMinutes = 0.5;

    private static readonly WordList SeasonHeaders = new("extra headers", "season");
    private static readonly WordList MaybeSeasonHeaders = new("extra headers", "may be season");
    private static readonly WordList DurationWords = new("extra headers", "duration");
    private static readonly WordList MaybeDurationWords = new("extra headers", "may be duration");
    private static readonly WordList MinuteWords = new("extra headers", "minutes");
    private static readonly WordList HourWords = new("extra headers", "hours");
    private static readonly WordList FillerWords = new("extra headers", "filler");

    public static IReadOnlyList<ChoreField> Fields { get; } = Array.FindAll(Enum.GetValues<ChoreField>(), IsExtra);

    /// <summary>The header says that a bare number is minutes.</summary>
    public bool IsHeadedInMinutes { get; } = Headers.WordsOf(Column.Header).Any(MinuteWords.Has);

    /// <summary>The header says that a bare number is hours.</summary>
    public bool IsHeadedInHours => !IsHeadedInMinutes && NamesHours;

    private bool NamesHours { get; } = Headers.WordsOf(Column.Header).Any(HourWords.Has);

    /// <summary>Whether the field is one of the details line.</summary>
    public static bool IsExtra(ChoreField field) => field.AsPlain()?.LinePart is not null;

    /// <summary>The field whose own name this is.</summary>
    public static ChoreField? OwnField(string header) =>
        Fields.Cast<ChoreField?>().FirstOrDefault(field => FitOf(field!.Value, header) == ExtraHeader.OwnName);

    public static bool MayBeHeadedSo(string header) => Fields.Any(field => FitOf(field, header) != ExtraHeader.None);

    /// <summary>The row with what this cell says. If the cell cannot be read, the row says that.</summary>
    public ChoreRow ReadInto(ChoreRow row, object cell, Action<string> warn)
    {
        if (Scalars.MeansNone(cell))
        {
            return row;
        }

        var field = Field.AsPlain()!;
        if (ValueIn(cell, warn) is { } value)
        {
            return row with { Values = row.Values.With(field, value) };
        }

        // A formula has no result until the workbook is next opened.
        if (cell is not CellError { Text: null })
        {
            warn($"{Wording.Quote(cell.ToString() ?? "")} is no {field.Type!.Expected}, and is left out.");
        }

        return row with
        {
            Unread = [.. row.Unread, Field],
        };
    }

    public static bool CanRead(ChoreField field, string text) =>
        field == ChoreField.Season ? SeasonIn(text) is not null : Durations.TryMinutes(text) is not null;

    public static ExtraHeader FitOf(ChoreField field, string header)
    {
        if (header.Length is 0 or > Headers.LongestHeader)
        {
            return ExtraHeader.None;
        }

        if (header.Equals(field.ToString(), StringComparison.OrdinalIgnoreCase))
        {
            return ExtraHeader.OwnName;
        }

        return field switch
        {
            ChoreField.Season => FitAsSeason(header),
            ChoreField.Minutes => FitAsMinutes(header),
            _ => ExtraHeader.None,
        };
    }

    private static ExtraHeader FitAsSeason(string header)
    {
        var beforeRemark = header.Split('(')[0];
        if (SeasonHeaders.Matches(beforeRemark))
        {
            return ExtraHeader.Synonym;
        }

        return MaybeSeasonHeaders.Matches(beforeRemark) ? ExtraHeader.IfValuesAgree : ExtraHeader.None;
    }

    // "Estimated time (min)" is made of our words alone, and "Minutes per week" is not.
    private static ExtraHeader FitAsMinutes(string header)
    {
        var words = Headers.WordsOf(header).Where(word => char.IsLetterOrDigit(word[0])).ToList();
        var telling = words.FindAll(word => !FillerWords.Has(word));
        if (telling.Count == 0 || !telling.TrueForAll(word => IsSure(word) || MaybeDurationWords.Has(word)))
        {
            return ExtraHeader.None;
        }

        // Alone, "Min" may be a minimum and "H" anything. "Time needed" says more than "Time".
        var isShortWord = words is [{ Length: <= LongestDoubtfulWord }];
        var isSure = telling.Exists(IsSure) && !isShortWord;
        return isSure || DurationWords.Matches(header) ? ExtraHeader.Synonym : ExtraHeader.IfValuesAgree;

        static bool IsSure(string word) => DurationWords.Has(word) || MinuteWords.Has(word) || HourWords.Has(word);
    }

    private static Season? SeasonIn(object cell) => cell is string text ? Season.TryParse(text) : null;

    private object? ValueIn(object cell, Action<string> warn)
    {
        try
        {
            return Field switch
            {
                ChoreField.Season => SeasonIn(cell),
                ChoreField.Minutes => MinutesIn(cell),
                _ => Field.AsPlain()!.Type!.Parse(Cells.Value(cell), warn),
            };
        }
        catch (ProblemException)
        {
            return null;
        }
    }

    private int? MinutesIn(object cell)
    {
        if (cell is CellError)
        {
            return null;
        }

        // The text of a number format such as [h]:mm or 0.0 "h" has the unit.
        var shown = cell is FormattedValue { Value: double } ? cell.ToString()! : "";
        if (shown.Any(letter => letter == ':' || char.IsLetter(letter)))
        {
            return Durations.TryMinutes(shown);
        }

        var value = Cells.Plain(cell)!;
        return Periods.BareNumber(value) switch
        {
            { } hours when IsHeadedInHours => Durations.TryMinutes(hours * MinutesInHour),
            > 0 and < LeastMinutes => null,
            _ => Durations.TryMinutes(IsHeadedInHours ? WithHours(value) : value),
        };
    }

    // "1-2" under "Hours".
    private static object WithHours(object value) =>
        value is string text && text.Contains('-') && char.IsDigit(text.TrimEnd()[^1]) ? $"{text} h" : value;
}

/// <summary>How surely a header names the field of an <see cref="ExtraColumn"/>.</summary>
internal enum ExtraHeader
{
    None,
    IfValuesAgree,
    Synonym,
    OwnName,
}
