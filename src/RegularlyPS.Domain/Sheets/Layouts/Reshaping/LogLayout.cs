using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// <code>
/// Done on    | Job             | Done by
/// 2025-10-04 | Sweep the porch | Alex
/// 2025-10-10 | Sweep the porch | Sam
/// </code>
/// It has the form of a rota, and is told from one by a word such as "done" or "log".
/// </summary>
internal sealed class LogLayout(Table table) : RowsLayout(table)
{
    private static readonly WordList LogWords = new("other headers", "log");
    private static readonly WordList StatusWords = new("other headers", "status");

    public override ChoreLayout Kind => ChoreLayout.Log;

    public override LayoutFit Fit
    {
        get
        {
            if (Table.HasPeriodColumn || Days is null || Names is null || HasTaskIds)
            {
                return LayoutFit.None;
            }

            // "Task | Last done" is a list, and so is "Task | Done on" with one row for each task.
            var saysLast = Headers.WordsOf(Days.Header).Contains("last");
            var addsNothingToList = Days == Table.Map[ChoreField.LastPerformed] && DoneBy is null && !RepeatsChore();
            return SaysDone() && !saysLast && !addsNothingToList ? LayoutFit.Sure : LayoutFit.Possible;
        }
    }

    /// <summary>Of "Planned | Done on", the latter.</summary>
    private Column? Days =>
        field ??= Table
            .Columns.Where(column => Table.Sample.Most(column, Table.IsDay))
            .OrderByDescending(column => Headers.SaysDone(column.Header))
            .ThenByDescending(column => Headers.IsDate(column.Header))
            .FirstOrDefault();

    private Column? DoneBy => Table.Columns.FirstOrDefault(column => Headers.IsDoneBy(column.Header));

    /// <summary>A rota that is ticked off as it goes is a log of the rows that are ticked.</summary>
    private Column? Ticks =>
        Table.Columns.FirstOrDefault(column =>
            column != Days
            && column != Names
            && (StatusWords.Matches(column.Header) || IsHeadedDone(column) || Table.SaysDoneIn(column))
        );

    /// <summary>By the name of its file or sheet, or by a title above its header.</summary>
    public static bool IsCalledLog(Grid grid, int headerRow)
    {
        var above = grid.Rows.Take(grid.IndexFrom(headerRow)).SelectMany(row => row.Cells);
        var name = grid.Sheet ?? Path.GetFileNameWithoutExtension(grid.File);
        return above.OfType<string>().Append(name).SelectMany(Headers.WordsOf).Any(LogWords.Has);
    }

    public override Block ToPlainList()
    {
        var remarks = new Remarks();
        var (ticks, doneBy) = (Ticks, DoneBy);
        var days = ReadDays(remarks);
        var timeline = Timeline.OfDays(days);

        // Where nothing else says who did it, the column of people does, and then it says nothing of owners.
        var people = People;
        var owners = doneBy is null && ticks is null ? null : people;
        var turns = ChoreRows.Select(TurnIn).ToList();
        var list = Turns.Collapse(Kind, Table, timeline, turns);
        WarnOfCredits(doneBy ?? people, remarks);
        list.Remarks.Add(remarks);
        return list.ToBlock();

        Turn TurnIn(GridRow row, int index)
        {
            var isDone = ticks is null || SaysDone(row.Cells.At(ticks));
            var chore = ChoreIn(row, [ChoreField.Room, ChoreField.Tags]);
            return new(chore, timeline[index], Turn.PeopleIn(row.Cells.At(owners)))
            {
                Done = isDone && days[index] is { } day ? new(day, NoteIn(row, doneBy ?? people)) : null,
            };
        }
    }

    private bool SaysDone()
    {
        if (Ticks is { } ticks)
        {
            return ChoreRows.Exists(row => SaysDone(row.Cells.At(ticks)));
        }

        var hasCredits = DoneBy is { } doneBy && Headers.WordsOf(doneBy.Header).Length > 1;
        return hasCredits
            || Headers.SaysDone(Days!.Header)
            || Headers.SaysDone(Names!.Header)
            || IsCalledLog(Table.Grid, Table.Block.Header.Number);
    }

    private static bool SaysDone(object? cell) => Cells.Plain(cell) is { } value && Table.MarksDone(value);

    private bool IsHeadedDone(Column column) =>
        Headers.SaysDone(column.Header)
        && !Table.Sample.Most(column, value => !SaysDone(value) && !Resembles.Untick(value));

    private bool RepeatsChore() =>
        ChoreRows.DistinctBy(row => ChoreIn(row, [ChoreField.Room]).Key, Households.Names.Comparer).Count()
        < ChoreRows.Count;

    /// <summary>
    /// A completion is logged on its day or not at all, so these are read as strictly as any date cell.
    /// </summary>
    private List<DateOnly?> ReadDays(Remarks remarks)
    {
        // Under "Done on", a blank means not yet. Under "Date" it means the same day as above.
        var cells = Headers.SaysDone(Days!.Header) ? ChoreRows.ConvertAll(row => row.Cells.At(Days)) : FilledDown(Days);
        var aboutColumn = new Remarks();
        var parse = DateColumns.Parser(cells, Table.Culture, aboutColumn, Days.Header);
        var days = new List<DateOnly?>();
        foreach (var (row, cell) in ChoreRows.Zip(cells))
        {
            DateOnly? day = null;
            remarks.Try(Days.Describe(Table.Grid.PlaceOf(row.Number)), () => day = parse(From1900(cell)));
            days.Add(day);
        }

        foreach (var warning in aboutColumn.Warnings)
        {
            remarks.Warn($"{Days.Describe(Table.Place)}: {warning}");
        }

        return days;

        object? From1900(object? cell) => Table.Grid.Is1904 && cell is not null ? Cells.From1904(cell) : cell;
    }

    private void WarnOfCredits(Column? people, Remarks remarks)
    {
        foreach (var name in ChoreRows.SelectMany(row => Turn.PeopleIn(row.Cells.At(people))).Distinct())
        {
            var cell = $"{people!.Describe(Table.Place)}: {Wording.Quote(name)}";
            var person = OwnerWords.WithoutRemarks(name);
            if (!CanBeCredited(person))
            {
                remarks.Warn($"{cell} is not a person's name, so it is not credited. Write names, as in 'Alex, Sam'.");
            }
            else if (person != name)
            {
                remarks.Warn($"{cell} is read as {Wording.Quote(person)}.");
            }
        }
    }

    private static bool CanBeCredited(string name) =>
        OwnerWords.MeaningOf(name) == OwnerMeaning.Person && !CompletionNote.CannotCredit(name);

    private string NoteIn(GridRow row, Column? people)
    {
        var credited = Turn.PeopleIn(row.Cells.At(people)).Select(OwnerWords.WithoutRemarks).Where(CanBeCredited);
        var note = Table.TextOf(row.Cells.At(Table.Map[ChoreField.Details])) ?? "";
        return CompletionNote.Parse(note).CreditedTo(credited).ToString();
    }
}
