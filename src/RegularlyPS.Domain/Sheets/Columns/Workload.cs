using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>A list that shares out the work multiplies each Frequency by its minutes, and so shows that they are counts, not days.</summary>
internal static class Workload
{
    /// <summary>The numbers as counts, if a column such as "Minutes per week" is their product with another.</summary>
    public static PeriodColumn? Counts(
        Column numbers,
        PeriodHeader header,
        List<Column> others,
        List<object?[]> chores,
        Action<string> warn
    )
    {
        if (header is not { IsExplicit: false, IsInterval: false, Rank: > 0 } || header.Unit != PeriodUnit.Day)
        {
            return null;
        }

        foreach (var total in others)
        {
            if (
                SpanOf(total) is { } days
                && others.Exists(each => each != total && each != numbers && IsProduct(total, numbers, each, chores))
            )
            {
                warn(
                    $"Column '{numbers.Header}' is read as times in {days} days, because '{total.Header}' is a multiple of it. If it holds days, use -Map @{{ Period = '{numbers.Header}' }}."
                );
                return new(numbers, new(days, IsRate: true));
            }
        }

        return null;
    }

    private static int? SpanOf(Column column) =>
        Headers
            .WordsOf(column.Header)
            .Where(word => word.Length > 1)
            .Select(PeriodWords.Find)
            .LastOrDefault(word => word is { Kind: 'U' or 'A', Value: >= 7 })
            is { } span
            ? (int)span.Value
            : null;

    // A count of 1 proves nothing, and a single row could be chance.
    private static bool IsProduct(Column total, Column count, Column each, List<object?[]> chores)
    {
        var rows = chores
            .Select(row => (Total: Number(row, total), Count: Number(row, count), Each: Number(row, each)))
            .Where(row => row is (> 0, > 0, > 0))
            .ToList();
        return rows.Count(row => row.Count != 1) > 1
            && rows.TrueForAll(row => row.Count * row.Each / row.Total is > 0.95 and < 1.05);
    }

    private static double Number(object?[] row, Column column) =>
        Cells.Plain(row.At(column)) is { } cell && Periods.Read(cell, PeriodUnit.Day) is { IsBare: true } number
            ? number.Days
            : 0;
}
