using System.Globalization;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>How the dates of one column are read.</summary>
/// <param name="Order">Null if nothing settles it, so that the current culture's is taken.</param>
internal sealed record DateReading(DateOrder? Order)
{
    /// <summary>Some dates can only have the day first, and others only the month.</summary>
    public bool HasBothOrders { get; init; }

    /// <summary>The day of every date cell is 12 or less, so a spreadsheet may have swapped it with the month.</summary>
    public bool MayHaveSwappedCells { get; init; }
}

/// <summary>Reads the cells of a list's date columns.</summary>
/// <param name="givenCulture">Null unless the user has named one.</param>
internal sealed partial class DateColumns(
    IReadOnlyDictionary<ChoreField, DateReading> orders,
    CultureInfo? givenCulture
)
{
    private readonly Dictionary<(ChoreField, string), DateOnly?> _read = [];
    private bool _hasWarned;

    public CultureInfo Culture { get; } = givenCulture ?? CultureInfo.CurrentCulture;

    public DateOnly? Read(ChoreField field, object cell, Action<Guess> guess)
    {
        if (cell is not string text)
        {
            return field == ChoreField.Due ? ReadDueValue(cell) : Dates.Parse(Cells.Value(cell), Culture);
        }

        if (!_read.TryGetValue((field, text), out var day))
        {
            day = _read[(field, text)] = ReadText(field, text, guess);
        }

        return day;
    }

    // Due is mostly a formula, which gives an error or FALSE for a row with blanks. That does not reject the row.
    private DateOnly? ReadDueValue(object cell) =>
        cell is CellError or bool ? null : Dates.ParseDue(Cells.Plain(cell), Culture);

    private DateOnly? ReadText(ChoreField field, string text, Action<Guess> guess)
    {
        var column = orders.GetValueOrDefault(field) ?? new(Order: null);
        var (isAmbiguous, proves) = DateText.Examine(text, Culture);
        if (isAmbiguous && column.HasBothOrders && givenCulture is null)
        {
            throw Problems.AmbiguousDate(text).ToException();
        }

        if (field == ChoreField.Due && IsStatus(text))
        {
            guess(new(GuessKind.Date, "Words in place of a date under Due are left out."));
            return null;
        }

        var order = proves ?? column.Order ?? Dates.OrderOf(Culture);
        var day = field == ChoreField.Due ? Dates.ParseDue(text, Culture, order) : Dates.Parse(text, Culture, order);
        if (column.HasBothOrders)
        {
            const string Mixed = "Some dates in this column have the day first and some the month.";
            guess(new(GuessKind.Date, Mixed, "Check them, or write them as yyyy-MM-dd."));
        }
        else if (proves is not null && column.MayHaveSwappedCells)
        {
            const string Advice =
                "A spreadsheet that expects the other order does that, and swaps day and month in the date "
                + "cells: check those.";
            guess(new(GuessKind.Date, "Some dates in this column are text and some are date cells.", Advice));
        }
        else if (isAmbiguous && day is { } read && column.Order is null && !_hasWarned)
        {
            _hasWarned = true;
            guess(AboutOrder(text, read, order));
        }

        return day;
    }

    private static Guess AboutOrder(string text, DateOnly day, DateOrder order)
    {
        var reading =
            $"{Wording.Quote(text)} can be read two ways. "
            + $"It is read as {day.ToString("d MMMM yyyy", CultureInfo.InvariantCulture)}, as the current culture "
            + "has it, and so are the dates like it.";
        return order == DateOrder.DayFirst
            ? new Guess(GuessKind.Date, reading).Or("If the month comes first", "-Culture en-US")
            : new Guess(GuessKind.Date, reading).Or("If the day comes first", "-Culture en-GB");
    }

    // "Overdue", "Friday", "in 3 days": what a formula or a person says about a date.
    private static bool IsStatus(string text) =>
        !DateText.MeansBlank(text) && (!text.Any(char.IsDigit) || DaysAway().IsMatch(text));

    [GeneratedRegex(
        @"^[a-z ]*-?[0-9]{1,4} ?(days?|weeks?|months?)\b[a-z ]*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DaysAway();
}
