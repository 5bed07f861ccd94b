using System.Globalization;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>What a column says in rows that stand for completions.</summary>
internal enum CompletionColumn
{
    Nothing,

    /// <summary>Our own Date.</summary>
    Date,

    /// <summary>"Done on", "Completed".</summary>
    DayDone,

    /// <summary>"When", "entrydate".</summary>
    DayOfEntry,

    /// <summary>Dates that may or may not be the days on which something was done.</summary>
    UnknownDays,

    /// <summary>Our own Note.</summary>
    Note,

    /// <summary>"Comment", "Notes": a completion's note beside a day, and otherwise a task's details.</summary>
    Remark,
    By,
}

/// <summary>Tells the columns of such rows by their headers and their values.</summary>
internal static class CompletionColumns
{
    // Text that is no date costs an exception, and this many different values show what a column holds.
    private const int MostValuesTried = 50;

    // A count of times done is less than this, and a spreadsheet's number for a day is more.
    private const int LeastSerialDay = 10_000;

    private static readonly WordList DateOfEntry = new("other headers", "date of entry");

    /// <summary>Our own names only, which is all that a copy of one of our objects needs.</summary>
    public static CompletionColumn ByOwnName(string header) =>
        Words.Key(header) switch
        {
            "date" => CompletionColumn.Date,
            "note" => CompletionColumn.Note,
            "by" => CompletionColumn.By,
            _ => CompletionColumn.Nothing,
        };

    /// <summary>
    /// Rows with a period describe tasks, so even their "Done on" is not about the completion at hand.
    /// </summary>
    public static bool DescribeTasks(IEnumerable<string> headers) =>
        headers.Any(header => Headers.Match(header)?.Field == ChoreField.Period);

    public static CompletionColumn Of(string header, IEnumerable<object?> cells, bool describesTasks)
    {
        var own = ByOwnName(header);
        if (own != CompletionColumn.Nothing)
        {
            return own;
        }

        if (Headers.IsDoneBy(header))
        {
            return CompletionColumn.By;
        }

        var field = Headers.Match(header)?.Field;
        var values = cells.OfType<object>().Distinct().Take(MostValuesTried).ToList();
        var isTimeOfCreation = Words.Key(header) == "created";
        return field switch
        {
            ChoreField.Details => CompletionColumn.Remark,
            ChoreField.LastPerformed when !describesTasks && SaysDoneOn(header) => CompletionColumn.DayDone,
            not null => CompletionColumn.Nothing,
            null when isTimeOfCreation && describesTasks => CompletionColumn.Nothing,
            null => OfOtherHeader(header, values),
        };
    }

    private static bool SaysDoneOn(string header) => Headers.SaysDone(header) && !Headers.SaysLast(header);

    // "Completed" may hold ticks and "When" times of day, so the values have the last word.
    private static CompletionColumn OfOtherHeader(string header, List<object> values)
    {
        if (Headers.SaysDone(header) && values.Exists(MayBeMeantAsDay))
        {
            return CompletionColumn.DayDone;
        }

        if (DateOfEntry.Matches(header) && (values.Count == 0 || values.Exists(HasNumberOfDate)))
        {
            return CompletionColumn.DayOfEntry;
        }

        var speaksOfDates = Headers.WordsOf(header).Any(Headers.IsDate);
        var holdsDays = values.Exists(speaksOfDates ? HasNumberOfDate : IsSurelyDay);
        return holdsDays ? CompletionColumn.UnknownDays : CompletionColumn.Nothing;
    }

    private static bool MayBeMeantAsDay(object value) => HasNumberOfDate(value) || IsDayInWords(value);

    private static bool HasNumberOfDate(object value) =>
        Scalars.WholeNumber(value) is { } number
            ? number >= LeastSerialDay
            : IsSurelyDay(value) || (CellText.Of(value).Any(char.IsAsciiDigit) && !IsTimeOfDay(value));

    private static bool IsTimeOfDay(object value) => TimeOnly.TryParseExact(CellText.Of(value), "H:mm", out _);

    private static bool IsSurelyDay(object value) =>
        value switch
        {
            DateTime or DateOnly or DateTimeOffset => true,
            string text when !text.Any(char.IsAsciiDigit) || DateText.Serial(text) is not null => false,
            string text => IsDayInWords(text) || Dates.Readings(text, CultureInfo.CurrentCulture).Count > 0,
            _ => false,
        };

    // Any day will do as today, since it only matters whether the words give a day at all.
    private static bool IsDayInWords(object value) =>
        value is string text
        && new DayWords(Dates.Zero, Looking.Ahead, CultureInfo.CurrentCulture).Read(text) is not null;
}
