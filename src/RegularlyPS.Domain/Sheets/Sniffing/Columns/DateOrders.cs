using System.Globalization;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Columns;

/// <summary>Settles the order of day and month, once for each date column.</summary>
internal static partial class DateOrders
{
    private static readonly ChoreField[] DateFields = [ChoreField.LastPerformed, ChoreField.Due, ChoreField.FirstDue];

    public static Dictionary<ChoreField, DateReading> Of(
        IReadOnlyList<SourceRow> rows,
        CultureInfo? culture,
        RememberedReading? remembered = null
    )
    {
        var columns = DateFields.Select(field =>
        {
            var header = rows.Count > 0 ? rows[0].Map[field]?.Header : null;
            var known = remembered?.Columns.FirstOrDefault(column => column.Field == field)?.DateOrder;
            return Gather(field, rows.Select(row => row[field]), header, culture, culture is null ? known : null);
        });
        return Settle([.. columns], culture);
    }

    /// <summary>A parser for one column of days on which something was done. It reports each guess once.</summary>
    public static Func<object?, DateOnly?> Parser(
        IEnumerable<object?> cells,
        CultureInfo? culture,
        Action<Guess> report,
        string? header = null
    )
    {
        const ChoreField Field = ChoreField.LastPerformed;
        var dates = new DateColumns(Settle([Gather(Field, cells, header, culture)], culture), culture);
        var reported = new HashSet<string>();
        return cell => cell is null ? null : dates.Read(Field, cell, ReportOnce);

        void ReportOnce(Guess guess)
        {
            if (reported.Add(guess.Text))
            {
                report(guess);
            }
        }
    }

    // The order that a column shows, or else the given culture's, or else the one that the other columns share.
    private static Dictionary<ChoreField, DateReading> Settle(List<DateEvidence> columns, CultureInfo? culture)
    {
        var shown = columns.SelectMany(column => column.Orders).Distinct().ToList();
        DateOrder? shared = shown is [var only] ? only : null;
        var otherwise = culture is null ? shared : Dates.OrderOf(culture);
        return columns.ToDictionary(
            column => column.Field,
            column => new DateReading(column.Orders.Count == 1 ? column.Orders.First() : otherwise)
            {
                HasBothOrders = column.Orders.Count > 1,
                MayHaveSwappedCells = column.MayHaveSwappedCells,
            }
        );
    }

    private static DateEvidence Gather(
        ChoreField field,
        IEnumerable<object?> cells,
        string? header,
        CultureInfo? culture,
        DateOrder? remembered = null
    )
    {
        var values = cells.Select(Cells.Plain).Distinct().ToList();
        var orders = values
            .OfType<string>()
            .Select(text => DateText.Examine(text, culture ?? CultureInfo.CurrentCulture).Proves)
            .Append(remembered)
            .OfType<DateOrder>()
            .ToHashSet();
        if (orders.Count == 0 && header is not null && OrderInHeader().Match(header) is { Success: true } hint)
        {
            orders.Add(hint.Groups["dayFirst"].Success ? DateOrder.DayFirst : DateOrder.MonthFirst);
        }

        var days = values.OfType<DateTime>().ToList();
        return new(field, orders, days.Exists(day => day.Day != day.Month) && days.TrueForAll(day => day.Day <= 12));
    }

    // "dd/mm/yyyy", "TT.MM.JJJJ", "jj/mm/aaaa".
    [GeneratedRegex(
        @"(?<![-./a-z])((?<dayFirst>[dtj]{1,2}[-./]m{1,2})|m{1,2}[-./]d{1,2})[-./][yja]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OrderInHeader();

    private sealed record DateEvidence(ChoreField Field, HashSet<DateOrder> Orders, bool MayHaveSwappedCells);
}
