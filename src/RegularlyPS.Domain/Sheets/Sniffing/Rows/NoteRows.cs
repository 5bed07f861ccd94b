using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Rows;

/// <summary>
/// Notes, legends and summaries below a list. An empty row alone ends no list: what follows it must look like one of
/// these.
/// </summary>
internal sealed class NoteRows(IReadOnlyList<SourceRow> rows)
{
    private static readonly WordList OtherTableHeaders = new("other headers", "other table");
    private static readonly WordList NoteLabels = new("titles", "note label");
    private static readonly WordList NoteStarts = new("titles", "note start");

    private Dictionary<string, int> ChoresByOwner => field ??= CountBy(ChoreField.Owner);

    private Dictionary<string, int> ChoresByRoom => field ??= CountBy(ChoreField.Room);

    public void LeaveOut(Action<Guess> guess)
    {
        // Without periods, nothing tells a chore from a note.
        if (!rows.Any(row => row.Map.Period is not null || row.Given is not null))
        {
            return;
        }

        var notes = rows.Skip(StartOfNotes()).ToList();
        if (notes.Find(row => row.Kind is RowKind.Chore or RowKind.Nameless) is { } first)
        {
            var text = Wording.Quote(first[ChoreField.Name] ?? first.Cells.First(cell => cell is not null)!);
            const string Advice = "If they are chores, give them periods and close the gap above.";
            guess(
                new Guess(
                    GuessKind.LeftOut,
                    $"{text} and any rows below it are taken for notes, and left out.",
                    Advice
                ).At(first.Place)
            );
        }

        notes.ForEach(row => row.Kind = RowKind.Note);
    }

    private int StartOfNotes()
    {
        var lastChore = rows.Count - 1;
        while (lastChore >= 0 && !IsSurelyChore(rows[lastChore]))
        {
            lastChore--;
        }

        for (var i = 1; i < rows.Count; i++)
        {
            var row = rows[i];
            var isApart = row.FollowsGapAfter(rows[i - 1]);
            var isBelowChores = lastChore >= 0 && i > lastChore;
            if ((isApart && StartsOtherTable(row)) || (isBelowChores && StartsNotes(row, isApart)))
            {
                return i;
            }
        }

        return rows.Count;
    }

    private bool IsSurelyChore(SourceRow row) => row.Kind == RowKind.Chore && !IsOnlyText(row) && !IsSummary(row);

    private bool StartsNotes(SourceRow row, bool isApart)
    {
        if (IsNote(row))
        {
            return true;
        }

        return isApart && (row.Kind == RowKind.Nameless || IsSentence(row) || IsSummary(row));
    }

    // "Alex | 5", "Weekly | 12", or "Kitchen | 17" where the Kitchen has 17 chores: with another number it is a chore.
    private bool IsSummary(SourceRow row)
    {
        if (NameAlone(row) is not { } name)
        {
            return false;
        }

        var number = Cells.Plain(row.PeriodCell) is { } cell ? Scalars.WholeNumber(cell) : null;
        var countsRoom = ChoresByRoom.TryGetValue(name, out var count) && number == count;
        return ChoresByOwner.ContainsKey(name) || PeriodWords.IsAdverb(name) || countsRoom;
    }

    private Dictionary<string, int> CountBy(ChoreField field) =>
        rows.Select(row => row[field])
            .OfType<string>()
            .CountBy(name => name.Trim(), StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>The name of a row that has nothing else, but perhaps a cell under the periods.</summary>
    private static string? NameAlone(SourceRow row)
    {
        var hasMore =
            row[ChoreField.Id] is not null
            || row.HeadingPeriod is not null
            || RowClassifier.Stated(row).Any(field => field is not (ChoreField.Name or ChoreField.Period));
        return hasMore ? null : (row[ChoreField.Name] as string)?.Trim();
    }

    // A note's text may run on into the column of periods.
    private static bool IsOnlyText(SourceRow row)
    {
        if (NameAlone(row) is null)
        {
            return false;
        }

        return Cells.Plain(row.PeriodCell) is not { } cell
            || (IsNote(row) && Periods.Read(cell, PeriodUnit.Day) is null);
    }

    private static bool IsNote(SourceRow row)
    {
        if (row[ChoreField.Name] is not string text)
        {
            return false;
        }

        var folded = Words.Fold(text);
        var label = folded.Split(':')[0].TrimEnd();
        return folded.StartsWith('*') || NoteLabels.Has(label) || NoteStarts.Starts(folded);
    }

    private static bool IsSentence(SourceRow row) =>
        row[ChoreField.Name] is string text && !text.EndsWith('?') && TitleText.IsSentence(text);

    private static bool StartsOtherTable(SourceRow row) =>
        row.PeriodCell is string text && OtherTableHeaders.Matches(text);
}
