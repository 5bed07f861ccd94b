using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;

/// <summary>A row of a log, or an item under a date.</summary>
/// <param name="Day">Its cell, not yet read.</param>
internal sealed record LogEntry(ChoreRow Chore, object? Day, bool IsDone, IReadOnlyList<string> DoneBy, string? Note);

/// <summary>Turns the entries of a log into chores with their completions.</summary>
internal static class LogEntries
{
    private static readonly WordList LogWords = new("other headers", "log");

    /// <summary>One of the titles, or the name of the sheet or the file, has a word such as "log".</summary>
    public static bool AreCalledLog(Grid grid, IEnumerable<string> titles) =>
        titles.Append(grid.Name).SelectMany(Headers.WordsOf).Any(LogWords.Has);

    /// <param name="days">The column of the entries' days, if they have one.</param>
    public static void Collapse(List<LogEntry> entries, RowPlace header, Column? days, FoundChores found)
    {
        var read = ReadDays(entries, header, days, found);
        var timeline = Timeline.OfDays(read);
        var occurrences = entries.Select(
            (entry, i) =>
                new RotaOccurrence(entry.Chore, timeline[i])
                {
                    Done = entry.IsDone && read[i] is { } day ? new(day, NoteOf(entry)) : null,
                }
        );
        RotaOccurrences.Collapse(ChoreLayout.Log, header, timeline, [.. occurrences], found);
        foreach (var name in entries.SelectMany(entry => entry.DoneBy).Distinct())
        {
            var (quoted, person) = (Wording.Quote(name), OwnerWords.WithoutRemarks(name));
            if (!CanBeCredited(person))
            {
                var text = $"{quoted} is not a person's name, so it is not credited.";
                found.Report(new Guess(GuessKind.Value, text, "Write names, as in 'Alex, Sam'.").At(header));
            }
            else if (person != name)
            {
                found.Report(new Guess(GuessKind.Value, $"{quoted} is read as {Wording.Quote(person)}.").At(header));
            }
        }
    }

    // A completion is logged on its day or not at all, so these are read as strictly as any date cell.
    private static List<DateOnly?> ReadDays(List<LogEntry> entries, RowPlace header, Column? column, FoundChores found)
    {
        var parse = DateOrders.Parser(
            entries.Select(entry => entry.Day),
            found.Corrections.Culture,
            guess => found.Report(guess with { Place = header, Column = column, IsAboutCell = column is not null }),
            column?.Header
        );
        return entries.ConvertAll(entry =>
        {
            var cell = found.Grid.Is1904 && entry.Day is not null ? Cells.From1904(entry.Day) : entry.Day;
            DateOnly? day = null;
            found.Remarks.Try(column?.Describe(entry.Chore.Place!) ?? $"{entry.Chore.Place}", () => day = parse(cell));
            return day;
        });
    }

    private static bool CanBeCredited(string name) =>
        OwnerWords.MeaningOf(name) == OwnerMeaning.Person && !CompletionNote.CannotCredit(name);

    private static string NoteOf(LogEntry entry) =>
        CompletionNote
            .Parse(entry.Note ?? "")
            .CreditedTo(entry.DoneBy.Select(OwnerWords.WithoutRemarks).Where(CanBeCredited))
            .ToString();
}
