using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;

/// <summary>
/// <code>
/// Done on    | Job             | Done by
/// 2025-10-04 | Sweep the porch | Alex
/// 2025-10-10 | Sweep the porch | Sam
/// </code>
/// It has the form of a rota, and is told from one by a word such as "done" or "log".
/// </summary>
internal sealed class LogLayout(HeadedRows block) : OccurrenceRowsLayout(block)
{
    private static readonly WordList StatusWords = new("other headers", "status");

    public override ChoreLayout Kind => ChoreLayout.Log;

    public override string Evidence => "each row has a day on which a chore was done";

    public override Fit Fit
    {
        get
        {
            if (Block.HasPeriodColumn || Days is null || (NameColumn is null && OnlyChore is null) || HasTaskIds)
            {
                return Fit.None;
            }

            // "Task | Last done" is a list, and so is "Task | Done on" with one row for each task.
            var saysLast = Headers.SaysLast(Days.Header);
            var addsNothingToList =
                Days == Block.Map[ChoreField.LastPerformed] && DoneBy is null && !HasRepeatedChore();
            return HasWordOfLog() && !saysLast && !addsNothingToList ? Fit.FormAndWords : Fit.OnRequest;
        }
    }

    /// <summary>The column of days. "Done on" is preferred to "Planned".</summary>
    private Column? Days =>
        field ??= Block
            .Columns.Where(column => Block[column].HoldsDays)
            .OrderByDescending(column => Headers.SaysDone(column.Header))
            .ThenByDescending(column => Headers.IsDate(column.Header))
            .FirstOrDefault();

    private Column? DoneBy => Block.Columns.FirstOrDefault(column => Headers.IsDoneBy(column.Header));

    /// <summary>A rota that is ticked off as it goes is a log of the rows that are ticked.</summary>
    private Column? Ticks =>
        Block.Columns.FirstOrDefault(column =>
            column != Days
            && column != NameColumn
            && (StatusWords.Matches(column.Header) || IsHeadedDone(column) || Block[column].SaysDone)
        );

    public override ListReading ToReading()
    {
        var (ticks, doneBy, notes) = (Ticks, DoneBy, Block.Map[ChoreField.Details]);

        // With no "Done by" and no ticks, the column of people says who did each chore, and not who owns it.
        var owners = doneBy is null && ticks is null ? null : People;

        // Under "Done on", a blank means not yet. Under "Date" it means the same day as above.
        var days = Headers.SaysDone(Days!.Header) ? ChoreRows.ConvertAll(row => row.Cells.At(Days)) : FilledDown(Days);
        LogEntries.Collapse([.. ChoreRows.Zip(days, EntryIn)], Block.Place, Days, Found);
        return ReadingWith(
            field => field is ChoreField.Room or ChoreField.Tags,
            [
                .. RoleOf(Days, ChoreField.Completions, "the days on which chores were done"),
                .. RoleOf(ticks, ChoreField.Completions, "which rows were done"),
                .. RoleOf(owners, ChoreField.Owner, "whose turn it was"),
                .. RoleOf(doneBy ?? People, ChoreField.Completions, "who did them"),
                .. RoleOf(notes, ChoreField.Completions, "their notes"),
            ]
        );

        LogEntry EntryIn(GridRow row, object? day) =>
            new(
                ChoreIn(row, owners),
                day,
                IsDone: ticks is null || MarksDone(row.Cells.At(ticks)),
                FoundChores.PeopleIn(row.Cells.At(doneBy ?? People)),
                Cells.TextOrNull(row.Cells.At(notes))
            );
    }

    private bool HasWordOfLog()
    {
        if (Ticks is { } ticks)
        {
            return ChoreRows.Exists(row => MarksDone(row.Cells.At(ticks)));
        }

        var titles = Block.Grid.Rows.Take(Block.Grid.IndexFrom(Block.Place.Row)).SelectMany(row => row.Cells);
        var hasCredits = DoneBy is { } doneBy && Headers.WordsOf(doneBy.Header).Length > 1;
        return hasCredits
            || Headers.SaysDone(Days!.Header)
            || Headers.SaysDone(NameColumn?.Header ?? "")
            || LogEntries.AreCalledLog(Block.Grid, titles.OfType<string>());
    }

    private bool MarksDone(object? cell) => Block.TypeOf(cell) is { MarksDone: true };

    private bool IsHeadedDone(Column column) =>
        Headers.SaysDone(column.Header) && !Block[column].Most(IsOtherThanTickBox);

    private static bool IsOtherThanTickBox(TypedCell cell) => !cell.MarksDone && !Resembles.Untick(cell.Value);

    private bool HasRepeatedChore() =>
        ChoreRows.DistinctBy(row => new RotaOccurrence(ChoreIn(row, null), null).Key, Names.Comparer).Count()
        < ChoreRows.Count;
}
