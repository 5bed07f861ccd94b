using System.Text.RegularExpressions;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts;

internal static partial class Totals
{
    /// <summary>The cell labels a row of totals. "Total body workout" is a chore.</summary>
    public static bool IsLabel(object? cell) => cell is string { Length: < 40 } text && Label().IsMatch(text);

    /// <summary>Takes the rows of totals from among the chores, but not a chore that happens to be called Total.</summary>
    public static void LeaveOut(IReadOnlyList<SourceRow> rows, Action<string> warn)
    {
        var start = 0;
        for (var i = 0; i < rows.Count; i++)
        {
            if (
                rows[i] is { Kind: RowKind.Chore } row
                && IsLabel(row[ChoreField.Name])
                && StatesNoChore(row)
                && (row.PeriodCell is null || MayAddUp(rows, start, i))
            )
            {
                (row.Kind, start) = (RowKind.Other, i + 1);
                if (row.PeriodCell is not null || row.Place.File is null)
                {
                    warn(
                        $"{row.Place}: {CellText.Quote(row[ChoreField.Name]!)} is taken for a row of totals, and left out."
                    );
                }
            }
        }
    }

    private static bool StatesNoChore(SourceRow row) =>
        !(Cells.Plain(row[ChoreField.Id]) is { } id && Scalars.WholeNumber(id) is not null)
        && !Outline
            .Stated(row)
            .Any(field =>
                field is ChoreField.Room or ChoreField.Tags
                || (field is ChoreField.Owner && row[field] is string owner && owner.Any(char.IsLetter))
            )
        && Periods.InWords(row.PeriodCell) is null;

    // A typed total may be out of date, so the last row of a group need not be the exact sum.
    private static bool MayAddUp(IReadOnlyList<SourceRow> rows, int start, int index)
    {
        var row = rows[index];
        if (NumberOf(row) is not { } total || Words.Key((string)row[ChoreField.Name]!) is not ("total" or "sum"))
        {
            return true;
        }

        var above = rows.Take(start..index)
            .Where(other => other.Kind == RowKind.Chore)
            .Select(other => NumberOf(other) ?? 0)
            .ToList();
        var isLast =
            index + 1 == rows.Count
            || rows[index + 1] is var next
                && (
                    next.Kind != RowKind.Chore
                    || next.PeriodCell is null
                    || next.FollowsGap(row)
                    || IsLabel(next[ChoreField.Name])
                );
        return above.Count == 0
            ? start > 0
            : total == above.Sum() || (isLast && (total >= above.Max() || total == above.Count));
    }

    private static double? NumberOf(SourceRow row) =>
        Cells.Plain(row.PeriodCell) is { } cell && Periods.Read(cell, PeriodUnit.Day) is { IsBare: true } number
            ? number.Days
            : null;

    [GeneratedRegex(
        @"^\s*((grand|sub|daily|weekly|monthly|yearly)[ -]?)?(totals?|sum|summe|gesamt|gesamtsumme|insgesamt|totaal|totale|totalt|summa|average)(\s+(per|of|for)\b.*|\s*\(.*|\s+(time|minutes|mins?|hours|chores|tasks|jobs|points|days|effort|cost|count|weekly|monthly)\b.*)?\s*[:=]?\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Label();
}
