using System.Globalization;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>Settles the order of day and month once for each date column, and reads its cells.</summary>
internal sealed partial class DateColumns
{
    private static readonly ChoreField[] DateFields = [ChoreField.LastPerformed, ChoreField.Due, ChoreField.FirstDue];

    private readonly Dictionary<ChoreField, Evidence> _evidence = [];
    private readonly Dictionary<(ChoreField, string), DateOnly?> _read = [];
    private readonly CultureInfo? _given;
    private bool _hasWarned;

    public DateColumns(IReadOnlyList<SourceRow> rows, CultureInfo? culture)
        : this(culture)
    {
        foreach (var field in DateFields)
        {
            var header = rows.Count > 0 ? rows[0].Map[field]?.Header : null;
            _evidence[field] = Gather(rows.Select(row => row[field]), header);
        }
    }

    private DateColumns(CultureInfo? culture) => (_given, Culture) = (culture, culture ?? CultureInfo.CurrentCulture);

    public CultureInfo Culture { get; }

    /// <summary>A parser for one column of days on which something was done. It gives each warning once.</summary>
    public static Func<object?, DateOnly?> Parser(
        IEnumerable<object?> values,
        CultureInfo? culture,
        Remarks remarks,
        string? header = null
    )
    {
        var columns = new DateColumns(culture);
        var warned = new HashSet<string>();
        columns._evidence[ChoreField.LastPerformed] = columns.Gather(values, header);
        return value => value is null ? null : columns.Read(ChoreField.LastPerformed, value, Warn);

        void Warn(string warning)
        {
            if (warned.Add(warning))
            {
                remarks.Warn(warning);
            }
        }
    }

    public DateOrder OrderOf(ChoreField field) => Settled(field) ?? Dates.OrderOf(Culture);

    public DateOnly? Read(ChoreField field, object cell, Action<string> warn)
    {
        if (cell is not string text)
        {
            return field == ChoreField.Due ? ReadDueValue(cell) : Dates.Parse(Cells.Value(cell), Culture);
        }

        if (!_read.TryGetValue((field, text), out var day))
        {
            day = _read[(field, text)] = ReadText(field, text, warn);
        }

        return day;
    }

    // Due is mostly a formula, and what that makes of an empty row is no fault of the row's.
    private DateOnly? ReadDueValue(object cell) =>
        cell is CellError or bool ? null : Dates.ParseDue(Cells.Plain(cell), Culture);

    private DateOnly? ReadText(ChoreField field, string text, Action<string> warn)
    {
        var evidence = _evidence[field];
        var (isAmbiguous, proves) = DateText.Examine(text, Culture);
        if (isAmbiguous && evidence.HasBothOrders && _given is null)
        {
            throw Problems.AmbiguousDate(text).ToException();
        }

        if (field == ChoreField.Due && IsStatus(text))
        {
            warn("Words in place of a date under Due are left out.");
            return null;
        }

        var order = proves ?? OrderOf(field);
        var day = field == ChoreField.Due ? Dates.ParseDue(text, Culture, order) : Dates.Parse(text, Culture, order);
        if (evidence.HasBothOrders)
        {
            warn(
                "Some dates in this column have the day first and some the month. "
                    + "Check them, or write them as yyyy-MM-dd."
            );
        }
        else if (proves is not null && evidence.MayHaveSwappedCells)
        {
            warn(
                "Some dates in this column are text and some are date cells. "
                    + "A spreadsheet that expects the other order does that, and swaps day and month in the date "
                    + "cells: check those."
            );
        }
        else if (isAmbiguous && day is { } read && Settled(field) is null && !_hasWarned)
        {
            _hasWarned = true;
            var reading = read.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);
            warn(
                $"{Wording.Quote(text)} can be read two ways. "
                    + $"It is read as {reading}, as the current culture has it, and so are the dates like it. "
                    + "Use -Culture to settle this."
            );
        }

        return day;
    }

    // "Overdue", "Friday", "in 3 days": what a formula or a person says about a date.
    private static bool IsStatus(string text) =>
        !DateText.MeansBlank(text) && (!text.Any(char.IsDigit) || DaysAway().IsMatch(text));

    /// <summary>
    /// The order that the column shows, or else -Culture's, or else the one that the other columns share.
    /// </summary>
    private DateOrder? Settled(ChoreField field)
    {
        if (_evidence.GetValueOrDefault(field) is { Orders.Count: 1 } own)
        {
            return own.Orders.First();
        }

        if (_given is not null)
        {
            return Dates.OrderOf(_given);
        }

        var orders = _evidence.Values.SelectMany(evidence => evidence.Orders).Distinct().ToList();
        return orders is [var shared] ? shared : null;
    }

    private Evidence Gather(IEnumerable<object?> cells, string? header)
    {
        var evidence = new Evidence();
        var seen = new HashSet<string>();
        foreach (var cell in cells)
        {
            switch (Cells.Plain(cell))
            {
                case string text when seen.Add(text) && DateText.Examine(text, Culture).Proves is { } order:
                    evidence.Orders.Add(order);
                    break;
                case DateTime date:
                    evidence.HasFirmCell |= date.Day > 12;
                    evidence.HasSwappableCell |= date.Day != date.Month;
                    break;
            }
        }

        if (evidence.Orders.Count == 0 && header is not null && OrderInHeader().Match(header) is { Success: true } hint)
        {
            evidence.Orders.Add(hint.Groups["dayFirst"].Success ? DateOrder.DayFirst : DateOrder.MonthFirst);
        }

        return evidence;
    }

    // "dd/mm/yyyy", "TT.MM.JJJJ", "jj/mm/aaaa".
    [GeneratedRegex(
        @"(?<![-./a-z])((?<dayFirst>[dtj]{1,2}[-./]m{1,2})|m{1,2}[-./]d{1,2})[-./][yja]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OrderInHeader();

    [GeneratedRegex(
        @"^[a-z ]*-?[0-9]{1,4} ?(days?|weeks?|months?)\b[a-z ]*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DaysAway();

    private sealed class Evidence
    {
        public HashSet<DateOrder> Orders { get; } = [];

        /// <summary>Some date cell has a day that cannot have been a month.</summary>
        public bool HasFirmCell { get; set; }

        /// <summary>Some date cell would be another date with its day and month swapped.</summary>
        public bool HasSwappableCell { get; set; }

        public bool HasBothOrders => Orders.Count > 1;

        public bool MayHaveSwappedCells => HasSwappableCell && !HasFirmCell;
    }
}
