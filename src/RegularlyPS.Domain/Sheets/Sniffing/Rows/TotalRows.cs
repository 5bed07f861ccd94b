using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Rows;

/// <summary>Takes the rows of totals from among the chores, but not a chore that happens to be called Total.</summary>
internal static class TotalRows
{
    public static void LeaveOut(IReadOnlyList<SourceRow> rows, Action<Guess> guess)
    {
        var groupStart = 0;
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            var isLabelled = row.Kind == RowKind.Chore && TotalLabel.IsIn(row[ChoreField.Name]);
            if (!isLabelled || DescribesChore(row) || !MayAddUp(rows, groupStart, i))
            {
                continue;
            }

            row.Kind = RowKind.Total;
            groupStart = i + 1;
            if (row.PeriodCell is not null || row.IsPiped)
            {
                var label = Wording.Quote(row[ChoreField.Name]!);
                guess(new Guess(GuessKind.Row, $"{label} is taken for a row of totals, and left out.").At(row.Place));
            }
        }
    }

    // Under Owner, a number may count the people.
    private static bool DescribesChore(SourceRow row)
    {
        var stated = RowClassifier.Stated(row).ToList();
        var hasRoomOrTags = stated.Contains(ChoreField.Room) || stated.Contains(ChoreField.Tags);
        var hasOwner =
            stated.Contains(ChoreField.Owner) && row[ChoreField.Owner] is string name && name.Any(char.IsLetter);
        return row.HasId || hasRoomOrTags || hasOwner || Periods.InWords(row.PeriodCell) is not null;
    }

    private static bool MayAddUp(IReadOnlyList<SourceRow> rows, int groupStart, int index)
    {
        var row = rows[index];
        var isPlainSum = Words.Key((string)row[ChoreField.Name]!) is "total" or "sum";
        if (!isPlainSum || NumberOf(row) is not { } total)
        {
            return true;
        }

        var above = rows.Take(groupStart..index)
            .Where(other => other.Kind == RowKind.Chore)
            .Select(other => NumberOf(other) ?? 0)
            .ToList();
        if (above.Count == 0)
        {
            var isTotalOfTotals = groupStart > 0;
            return isTotalOfTotals;
        }

        // A typed total may be out of date, so the last row of a group need not be the exact sum.
        var isPlausible = total >= above.Max() || total == above.Count;
        return total == above.Sum() || (isPlausible && EndsGroup(row, rows.ElementAtOrDefault(index + 1)));
    }

    private static bool EndsGroup(SourceRow row, SourceRow? next) =>
        next is not { Kind: RowKind.Chore, PeriodCell: not null }
        || next.FollowsGapAfter(row)
        || TotalLabel.IsIn(next[ChoreField.Name]);

    private static double? NumberOf(SourceRow row) => Periods.BareNumber(Cells.Plain(row.PeriodCell));
}
