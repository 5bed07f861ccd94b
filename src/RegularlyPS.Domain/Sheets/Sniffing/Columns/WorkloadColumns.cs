using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Columns;

/// <summary>
/// A list that shares out the work multiplies each Frequency by its minutes, and so shows that they are counts, not
/// days.
/// </summary>
internal static class WorkloadColumns
{
    // The totals may be rounded.
    private const double Tolerance = 0.05;

    /// <summary>The numbers as counts, if a column such as "Minutes per week" is their product with another.</summary>
    public static ColumnRole[]? Counts(
        PeriodCandidate candidate,
        List<Column> others,
        ColumnProfiles chores,
        Action<Guess> guess
    )
    {
        var (numbers, header) = candidate;
        var headerSettlesIt = header.IsExplicit || header.IsInterval || header.IsOurOwn;
        if (headerSettlesIt || header.Unit != PeriodUnit.Day)
        {
            return null;
        }

        foreach (var total in others)
        {
            var factors = others.Where(column => column != total && column != numbers);
            if (SpanOf(total) is { } days && factors.Any(each => IsProduct(total, numbers, each, chores)))
            {
                var text =
                    $"Column '{numbers.Header}' is read as times in {days} days, "
                    + $"because '{total.Header}' is a multiple of it.";
                guess(new Guess(GuessKind.Period, text).OrMap("If it holds days", ChoreField.Period, numbers));
                return [candidate.In(new(days, IsRate: true))];
            }
        }

        return null;
    }

    /// <summary>The week, month or year that a header names.</summary>
    private static int? SpanOf(Column column)
    {
        var words = Headers.WordsOf(column.Header).Where(word => word.Length > 1).Select(PeriodWords.Find);
        return (int?)words.LastOrDefault(word => word is { IsDaysOrLonger: true, Value: >= DaysIn.Week })?.Value;
    }

    // A count of 1 proves nothing, and a single row could be chance.
    private static bool IsProduct(Column total, Column count, Column each, ColumnProfiles chores)
    {
        var rows = chores
            .FirstRows.Select(row => (Total: Number(row, total), Count: Number(row, count), Each: Number(row, each)))
            .Where(row => row is (> 0, > 0, > 0))
            .ToList();
        return rows.Count(row => row.Count != 1) > 1
            && rows.TrueForAll(row => Math.Abs((row.Count * row.Each) - row.Total) < row.Total * Tolerance);
    }

    private static double Number(object?[] row, Column column) => Periods.BareNumber(Cells.Plain(row.At(column))) ?? 0;
}
