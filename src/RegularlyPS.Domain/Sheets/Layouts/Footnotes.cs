using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts;

/// <summary>Notes, legends and summaries below a list. An empty row alone ends no list: what follows it must look like one of these.</summary>
internal static partial class Footnotes
{
    private static readonly HashSet<string> OtherHeaders =
    [
        .. Words.Of(
            "qty quantity amount count total totals points score minutes hours cost price meaning chores tasks number phone stock"
        ),
    ];

    public static void LeaveOut(IReadOnlyList<SourceRow> rows, Remarks remarks)
    {
        if (rows is not [{ Map.Period: not null }, ..])
        {
            return;
        }

        var isSummary = SummaryTest(rows);
        var last = rows.Count - 1;
        while (last >= 0 && (rows[last].Kind != RowKind.Chore || IsText(rows[last]) || isSummary(rows[last])))
        {
            last--;
        }

        var below = rows.Skip(Enumerable.Range(1, rows.Count - 1).FirstOrDefault(EndsList, rows.Count)).ToList();
        if (below.Find(row => row.Kind is RowKind.Chore or RowKind.Nameless) is { } first)
        {
            remarks.Warn(
                $"{first.Place}: {CellText.Quote(first[ChoreField.Name] ?? first.Cells.First(cell => cell is not null)!)} and any rows below it are taken for notes, and left out. If they are chores, give them periods and close the gap above."
            );
        }

        below.ForEach(row => row.Kind = RowKind.Other);

        bool EndsList(int i)
        {
            var (row, isApart, isBelowChores) = (rows[i], rows[i].FollowsGap(rows[i - 1]), last >= 0 && i > last);
            return (isApart && StartsOtherTable(row))
                || (
                    isBelowChores
                    && (IsNote(row) || (isApart && (row.Kind == RowKind.Nameless || IsSentence(row) || isSummary(row))))
                );
        }
    }

    // "Alex | 5", "Weekly | 12", or "Kitchen | 17" where the Kitchen has 17 chores: with another number it is a chore.
    private static Func<SourceRow, bool> SummaryTest(IReadOnlyList<SourceRow> rows)
    {
        var owners = Tally(ChoreField.Owner);
        var rooms = Tally(ChoreField.Room);
        return row =>
            NameAlone(row) is { } name
            && (
                owners.Value.ContainsKey(name)
                || PeriodWords.Find(Words.Key(name)) is { Kind: 'A' }
                || (
                    rooms.Value.TryGetValue(name, out var count)
                    && Cells.Plain(row.PeriodCell) is { } cell
                    && Scalars.WholeNumber(cell) == count
                )
            );

        Lazy<Dictionary<string, int>> Tally(ChoreField field) =>
            new(() =>
                rows.Select(row => row[field])
                    .OfType<string>()
                    .CountBy(name => name.Trim(), StringComparer.OrdinalIgnoreCase)
                    .ToDictionary(StringComparer.OrdinalIgnoreCase)
            );
    }

    private static string? NameAlone(SourceRow row) =>
        row[ChoreField.Id] is null
        && row[ChoreField.Name] is string name
        && row.HeadingPeriod is null
        && Outline.Stated(row).All(field => field is ChoreField.Name or ChoreField.Period)
            ? name.Trim()
            : null;

    private static bool IsText(SourceRow row) =>
        NameAlone(row) is not null
        && (
            row.PeriodCell is null
            || (IsNote(row) && Periods.Read(Cells.Plain(row.PeriodCell)!, PeriodUnit.Day) is null)
        );

    private static bool IsNote(SourceRow row) => row[ChoreField.Name] is string text && NoteStart().IsMatch(text);

    private static bool IsSentence(SourceRow row) =>
        row[ChoreField.Name] is string text
        && (text.TrimEnd() is [.., '.' or '!'] || text.Count(letter => letter == ' ') >= 9);

    private static bool StartsOtherTable(SourceRow row) =>
        row.PeriodCell is string text && OtherHeaders.Contains(Words.Key(text));

    [GeneratedRegex(
        @"^\s*(\*|(notes?|nb|tips?|legend|key|source|summary)\s*(:|$)|(last )?updated\b|printed\b|generated\b|exported\b|remember\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NoteStart();
}
